package org.graphalign.cascade.internal.model.link;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.collect.Ranking;
import org.graphalign.cascade.internal.graph.Kinds;

/**
 * How likely each kind of one graph's links is to be in the other graph too. It is a logistic model
 * with an effect for the link's pattern and one for its strength: heavy links tend to last.
 */
public final class Survival {
  private static final int STRENGTHS = 8;
  private static final int ROUNDS = 8;

  /** An effect keeps to what was believed as firmly as if so many slots had shown that. */
  private static final double FIRMNESS = 2.5;

  /** The log odds that the strongest links are believed to have over the weakest. */
  private static final double BELIEVED_RANGE = 2;

  /** No lost link is so telling that it rules a pair out. */
  private static final double HIGHEST = 0.99;

  /** The share of all links that survive. */
  public final double overall;

  private final double[] chances;
  private final float[] oddsRatios;

  public Survival(Kinds kinds, double[] seen, double[] kept) {
    overall = (Arrays.stream(kept).sum() + 1) / (Arrays.stream(seen).sum() + 2);
    int[] strengths = strengths(kinds);
    double[] logits = new double[kinds.count()];
    double[] byPattern = new double[kinds.channels.length];
    double[] byStrength = new double[STRENGTHS];
    double base = Math.log(overall / (1 - overall));
    Arrays.setAll(
        logits,
        kind ->
            base
                + BELIEVED_RANGE
                    * ((strengths[kind] + 0.5) / STRENGTHS - 0.5)
                    * (kinds.levelWeights.length > 1 ? 1 : 0));
    for (int round = 0; round < ROUNDS && kinds.count() > 1; round++) {
      improve(logits, byStrength, strengths, seen, kept);
      improve(logits, byPattern, kinds.patterns, seen, kept);
    }
    chances = Arrays.stream(logits).map(logit -> Math.min(HIGHEST, logistic(logit))).toArray();
    double usual = Math.min(HIGHEST, overall);
    oddsRatios = new float[chances.length];
    for (int kind = 0; kind < chances.length; kind++) {
      oddsRatios[kind] = (float) (chances[kind] / (1 - chances[kind]) * (1 - usual) / usual);
    }
  }

  /** Sorts the kinds by strength into about equally full groups. */
  private static int[] strengths(Kinds kinds) {
    int[] order = Ranking.falling(kinds.count(), kind -> -kinds.strength(kind));
    double total = Arrays.stream(kinds.counts).asDoubleStream().sum();
    int[] groups = new int[kinds.count()];
    double below = 0;
    for (int start = 0, end = 0; start < order.length; start = end) {
      double equal = 0;
      float strength = (float) kinds.strength(order[start]);
      while (end < order.length && (float) kinds.strength(order[end]) == strength) {
        equal += kinds.counts[order[end++]];
      }
      for (int at = start; at < end; at++) {
        groups[order[at]] = (int) (STRENGTHS * (below + equal / 2) / total);
      }
      below += equal;
    }
    return groups;
  }

  /** Takes one bounded Newton step for each group's effect. */
  private static void improve(
      double[] logits, double[] effects, int[] groups, double[] seen, double[] kept) {
    double[] slopes = new double[effects.length];
    double[] curvatures = new double[effects.length];
    for (int kind = 0; kind < logits.length; kind++) {
      double chance = logistic(logits[kind]);
      slopes[groups[kind]] += kept[kind] - seen[kind] * chance;
      curvatures[groups[kind]] += seen[kind] * chance * (1 - chance);
    }
    double[] steps = new double[effects.length];
    for (int group = 0; group < effects.length; group++) {
      double step = (slopes[group] - FIRMNESS * effects[group]) / (curvatures[group] + FIRMNESS);
      steps[group] = Math.max(-1, Math.min(1, step));
      effects[group] += steps[group];
    }
    Arrays.setAll(logits, kind -> logits[kind] + steps[groups[kind]]);
  }

  private static double logistic(double logit) {
    return 1 / (1 + Math.exp(-logit));
  }

  public double of(int kind) {
    return chances[kind];
  }

  /** Returns the nats by which the kinds explain what became of other links. */
  double foretells(double[] seen, double[] kept) {
    double usual = Math.min(HIGHEST, overall);
    return IntStream.range(0, chances.length)
        .mapToDouble(
            kind ->
                kept[kind] * Math.log(chances[kind] / usual)
                    + (seen[kind] - kept[kind]) * Math.log((1 - chances[kind]) / (1 - usual)))
        .sum();
  }

  /** Returns the odds that a link of the kind survives, over those of any link. */
  float oddsRatio(int kind) {
    return oddsRatios[kind];
  }

  /** Returns each kind's expected share of the conserved links. */
  double[] shares(Kinds kinds) {
    double[] shares = new double[chances.length];
    Arrays.setAll(shares, kind -> kinds.counts[kind] * chances[kind]);
    double total = Arrays.stream(shares).sum();
    return Arrays.stream(shares).map(share -> share / total).toArray();
  }
}
