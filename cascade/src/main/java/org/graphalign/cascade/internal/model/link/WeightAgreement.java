package org.graphalign.cascade.internal.model.link;

import java.util.Arrays;
import org.graphalign.cascade.internal.graph.Kinds;

/**
 * How closely the weights of conserved arcs follow each other. Each level has the normal score of
 * its rank, and the two scores are taken to be jointly normal, so that no unit or scale matters. A
 * negative weight has a low rank, and repeated arcs count by their sum.
 */
final class WeightAgreement implements LinkTerm {
  /** The correlation that is believed at first, and as firmly as how many arcs would show it. */
  private static final double BELIEF = 0.6;

  private static final double FIRMNESS = 10;
  private static final double HIGHEST = 0.995;

  /** The share of conserved arcs whose weights have nothing to do with each other. */
  private static final double STRAY = 0.03;

  private static final int BALANCING_SWEEPS = 40;

  /** The correlation of the normal scores. */
  final double correlation;

  private final Kinds source;
  private final Kinds target;
  private final TypeAgreement types;
  private final float[][] logRatios;

  WeightAgreement(
      Kinds source,
      Kinds target,
      double[] sourceShares,
      double[] targetShares,
      TypeAgreement types,
      Census census) {
    this.source = source;
    this.target = target;
    this.types = types;
    double[] ours = byLevel(source, sourceShares);
    double[] theirs = byLevel(target, targetShares);
    double[] x = normalScores(ours);
    double[] y = normalScores(theirs);
    // The count, the sums, the sums of squares and the sum of products.
    double[] sums = {FIRMNESS, 0, 0, FIRMNESS, FIRMNESS, FIRMNESS * BELIEF};
    for (Census.Meeting meeting : census.meetings) {
      pairArcs(
          meeting.source(),
          meeting.target(),
          (row, column, share) -> {
            double[] terms = {
              1, x[row], y[column], x[row] * x[row], y[column] * y[column], x[row] * y[column]
            };
            Arrays.setAll(sums, at -> sums[at] + meeting.count() * share * terms[at]);
            return 0;
          });
    }
    double spreads =
        (sums[0] * sums[3] - sums[1] * sums[1]) * (sums[0] * sums[4] - sums[2] * sums[2]);
    correlation =
        Math.max(
            -HIGHEST,
            Math.min(HIGHEST, (sums[0] * sums[5] - sums[1] * sums[2]) / Math.sqrt(spreads)));
    logRatios = logRatios(ours, theirs, x, y);
  }

  static boolean appliesTo(Kinds source, Kinds target) {
    return source.levelWeights.length > 1 && target.levelWeights.length > 1;
  }

  private static double[] byLevel(Kinds kinds, double[] shares) {
    double[] sums = new double[kinds.levelWeights.length];
    // A level may have been folded away.
    Arrays.fill(sums, 1e-9);
    for (int kind = 0; kind < shares.length; kind++) {
      for (int arc : kinds.arcs[kind]) {
        sums[Kinds.level(arc)] += shares[kind];
      }
    }
    double total = Arrays.stream(sums).sum();
    return Arrays.stream(sums).map(sum -> sum / total).toArray();
  }

  /** Returns standardised scores of the levels' middle ranks, by Tukey's lambda approximation. */
  private static double[] normalScores(double[] shares) {
    double[] scores = new double[shares.length];
    double below = 0;
    double mean = 0;
    double squares = 0;
    for (int level = 0; level < shares.length; level++) {
      double rank = Math.min(1, below + shares[level] / 2);
      below += shares[level];
      scores[level] = Math.pow(rank, 0.14) - Math.pow(1 - rank, 0.14);
      mean += shares[level] * scores[level];
      squares += shares[level] * scores[level] * scores[level];
    }
    double centre = mean;
    double spread = Math.sqrt(Math.max(1e-6, squares - mean * mean));
    return Arrays.stream(scores).map(score -> (score - centre) / spread).toArray();
  }

  /** Scales the normal kernel until each level of either graph has its share. */
  private float[][] logRatios(double[] ours, double[] theirs, double[] x, double[] y) {
    double tightness = Math.abs(correlation) / (1 - correlation * correlation);
    double[][] ratios = new double[x.length][y.length];
    for (int row = 0; row < x.length; row++) {
      double expected = Math.signum(correlation) * x[row];
      Arrays.setAll(
          ratios[row],
          column -> 1e-30 + Math.exp(-tightness * Math.pow(expected - y[column], 2) / 2));
    }
    for (int sweep = 0; sweep < BALANCING_SWEEPS; sweep++) {
      double[] columnSums = new double[y.length];
      for (int row = 0; row < x.length; row++) {
        double sum = 0;
        for (int column = 0; column < y.length; column++) {
          sum += theirs[column] * ratios[row][column];
        }
        for (int column = 0; column < y.length; column++) {
          ratios[row][column] /= sum;
          columnSums[column] += ours[row] * ratios[row][column];
        }
      }
      for (double[] row : ratios) {
        Arrays.setAll(row, column -> row[column] / columnSums[column]);
      }
    }
    float[][] logs = new float[x.length][y.length];
    for (int row = 0; row < x.length; row++) {
      for (int column = 0; column < y.length; column++) {
        logs[row][column] = (float) Math.log(STRAY + (1 - STRAY) * ratios[row][column]);
      }
    }
    return logs;
  }

  @Override
  public void weigh(int sourceKind, float[] ratios) {
    for (int other = 0; other < ratios.length; other++) {
      ratios[other] *=
          (float)
              Math.exp(
                  pairArcs(
                      sourceKind, other, (row, column, share) -> share * logRatios[row][column]));
    }
  }

  /** Sums a term over the arcs of the link that has fewer, each with the arc that it answers to. */
  private double pairArcs(int sourceKind, int targetKind, LevelTerm term) {
    int[] ours = source.arcs[sourceKind];
    int[] theirs = target.arcs[targetKind];
    boolean fromOurs = ours.length <= theirs.length;
    double sum = 0;
    for (int one : fromOurs ? ours : theirs) {
      int answer = 0;
      float best = -1;
      for (int other : fromOurs ? theirs : ours) {
        float ratio =
            types.ofChannels(
                Kinds.channel(fromOurs ? one : other), Kinds.channel(fromOurs ? other : one));
        if (ratio > best) {
          best = ratio;
          answer = other;
        }
      }
      sum +=
          term.of(
              Kinds.level(fromOurs ? one : answer),
              Kinds.level(fromOurs ? answer : one),
              Math.min(1, best));
    }
    return sum;
  }

  @FunctionalInterface
  private interface LevelTerm {
    /** Takes two levels, and how far their arcs answer to each other, from 0 to 1. */
    double of(int sourceLevel, int targetLevel, double share);
  }
}
