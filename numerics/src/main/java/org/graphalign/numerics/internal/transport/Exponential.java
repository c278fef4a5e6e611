package org.graphalign.numerics.internal.transport;

/**
 * The exponential function on a whole array. {@link Math#exp} is not vectorised; plain arithmetic
 * is, if each loop is kept as short as these are.
 *
 * <p>From doubles, the results are as exact as floats can be down to {@code exp(-16)}, and within
 * 4e-4 below. An error of 1e-5 there costs CONE-Align 0.17 of its accuracy on Arenas.
 */
public final class Exponential {
  private static final double LOWEST_EXPONENT = -58;

  /** Just above {@code exp(LOWEST_EXPONENT)}. Less counts for nothing, and is soon subnormal. */
  private static final double NEGLIGIBLE = 1e-25;

  private Exponential() {}

  /**
   * Writes {@code exp(x - largest)}, or 0 where that is negligible. It overwrites the exponents.
   */
  static void ofDifference(double[] exponents, double largest, float[] out) {
    // exp(x) = exp(x / 64)^64, and a ratio of two cubics gives the latter.
    shrink(exponents, largest);
    padeOfTwice(exponents);
    raise(exponents);
    for (int j = 0; j < out.length; j++) {
      out[j] = (float) exponents[j];
    }
  }

  /** Returns {@code exp(x)}, or 0 where that is negligible. */
  static float of(double exponent) {
    return exponent < LOWEST_EXPONENT ? 0 : (float) Math.exp(exponent);
  }

  private static void shrink(double[] values, double largest) {
    for (int j = 0; j < values.length; j++) {
      values[j] = Math.max(values[j] - largest, LOWEST_EXPONENT) * (1.0 / 128);
    }
  }

  /** Takes the Pade approximant of degree 3 for exp(2 x). */
  private static void padeOfTwice(double[] values) {
    for (int j = 0; j < values.length; j++) {
      double x = values[j];
      double even = 15 + 6 * x * x;
      double odd = x * (15 + x * x);
      values[j] = (even + odd) / (even - odd);
    }
  }

  private static void raise(double[] values) {
    for (int j = 0; j < values.length; j++) {
      double x = values[j];
      x *= x;
      x *= x;
      x *= x;
      x *= x;
      x *= x;
      values[j] = Math.max(0, x * x - NEGLIGIBLE);
    }
  }

  /**
   * Writes {@code exp(x)} for {@code x <= 0}, or 0 where that is negligible. It is faster than the
   * form in doubles, and within 1e-5 down to {@code exp(-16)}. The arrays may be the same.
   */
  public static void ofNonPositive(float[] exponents, float[] out) {
    // exp(x) = exp(x / 128)^128. The first squarings work on exp - 1, which keeps its digits.
    for (int j = 0; j < out.length; j++) {
      out[j] = Math.max(exponents[j], (float) LOWEST_EXPONENT) * (1f / 128);
    }
    taylorLessOne(out);
    squareLessOne(out);
    raiseFromLessOne(out);
  }

  private static void taylorLessOne(float[] values) {
    for (int j = 0; j < values.length; j++) {
      float x = values[j];
      values[j] = x * (1 + x * (1f / 2 + x * (1f / 6 + x * (1f / 24 + x * (1f / 120)))));
    }
  }

  private static void squareLessOne(float[] values) {
    for (int j = 0; j < values.length; j++) {
      float y = values[j];
      y *= 2 + y;
      y *= 2 + y;
      y *= 2 + y;
      values[j] = y * (2 + y);
    }
  }

  private static void raiseFromLessOne(float[] values) {
    for (int j = 0; j < values.length; j++) {
      float x = 1 + values[j];
      x *= x;
      x *= x;
      values[j] = Math.max(0, x * x - (float) NEGLIGIBLE);
    }
  }
}
