package org.graphalign.cascade.internal.model.node;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.Attribute;
import org.graphalign.api.SetAttribute;
import org.graphalign.cascade.internal.collect.Bisection;
import org.graphalign.cascade.internal.collect.Hashes;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.graph.Instance;

/** Compares whole rows of attributes, or sets, by the angle between them as vectors. */
final class VectorComparison implements Comparison {
  private static final int SAMPLE = 20_000;

  /** Below so many of the sample, a distance's level rises by one for every few bits. */
  private static final int FEWEST = 4;

  private static final int BITS_PER_LEVEL = 6;
  private static final int OFFERS = 16;

  /** The nearest nodes are offered where there are no more pairs than this to go through. */
  private static final double MOST_PAIRS = 2e8;

  /** No entry counts for more standard deviations than this. */
  private static final double FARTHEST = 3;

  private final Sketches source;
  private final Sketches target;
  private final int[] levels = new int[Sketches.BITS + 1];

  private VectorComparison(Sketches source, Sketches target) {
    this.source = source;
    this.target = target;
    int[] counts = new int[levels.length];
    for (int draw = 0; draw < SAMPLE; draw++) {
      int node = Math.floorMod(Hashes.of(0, draw), source.count());
      int other = Math.floorMod(Hashes.of(1, draw), target.count());
      counts[source.distance(node, target, other)] +=
          source.isEmpty(node) || target.isEmpty(other) ? 0 : 1;
    }
    Arrays.parallelPrefix(counts, Integer::sum);
    int rare = Bisection.first(counts.length, distance -> counts[distance] >= FEWEST);
    Arrays.setAll(
        levels,
        distance ->
            Math.min(
                LEVELS - 1,
                Comparison.levelOf(Math.max(FEWEST, counts[distance]), counts[Sketches.BITS])
                    + Math.max(0, rare - distance) / BITS_PER_LEVEL));
  }

  /** Compares sets, in which a rare member counts for more. */
  static VectorComparison ofSets(SetAttribute ours, SetAttribute theirs, Instance instance) {
    double[] weights =
        rarities(
            ours.labels().size(),
            Stream.of(ours, theirs)
                .flatMapToInt(
                    set ->
                        IntStream.range(0, set.size())
                            .flatMap(node -> Arrays.stream(set.members(node)))),
            ours.size() + theirs.size());
    Function<SetAttribute, Sketches.Vectors> vectors =
        set ->
            (node, entries) ->
                Arrays.stream(set.members(node))
                    .forEach(member -> entries.add(member, weights[member]));
    return new VectorComparison(
        new Sketches(instance.source, vectors.apply(ours)),
        new Sketches(instance.target, vectors.apply(theirs)));
  }

  /** Compares rows. A number counts in standard deviations, and a category as a set's member. */
  static VectorComparison ofRows(List<Attribute> ours, List<Attribute> theirs, Instance instance) {
    List<Cell> cells = new ArrayList<>();
    int axes = 0;
    for (int column = 0; column < ours.size(); column++) {
      cells.add(cell(ours.get(column), theirs.get(column), axes));
      axes += Math.max(1, ours.get(column).categories().size());
    }
    return new VectorComparison(
        new Sketches(instance.source, rows(ours, cells)),
        new Sketches(instance.target, rows(theirs, cells)));
  }

  private static Sketches.Vectors rows(List<Attribute> columns, List<Cell> cells) {
    return (node, entries) -> {
      for (int column = 0; column < columns.size(); column++) {
        if (!columns.get(column).isMissing(node)) {
          cells.get(column).list(columns.get(column).value(node), entries);
        }
      }
    };
  }

  private static Cell cell(Attribute ours, Attribute theirs, int axis) {
    double[] values =
        Stream.of(ours, theirs)
            .flatMapToDouble(
                column ->
                    IntStream.range(0, column.size())
                        .filter(node -> !column.isMissing(node))
                        .mapToDouble(column::value))
            .toArray();
    if (ours.isCategorical()) {
      double[] weights =
          rarities(
              ours.categories().size(),
              Arrays.stream(values).mapToInt(value -> (int) value),
              values.length);
      return (value, entries) -> entries.add(axis + (int) value, weights[(int) value]);
    }
    double mean = Arrays.stream(values).map(value -> value / values.length).sum();
    double spread =
        Math.sqrt(
            Arrays.stream(values)
                .map(value -> (value - mean) * (value - mean))
                .average()
                .orElse(0));
    return (value, entries) ->
        entries.add(
            axis,
            spread > 0 ? Math.max(-FARTHEST, Math.min(FARTHEST, (value - mean) / spread)) : 0);
  }

  private static double[] rarities(int kinds, IntStream uses, int nodes) {
    int[] counts = new int[kinds];
    uses.forEach(kind -> counts[kind]++);
    return Arrays.stream(counts)
        .mapToDouble(count -> Math.sqrt(Math.log((nodes + 1.0) / (count + 1))))
        .toArray();
  }

  @Override
  public int level(int node, int other) {
    return source.isEmpty(node) || target.isEmpty(other)
        ? SILENT
        : levels[source.distance(node, target, other)];
  }

  @Override
  public int key(boolean ofSource, int node) {
    return (ofSource ? source : target).key(node);
  }

  @Override
  public IntStream offers(int node) {
    Shortlists nearest = new Shortlists(1, OFFERS);
    if (!source.isEmpty(node) && (double) source.count() * target.count() <= MOST_PAIRS) {
      for (int other = 0; other < target.count(); other++) {
        nearest.offer(0, other, -source.distance(node, target, other));
      }
    }
    return nearest.targetsOf(0);
  }

  /** Turns one column's value into an entry. */
  @FunctionalInterface
  private interface Cell {
    void list(double value, Sketches.Entries entries);
  }
}
