package org.graphalign.report.internal.table;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.graphalign.report.internal.summary.Estimate;
import org.graphalign.report.internal.summary.Quantity;
import org.graphalign.report.internal.summary.Trials;

/** Spells estimates, and the reasons for their absence. */
final class Cells {
  static final String NOT_APPLICABLE = "n/a";
  private static final int METRIC_DECIMALS = 3;
  private static final int MOST_DECIMALS = 6;

  private Cells() {}

  /** Returns the mean, its deviation if there is one, and the runs that it leaves out. */
  static String of(Trials trials, Quantity quantity) {
    Optional<Estimate> estimate = trials.estimate(quantity);
    if (estimate.isEmpty()) {
      return absence(trials);
    }
    return spread(estimate.get(), quantity) + gaps(trials);
  }

  /** Returns what follows a number that leaves runs out, such as " (2 failed)". */
  static String gaps(Trials trials) {
    return trials.problems().isEmpty() ? "" : " (" + trials.describeProblems() + ")";
  }

  static String absence(Trials trials) {
    Map<String, Long> problems = trials.problems();
    if (trials.runs().isEmpty()) {
      return "not run";
    }
    if (trials.ok() > 0) {
      return NOT_APPLICABLE + gaps(trials);
    }
    return problems.size() == 1 ? problems.keySet().iterator().next() : trials.describeProblems();
  }

  static String spread(Estimate estimate, Quantity quantity) {
    String mean = mean(estimate, quantity);
    return estimate.deviation().isEmpty()
        ? mean
        : mean + " ± " + fixed(estimate.deviation().getAsDouble(), decimals(estimate, quantity));
  }

  static String mean(Estimate estimate, Quantity quantity) {
    return fixed(estimate.mean(), decimals(estimate, quantity));
  }

  /** Returns a difference with its 95% interval, and a star if that excludes zero. */
  static String interval(Estimate difference) {
    String mean = fixed(difference.mean(), METRIC_DECIMALS);
    OptionalDouble margin = difference.margin();
    if (margin.isEmpty()) {
      return mean;
    }
    double low = difference.mean() - margin.getAsDouble();
    double high = difference.mean() + margin.getAsDouble();
    return mean
        + " ["
        + fixed(low, METRIC_DECIMALS)
        + ", "
        + fixed(high, METRIC_DECIMALS)
        + "]"
        + (low > 0 || high < 0 ? "*" : "");
  }

  /**
   * Metrics get three decimals; time and memory, which span powers of ten, three significant
   * digits.
   */
  private static int decimals(Estimate estimate, Quantity quantity) {
    if (quantity.unit().isEmpty() || estimate.mean() <= 0) {
      return METRIC_DECIMALS;
    }
    int magnitude = (int) Math.floor(Math.log10(estimate.mean()));
    return Math.max(0, Math.min(MOST_DECIMALS, 2 - magnitude));
  }

  static String fixed(double value) {
    return fixed(value, METRIC_DECIMALS);
  }

  static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : NOT_APPLICABLE;
  }
}
