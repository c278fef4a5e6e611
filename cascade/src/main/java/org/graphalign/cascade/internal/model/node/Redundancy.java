package org.graphalign.cascade.internal.model.node;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.graph.Pairs;

/** Hints that repeat each other overstate their case. Logistic regression finds by how much. */
final class Redundancy {
  private static final int SWEEPS = 30;
  private static final int MOST_PAIRS = 4000;

  /** Where true and random pairs part cleanly, this keeps the shares small and spread. */
  private static final double RIDGE = 1e-3;

  private static final double LARGEST_STEP = 0.25;
  private static final double NEGLIGIBLE = 0.02;

  private Redundancy() {}

  /**
   * Returns the share, from 0 to 1, with which each hint best tells the examples from random pairs.
   */
  static double[] shares(List<Hint> hints, Pairs examples, Pairs randomPairs) {
    double[] shares = new double[hints.size()];
    if (hints.size() == 1) {
      return new double[] {1};
    }
    // A row a hint: its nats for the examples, and then against the random pairs.
    double[][] margins = new double[hints.size()][];
    int count = Math.min(MOST_PAIRS, examples.count());
    for (int k = 0; k < margins.length; k++) {
      Hint hint = hints.get(k);
      margins[k] =
          DoubleStream.concat(
                  nats(hint, examples, count),
                  nats(hint, randomPairs, MOST_PAIRS).map(nats -> -nats))
              .toArray();
    }
    double[] totals = new double[count + MOST_PAIRS];
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int k = 0; k < margins.length; k++) {
        double[] own = margins[k];
        double slope = -RIDGE * shares[k];
        double curvature = RIDGE;
        for (int pair = 0; pair < totals.length; pair++) {
          double miss = 1 / (1 + Math.exp(totals[pair]));
          double weight = pair < count ? 1.0 / count : 1.0 / MOST_PAIRS;
          slope += weight * miss * own[pair];
          curvature += weight * miss * (1 - miss) * own[pair] * own[pair];
        }
        double step =
            Math.max(
                -Math.min(LARGEST_STEP, shares[k]),
                Math.min(Math.min(LARGEST_STEP, 1 - shares[k]), slope / curvature));
        shares[k] += step;
        Arrays.setAll(totals, pair -> totals[pair] + step * own[pair]);
      }
    }
    return Arrays.stream(shares).map(share -> share < NEGLIGIBLE ? 0 : share).toArray();
  }

  private static DoubleStream nats(Hint hint, Pairs pairs, int count) {
    return IntStream.range(0, count)
        .map(k -> (int) ((long) k * pairs.count() / count))
        .mapToDouble(k -> hint.of(pairs.sources()[k], pairs.targets()[k]));
  }
}
