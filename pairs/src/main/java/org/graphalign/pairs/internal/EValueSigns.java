package org.graphalign.pairs.internal;

import java.util.DoubleSummaryStatistics;
import org.graphalign.formats.internal.io.InputFile;

/** Watches numbers for signs that they are e-values, of which smaller is better. */
final class EValueSigns {
  // E-values reach far below 1, span many powers of ten or end at 0, and seldom go above 1.
  private static final double TINY = 1e-6;
  private static final double WIDE_SPAN = 1e4;
  private static final double LARGEST = 1000;

  private final DoubleSummaryStatistics positive = new DoubleSummaryStatistics();
  private long zeros;

  void watch(double number) {
    if (number > 0) {
      positive.accept(number);
    } else if (number == 0) {
      zeros++;
    }
  }

  long zeros() {
    return zeros;
  }

  boolean arePresent() {
    return positive.getMin() < TINY
        && positive.getMax() <= LARGEST
        && (zeros > 0 || positive.getMax() > WIDE_SPAN * positive.getMin());
  }

  /** Refuses such numbers, since reading them as weights would turn the prior upside down. */
  void refuse(InputFile file) {
    if (arePresent()) {
      throw file.error(
          "its numbers look like e-values, of which smaller is better. Give --prior-values e-values, or --prior-values weights if larger is better.");
    }
  }
}
