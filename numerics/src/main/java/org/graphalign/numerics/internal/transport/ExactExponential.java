package org.graphalign.numerics.internal.transport;

import java.util.Arrays;

/**
 * The exponential function on a whole array of doubles, to their last digits. Like the rough {@link
 * Exponential}, it is made of loops that are short enough to be vectorised.
 */
final class ExactExponential {
  /** Less counts for nothing even at a {@link GibbsKernel}'s largest drift. */
  private static final double LOWEST_EXPONENT = -300;

  private static final double LOG_TWO = 0.6931471805599453;

  /** So few bits that its small multiples are exact. */
  private static final double SHORT_LOG_TWO = 355.0 / 512;

  private static final double REST_OF_LOG_TWO = -2.1219444005469057e-4;

  /** Added to a small double, it leaves the nearest integer in the sum's last bits. */
  private static final double ROUNDER = 0x1.8p52;

  private static final double[] POWERS_OF_TWO = powersOfTwo();

  /** The coefficients of Taylor's series, as far as they count up to {@code log(2) / 2}. */
  private static final double[] TAYLOR = taylor(13);

  private ExactExponential() {}

  /** Returns {@code exp(x)}, or 0 where that is negligible. */
  static double of(double exponent) {
    return exponent < LOWEST_EXPONENT ? 0 : Math.exp(exponent);
  }

  /** Turns each x into {@code exp(x - largest)}, or 0 where that is negligible. */
  static void ofDifference(double[] values, double largest, double[] shifted, double[] series) {
    // exp(x) = 2^k exp(x - k log 2), for the k that makes the latter's argument small.
    for (int j = 0; j < values.length; j++) {
      values[j] = Math.max(values[j] - largest, LOWEST_EXPONENT - 1);
    }
    reduce(values, shifted);
    Arrays.fill(series, TAYLOR[TAYLOR.length - 1]);
    for (int lowest = TAYLOR.length - 3; lowest >= 0; lowest -= 2) {
      addTwoTerms(series, values, TAYLOR[lowest], TAYLOR[lowest + 1]);
    }
    for (int j = 0; j < values.length; j++) {
      int k = (int) Double.doubleToRawLongBits(shifted[j]);
      values[j] = series[j] * POWERS_OF_TWO[k & (POWERS_OF_TWO.length - 1)];
    }
  }

  /** Takes {@code k log 2} away in two parts (Cody and Waite, 1980), and keeps k's last bits. */
  private static void reduce(double[] values, double[] shifted) {
    for (int j = 0; j < values.length; j++) {
      shifted[j] = values[j] * (1 / LOG_TWO) + ROUNDER;
    }
    for (int j = 0; j < values.length; j++) {
      double k = shifted[j] - ROUNDER;
      values[j] = values[j] - k * SHORT_LOG_TWO - k * REST_OF_LOG_TWO;
    }
  }

  /** Takes two steps of Horner's rule. A loop with more is not vectorised. */
  private static void addTwoTerms(double[] series, double[] values, double a, double b) {
    for (int j = 0; j < values.length; j++) {
      double x = values[j];
      series[j] = a + x * (b + x * series[j]);
    }
  }

  private static double[] powersOfTwo() {
    double[] powers = new double[512];
    for (int k = 0; k * LOG_TWO > LOWEST_EXPONENT; k--) {
      powers[Math.floorMod(k, powers.length)] = Math.scalb(1.0, k);
    }
    return powers;
  }

  private static double[] taylor(int terms) {
    double[] coefficients = new double[terms];
    Arrays.setAll(coefficients, k -> k == 0 ? 1 : coefficients[k - 1] / k);
    return coefficients;
  }
}
