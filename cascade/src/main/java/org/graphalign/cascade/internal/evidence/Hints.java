package org.graphalign.cascade.internal.evidence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;

/**
 * What attributes, weights and a prior say about a pair, as a log-likelihood ratio in the manner of
 * record linkage (Fellegi and Sunter, 1969). At first each is half believed. Then its worth is
 * learnt from the pairs that edges support, so a useless or misleading hint fades to nothing.
 */
public final class Hints implements PairBonus {
  private static final double HIGHEST = 10;
  private static final double LOWEST = -6;
  private static final int RANDOM_PAIRS = 20_000;
  private static final int MOST_EXAMPLES = 20_000;
  private static final int FEWEST_EXAMPLES = 20;
  private static final int MOST_OFFERS = 128;

  /** A pair held by fewer edges owes too much to the hints to judge them. */
  private static final int WELL_SUPPORTED = 2;

  /** Each pair costs time for each comparison, so only so many of the strongest are used. */
  private static final int MOST_COMPARISONS = 48;

  private static final int[] NO_OFFERS = {};

  private final List<Comparison> all;
  private final Pairs randomPairs;
  private final int[][] offers;
  private final Weighted[] used;
  private final double ceiling;
  private final double floor;

  private Hints(List<Comparison> all, Pairs randomPairs, int[][] offers, List<Weighted> weighted) {
    this.all = all;
    this.randomPairs = randomPairs;
    this.offers = offers;
    used = weighted.toArray(Weighted[]::new);
    ceiling =
        Math.min(
            HIGHEST,
            weighted.stream().mapToDouble(one -> Arrays.stream(one.weights).max().orElse(0)).sum());
    floor =
        Math.max(
            LOWEST,
            weighted.stream().mapToDouble(one -> Arrays.stream(one.weights).min().orElse(0)).sum());
  }

  public static Hints from(AlignmentProblem problem, Instance instance, SplittableRandom random) {
    boolean noPairs = instance.source.size == 0 || instance.target.size == 0;
    List<Comparison> all = noPairs ? List.of() : Comparisons.of(problem, instance);
    if (all.isEmpty()) {
      return new Hints(all, new Pairs(NO_OFFERS, NO_OFFERS), new int[0][], List.of());
    }
    Pairs randomPairs =
        new Pairs(
            random.ints(RANDOM_PAIRS, 0, instance.source.size).toArray(),
            random.ints(RANDOM_PAIRS, 0, instance.target.size).toArray());
    int[][] offers = new int[instance.source.size][];
    Arrays.setAll(
        offers,
        node ->
            all.stream()
                .flatMapToInt(one -> one.offers(node))
                .distinct()
                .limit(MOST_OFFERS)
                .toArray());
    List<Weighted> halfBelieved =
        strongest(all.stream().map(one -> halfBelieved(one, randomPairs)));
    return new Hints(
        all, randomPairs, offers, scaled(halfBelieved, 1 / Math.sqrt(halfBelieved.size())));
  }

  private static Weighted halfBelieved(Comparison comparison, Pairs randomPairs) {
    double[] weights = new double[Comparison.LEVELS + 1];
    double[] shares = randomPairs.shares(comparison);
    double entropy = 0;
    for (int level = 0; level < Comparison.LEVELS; level++) {
      weights[level] = Math.log(2) * (level / 2.0 - 1);
      entropy += shares[level] * Math.log(1 / (shares[level] + 1e-9));
    }
    // A hint so specific that random pairs never match, such as a prior, is not thereby weak.
    boolean specific =
        Arrays.stream(randomPairs.sources)
            .limit(100)
            .anyMatch(node -> comparison.offers(node).findAny().isPresent());
    return new Weighted(comparison, weights, specific ? Double.MAX_VALUE : entropy);
  }

  /** Returns the hints weighted by how they fare on the matching's well supported pairs. */
  public Hints learntFrom(Matching matching, float[] support) {
    int[] nodes =
        IntStream.range(0, isEmpty() ? 0 : support.length)
            .filter(node -> support[node] >= WELL_SUPPORTED)
            .limit(MOST_EXAMPLES)
            .toArray();
    if (nodes.length < FEWEST_EXAMPLES) {
      return this;
    }
    Pairs examples =
        new Pairs(nodes, Arrays.stream(nodes).map(node -> matching.partners[node]).toArray());
    List<Weighted> learnt = strongest(all.stream().map(one -> learnt(one, examples)));
    return new Hints(all, randomPairs, offers, scaled(learnt, bestScale(learnt, examples)));
  }

  private Weighted learnt(Comparison comparison, Pairs examples) {
    double[] matched = examples.shares(comparison);
    double[] byChance = randomPairs.shares(comparison);
    double smoothing = 1.0 / examples.sources.length;
    double[] weights = new double[Comparison.LEVELS + 1];
    double divergence = 0;
    for (int level = 0; level < Comparison.LEVELS; level++) {
      weights[level] = Math.log((matched[level] + smoothing) / (byChance[level] + smoothing));
      divergence += matched[level] * weights[level];
    }
    return new Weighted(comparison, weights, divergence);
  }

  /**
   * Hints that repeat each other overstate their case; this finds by how much, by logistic loss.
   */
  private double bestScale(List<Weighted> weighted, Pairs examples) {
    double[] matched = examples.totals(weighted);
    double[] byChance = randomPairs.totals(weighted);
    ToDoubleFunction<Double> loss =
        scale -> logisticLoss(matched, -scale) + logisticLoss(byChance, scale);
    return Stream.iterate(1.0, scale -> 0.8 * scale)
        .limit(16)
        .min(Comparator.comparingDouble(loss))
        .orElseThrow();
  }

  private static double logisticLoss(double[] totals, double scale) {
    return Arrays.stream(totals)
        .map(total -> Math.log1p(Math.exp(scale * total)))
        .average()
        .orElse(0);
  }

  private static List<Weighted> strongest(Stream<Weighted> weighted) {
    return weighted
        .sorted(Comparator.comparingDouble(one -> -one.strength))
        .limit(MOST_COMPARISONS)
        .toList();
  }

  private static List<Weighted> scaled(List<Weighted> weighted, double scale) {
    return weighted.stream()
        .map(
            one ->
                new Weighted(
                    one.comparison,
                    Arrays.stream(one.weights).map(weight -> scale * weight).toArray(),
                    one.strength))
        .toList();
  }

  @Override
  public double of(int source, int target) {
    double total = 0;
    for (Weighted one : used) {
      total += one.of(source, target);
    }
    return total > HIGHEST ? HIGHEST : total < LOWEST ? LOWEST : total;
  }

  public boolean isEmpty() {
    return all.isEmpty();
  }

  /** Returns a bound on any pair's worth. */
  public double ceiling() {
    return ceiling;
  }

  /** Returns a bound on the difference between two pairs' worths. */
  public double range() {
    return ceiling - floor;
  }

  /** Returns the target nodes that are the node's candidates whatever its neighbours say. */
  public int[] offers(int node) {
    return isEmpty() ? NO_OFFERS : offers[node];
  }

  /** A comparison, the nats that each of its levels is worth, and how much it tells in all. */
  private record Weighted(Comparison comparison, double[] weights, double strength) {
    double of(int source, int target) {
      return weights[comparison.level(source, target)];
    }
  }

  private record Pairs(int[] sources, int[] targets) {
    double[] shares(Comparison comparison) {
      double[] shares = new double[Comparison.LEVELS + 1];
      for (int k = 0; k < sources.length; k++) {
        shares[comparison.level(sources[k], targets[k])] += 1.0 / sources.length;
      }
      return shares;
    }

    double[] totals(List<Weighted> weighted) {
      return IntStream.range(0, sources.length)
          .mapToDouble(
              k -> weighted.stream().mapToDouble(one -> one.of(sources[k], targets[k])).sum())
          .toArray();
    }
  }
}
