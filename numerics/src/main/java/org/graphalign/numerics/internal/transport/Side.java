package org.graphalign.numerics.internal.transport;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The rows or the columns of a transport problem.
 *
 * @param counts how many like ones each stands for; an entry of the plan is the sum of theirs
 * @param groups each index once
 * @param alike whether a group's costs are about the same but for a constant, which allows a {@link
 *     CoarseCorrection}
 */
public record Side(double[] counts, int[][] groups, boolean alike) {
  private static final int RANGE = 128;

  static Side ofOnes(int size) {
    double[] counts = new double[size];
    Arrays.fill(counts, 1);
    return inRanges(counts);
  }

  /** Returns a side whose groups only share out the work. */
  static Side inRanges(double[] counts) {
    int[][] ranges = new int[(counts.length + RANGE - 1) / RANGE][];
    Arrays.setAll(
        ranges,
        k -> IntStream.range(k * RANGE, Math.min(counts.length, (k + 1) * RANGE)).toArray());
    return new Side(counts, ranges, false);
  }

  /** Returns the side on which each of these groups is one row or column. */
  Side coarse() {
    double[] totals = new double[groups.length];
    for (int group = 0; group < totals.length; group++) {
      for (int member : groups[group]) {
        totals[group] += counts[member];
      }
    }
    return inRanges(totals);
  }

  int size() {
    return counts.length;
  }

  double total() {
    return Arrays.stream(counts).sum();
  }
}
