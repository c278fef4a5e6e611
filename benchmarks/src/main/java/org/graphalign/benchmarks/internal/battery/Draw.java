package org.graphalign.benchmarks.internal.battery;

import com.google.common.collect.Sets;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.Arcs;
import org.graphalign.api.Attribute;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphPair;
import org.graphalign.api.Mapping;

/**
 * One pair of the battery. Each trait has random numbers of its own, so leaving one out changes
 * nothing else. If the graphs are related, a node's partner is the one with its number.
 */
record Draw(int nodes, Shape shape, Set<Trait> traits, boolean related, long seed) {
  private static final int[] SIZES = {6, 8, 12, 20, 40, 100, 300};
  private static final double TRAIT_SHARE = 0.3;
  private static final double ABSENT_NODES = 0.15;
  private static final double WEIGHT_ERROR = 0.1;

  static Draw of(long seed, int mostNodes) {
    SplittableRandom random = new SplittableRandom(seed);
    int[] sizes = Arrays.stream(SIZES).filter(size -> size <= mostNodes).toArray();
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    Stream.of(Trait.values())
        .filter(trait -> random.nextDouble() < TRAIT_SHARE)
        .forEach(traits::add);
    if (traits.contains(Trait.LOW_RANK)) {
      traits.add(Trait.WEIGHTS);
    }
    return new Draw(
        sizes[random.nextInt(sizes.length)],
        List.of(Shape.values()).get(random.nextInt(Shape.values().length)),
        traits,
        random.nextBoolean(),
        seed);
  }

  Draw without(Trait trait) {
    return new Draw(nodes, shape, Sets.difference(traits, Set.of(trait)), related, seed);
  }

  /** Returns the families to which it belongs. */
  List<String> families() {
    return Stream.concat(
            Stream.of(
                "all",
                "%3d nodes".formatted(nodes),
                shape,
                traits.isEmpty() ? "no trait" : "some trait"),
            traits.stream())
        .map(name -> name.toString().toLowerCase(Locale.ROOT).replace('_', ' '))
        .toList();
  }

  private SplittableRandom random(String part) {
    return Context.builder().seed(seed).build().derive(part).random();
  }

  GraphPair pair() {
    int[] ours = numbers("source");
    int[] theirs = numbers("target");
    Graph source = seen("source", "network").renumber(ours);
    Graph target = seen("target", related ? "network" : "another network").renumber(theirs);
    int[] partners =
        IntStream.range(0, nodes)
            .filter(node -> ours[node] >= 0)
            .map(node -> related ? theirs[node] : Mapping.NONE)
            .toArray();
    return GraphPair.of(source, target, Mapping.of(partners, target.nodeCount()));
  }

  private int[] numbers(String side) {
    SplittableRandom random = random("nodes of the " + side);
    int[] numbers = new int[nodes];
    for (int node = 0, kept = 0; node < nodes; node++) {
      boolean absent =
          traits.contains(Trait.PARTIAL) && node > 1 && random.nextDouble() < ABSENT_NODES;
      numbers[node] = absent ? Mapping.NONE : kept++;
    }
    return numbers;
  }

  /** Returns a network less some of its edges, and with errors in its weights. */
  private Graph seen(String side, String network) {
    SplittableRandom noise = random("noise");
    double loss =
        shape == Shape.COMPLETE || (side.equals("source") && noise.nextBoolean())
            ? 0
            : random("loss").nextDouble(0.01, 0.15);
    Shape.Joins joins = shape.draw(nodes, random("edges of " + network));
    SplittableRandom details = random("details of " + network);
    SplittableRandom errors = random("errors of the " + side);
    double[][] points = points(network);
    Arcs.Builder arcs = Arcs.builder().directed(traits.contains(Trait.DIRECTION));
    for (int u = 0; u < nodes; u++) {
      for (int v = 0; v <= u; v++) {
        boolean extra = details.nextInt(8) == 0 && traits.contains(Trait.REPEATS_AND_LOOPS);
        boolean forwards = details.nextBoolean();
        int type = details.nextInt(3);
        double value = details.nextGaussian();
        double weight =
            weight(
                traits.contains(Trait.LOW_RANK) ? likeness(points[u], points[v]) : value,
                errors.nextGaussian());
        int copies = (u != v && joins.test(u, v) ? extra ? 2 : 1 : u == v && extra ? 1 : 0);
        for (int copy = errors.nextDouble() < loss ? copies : 0; copy < copies; copy++) {
          arcs.add(
              forwards ? u : v,
              forwards ? v : u,
              traits.contains(Trait.TYPES) ? "type " + type : "",
              weight);
        }
      }
    }
    List<String> labels =
        random("labels of " + network)
            .ints(nodes, 0, 4)
            .mapToObj(label -> "label " + label)
            .toList();
    return Graph.of(nodes, arcs.build())
        .withNodeAttributes(
            traits.contains(Trait.LABELS)
                ? List.of(Attribute.categorical("label", labels))
                : List.of());
  }

  private double[][] points(String network) {
    int dimensions = random("dimensions").nextBoolean() ? 2 : 8;
    SplittableRandom random = random("points of " + network);
    return Stream.generate(
            () -> DoubleStream.generate(random::nextGaussian).limit(dimensions).toArray())
        .limit(nodes)
        .toArray(double[][]::new);
  }

  /** In the plane it goes by the distance, and else by the inner product, as a correlation does. */
  private static double likeness(double[] one, double[] other) {
    return one.length == 2
        ? 2.5 - Math.hypot(one[0] - other[0], one[1] - other[1]) / 2
        : IntStream.range(0, one.length).mapToDouble(axis -> one[axis] * other[axis]).sum()
            / Math.sqrt(one.length);
  }

  private double weight(double value, double error) {
    double seen = value + WEIGHT_ERROR * error;
    return (traits.contains(Trait.WEIGHTS) ? Math.abs(seen) : 1)
        * (traits.contains(Trait.SIGNS) ? Math.signum(seen) : 1);
  }
}
