package org.graphalign.numerics.internal.transport;

/**
 * A rough exponential function on a whole array of floats. {@link Math#exp} is not vectorised;
 * plain arithmetic is, if each loop is kept as short as these are.
 */
public final class Exponential {
  private static final double LOWEST_EXPONENT = -58;

  /** Just above {@code exp(LOWEST_EXPONENT)}. Less counts for nothing, and is soon subnormal. */
  private static final double NEGLIGIBLE = 1e-25;

  private Exponential() {}

  /**
   * Writes {@code exp(x)} for {@code x <= 0}, or 0 where that is negligible. It is within 1e-5 down
   * to {@code exp(-16)}. The arrays may be the same.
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
