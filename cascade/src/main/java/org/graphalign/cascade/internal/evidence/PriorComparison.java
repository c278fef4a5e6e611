package org.graphalign.cascade.internal.evidence;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.graphalign.api.Candidates;
import org.graphalign.cascade.internal.collect.Bisection;
import org.graphalign.cascade.internal.graph.Side;

/** Compares nodes by the target node's rank in the source node's row of the user's prior. */
final class PriorComparison implements Comparison {
  private static final int MOST_OFFERS = 64;

  // Each row's target nodes in ascending order, and their levels.
  private final int[][] targets;
  private final byte[][] levels;

  PriorComparison(Candidates prior, Side source, Side target) {
    targets = new int[source.size][];
    levels = new byte[source.size][];
    for (int node = 0; node < source.size; node++) {
      int row = source.original[node];
      long[] entries = new long[countAbove(prior, row, 0)];
      for (int rank = 0; rank < entries.length; rank++) {
        int asGood = countAbove(prior, row, Math.nextDown(prior.score(row, rank)));
        entries[rank] =
            (long) target.renumbered[prior.target(row, rank)] << 8
                | Comparison.levelOf(asGood, target.size);
      }
      Arrays.sort(entries);
      targets[node] = Arrays.stream(entries).mapToInt(entry -> (int) (entry >> 8)).toArray();
      levels[node] = new byte[entries.length];
      for (int at = 0; at < entries.length; at++) {
        levels[node][at] = (byte) entries[at];
      }
    }
  }

  private static int countAbove(Candidates prior, int row, double weight) {
    return Bisection.first(prior.count(row), rank -> prior.score(row, rank) <= weight);
  }

  @Override
  public int level(int source, int target) {
    if (targets[source].length == 0) {
      return SILENT;
    }
    int at = Arrays.binarySearch(targets[source], target);
    return at < 0 ? 0 : levels[source][at];
  }

  @Override
  public IntStream offers(int source) {
    return IntStream.range(0, targets[source].length)
        .boxed()
        .sorted(Comparator.comparingInt(at -> -levels[source][at]))
        .limit(MOST_OFFERS)
        .mapToInt(at -> targets[source][at]);
  }
}
