package org.graphalign.report.internal.summary;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.stat.StatUtils;

/**
 * The mean of one value or more.
 *
 * @param deviation the sample standard deviation, which one value does not have
 */
public record Estimate(int count, double mean, OptionalDouble deviation) {
  /** Returns nothing for no values. */
  public static Optional<Estimate> of(DoubleStream sample) {
    // Sorted, so that the order in which folders are merged cannot change a last digit.
    double[] values = sample.sorted().toArray();
    if (values.length == 0) {
      return Optional.empty();
    }
    OptionalDouble deviation =
        values.length == 1
            ? OptionalDouble.empty()
            : OptionalDouble.of(Math.sqrt(Math.max(0, StatUtils.variance(values))));
    return Optional.of(new Estimate(values.length, StatUtils.mean(values), deviation));
  }

  /** Returns half the width of the mean's 95% interval, by Student's t. */
  public OptionalDouble margin() {
    if (deviation.isEmpty()) {
      return OptionalDouble.empty();
    }
    double quantile = new TDistribution(null, count - 1).inverseCumulativeProbability(0.975);
    return OptionalDouble.of(quantile * deviation.getAsDouble() / Math.sqrt(count));
  }
}
