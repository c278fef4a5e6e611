package org.graphalign.cascade.internal.model.node;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.Candidates;
import org.graphalign.cascade.internal.collect.Bisection;
import org.graphalign.cascade.internal.collect.Hashes;
import org.graphalign.cascade.internal.collect.Ranking;
import org.graphalign.cascade.internal.graph.Side;

/**
 * Compares nodes by the user's prior. A score counts by its rank at each of its two nodes, and by
 * how near it comes to their best, so its unit does not matter.
 */
final class PriorComparison implements Comparison {
  private static final int MOST_OFFERS = 64;

  /** How fast a score loses against a better one. */
  private static final double SHARPNESS = 3;

  // Each row's target nodes in ascending order, and their levels.
  private final int[][] targets;
  private final byte[][] levels;
  private final int[] targetKeys;

  PriorComparison(Candidates prior, Side source, Side target) {
    double[][] columns = columns(prior);

    targets = new int[source.size][];
    levels = new byte[source.size][];
    targetKeys = new int[target.size];
    for (int node = 0; node < source.size; node++) {
      int row = source.original[node];
      long[] entries = new long[countAbove(prior, row, 0)];
      for (int rank = 0; rank < entries.length; rank++) {
        double score = prior.score(row, rank);
        double[] column = columns[prior.target(row, rank)];
        double asGood =
            (double) countAbove(prior, row, Math.nextDown(score)) * countFrom(column, score);

        double nearness = score / prior.score(row, 0) * (score / column[column.length - 1]);
        int alike = (int) Math.min(target.size, Math.max(asGood, Math.pow(nearness, -SHARPNESS)));
        entries[rank] =
            ((long) target.renumbered[prior.target(row, rank)] << Byte.SIZE)
                | Comparison.levelOf(alike, target.size);
      }
      Arrays.sort(entries);
      targets[node] =
          Arrays.stream(entries).mapToInt(entry -> (int) (entry >> Byte.SIZE)).toArray();
      levels[node] = new byte[entries.length];
      for (int at = 0; at < entries.length; at++) {
        levels[node][at] = (byte) entries[at];
        targetKeys[targets[node][at]] += Hashes.of(node, levels[node][at]);
      }
    }
  }

  /** Returns each target node's scores in ascending order. */
  private static double[][] columns(Candidates prior) {
    int[] counts = new int[prior.targetCount()];
    for (int row = 0; row < prior.sourceCount(); row++) {
      for (int rank = 0; rank < prior.count(row); rank++) {
        counts[prior.target(row, rank)]++;
      }
    }
    double[][] columns = Arrays.stream(counts).mapToObj(double[]::new).toArray(double[][]::new);
    for (int row = 0; row < prior.sourceCount(); row++) {
      for (int rank = 0; rank < prior.count(row); rank++) {
        int column = prior.target(row, rank);
        columns[column][--counts[column]] = prior.score(row, rank);
      }
    }
    Arrays.stream(columns).forEach(Arrays::sort);
    return columns;
  }

  private static int countFrom(double[] ascending, double score) {
    return ascending.length - Bisection.first(ascending.length, at -> ascending[at] >= score);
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
  public int key(boolean ofSource, int node) {
    return ofSource
        ? Hashes.of(Arrays.hashCode(targets[node]), Arrays.hashCode(levels[node]))
        : targetKeys[node];
  }

  @Override
  public IntStream offers(int source) {
    return Arrays.stream(Ranking.falling(levels[source].length, at -> levels[source][at]))
        .limit(MOST_OFFERS)
        .map(at -> targets[source][at]);
  }
}
