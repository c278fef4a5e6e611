package org.graphalign.store.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The stored form of the nodes' MNC: six lists separated by {@code |}, which are, for each degree
 * group, the rightly and then the wrongly aligned nodes. A list has {@link #BINS} counts separated
 * by spaces.
 */
public final class MncHistogram {
  /** Degrees in thirds of the largest: low, middle and high. */
  public static final int DEGREE_GROUPS = 3;

  /** Equal bins from 0 to 1; the last includes 1. */
  public static final int BINS = 20;

  private MncHistogram() {}

  public static String text(int[][] counts) {
    return Arrays.stream(counts)
        .map(
            list ->
                Arrays.stream(list).mapToObj(Integer::toString).collect(Collectors.joining(" ")))
        .collect(Collectors.joining("|"));
  }

  /**
   * Adds up histograms, as counts by list and bin in the order of their text. Returns nothing if
   * none has counts.
   */
  public static Optional<long[][]> sum(List<String> histograms) {
    long[][] sums = new long[2 * DEGREE_GROUPS][BINS];
    for (String histogram : histograms) {
      String[] counts = histogram.split("[ |]", -1);
      if (counts.length == sums.length * BINS
          && Arrays.stream(counts).allMatch(count -> count.matches("\\d{1,10}"))) {
        for (int index = 0; index < counts.length; index++) {
          sums[index / BINS][index % BINS] += Long.parseLong(counts[index]);
        }
      }
    }
    return Arrays.stream(sums).flatMapToLong(Arrays::stream).sum() == 0
        ? Optional.empty()
        : Optional.of(sums);
  }
}
