package org.graphalign.cascade.internal.model.node;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.graphalign.cascade.internal.collect.Bisection;

/** Compares numbers by how many of both graphs' values lie between them, which needs no unit. */
final class NumberComparison implements Comparison {
  // For each node, the range of ranks that its value takes up, or -1 twice.
  private final int[] sourceRanks;
  private final int[] targetRanks;
  private final int count;

  /** Takes each node's value, or NaN. */
  NumberComparison(double[] source, double[] target) {
    double[] sorted =
        DoubleStream.concat(Arrays.stream(source), Arrays.stream(target))
            .filter(value -> !Double.isNaN(value))
            .sorted()
            .toArray();
    count = sorted.length;
    sourceRanks = ranks(source, sorted);
    targetRanks = ranks(target, sorted);
  }

  private static int[] ranks(double[] values, double[] sorted) {
    int[] ranks = new int[2 * values.length];
    for (int node = 0; node < values.length; node++) {
      double value = values[node];
      boolean missing = Double.isNaN(value);
      ranks[2 * node] = missing ? -1 : Bisection.first(sorted.length, at -> sorted[at] >= value);
      ranks[2 * node + 1] = missing ? -1 : Bisection.first(sorted.length, at -> sorted[at] > value);
    }
    return ranks;
  }

  @Override
  public int level(int source, int target) {
    int lowest = Math.min(sourceRanks[2 * source], targetRanks[2 * target]);
    if (lowest < 0) {
      return SILENT;
    }
    int span = Math.max(sourceRanks[2 * source + 1], targetRanks[2 * target + 1]) - lowest;
    // As many values are as near on the other side.
    return Comparison.levelOf(
        sourceRanks[2 * source] == targetRanks[2 * target] ? span : 2 * span, count);
  }

  @Override
  public int key(boolean ofSource, int node) {
    return (ofSource ? sourceRanks : targetRanks)[2 * node];
  }
}
