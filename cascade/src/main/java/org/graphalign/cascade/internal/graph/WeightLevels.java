package org.graphalign.cascade.internal.graph;

import java.util.Arrays;
import org.graphalign.cascade.internal.collect.Bisection;

/** Cuts weights into about equally full levels, which need no unit. Equal weights share a level. */
final class WeightLevels {
  /** Each level's mean weight. */
  final double[] means;

  private final double[] highest;

  /** Takes the weights in ascending order. */
  WeightLevels(double[] sorted, int most) {
    double[] sums = new double[most];
    double[] tops = new double[most];
    int levels = 0;
    for (int start = 0; start < sorted.length; levels++) {
      // What a common value leaves is shared among the other levels.
      int share = Math.max(1, (sorted.length - start) / (most - levels));
      double last = sorted[start + share - 1];
      int end = Bisection.first(sorted.length, at -> sorted[at] > last);
      int run = Bisection.first(sorted.length, at -> sorted[at] >= last);
      if (run > start && end - run > share && levels < most - 1) {
        end = run;
      }
      sums[levels] = Arrays.stream(sorted, start, end).average().orElseThrow();
      tops[levels] = sorted[end - 1];
      start = end;
    }
    means = Arrays.copyOf(sums, levels);
    highest = Arrays.copyOf(tops, levels);
  }

  int of(double weight) {
    int at = Arrays.binarySearch(highest, weight);
    return at < 0 ? ~at : at;
  }
}
