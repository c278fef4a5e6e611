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
public record Side(float[] counts, int[][] groups, boolean alike) {
  private static final int RANGE = 128;

  /** Returns a side whose groups only share out the work. */
  static Side inRanges(float[] counts) {
    int[][] ranges = new int[(counts.length + RANGE - 1) / RANGE][];
    Arrays.setAll(
        ranges,
        k -> IntStream.range(k * RANGE, Math.min(counts.length, (k + 1) * RANGE)).toArray());
    return new Side(counts, ranges, false);
  }

  /** Returns the side on which each of these groups is one row or column. */
  Side coarse() {
    float[] totals = new float[groups.length];
    for (int group = 0; group < totals.length; group++) {
      for (int member : groups[group]) {
        totals[group] += counts[member];
      }
    }
    return inRanges(totals);
  }

  double total() {
    double total = 0;
    for (float count : counts) {
      total += count;
    }
    return total;
  }
}
