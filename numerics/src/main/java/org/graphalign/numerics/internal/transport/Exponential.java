package org.graphalign.numerics.internal.transport;

/**
 * The exponential function on a whole array. {@link Math#exp} is not vectorised; plain arithmetic
 * is, if each loop is kept as short as these are.
 *
 * <p>{@link #ofDifference} is as exact as floats can be. An error of 1e-5 in it costs CONE-Align
 * 0.17 of its accuracy on Arenas.
 */
public final class Exponential {
  private static final double LOWEST_EXPONENT = -58;

  /** Just above {@code exp(LOWEST_EXPONENT)}. Less counts for nothing, and is soon subnormal. */
  private static final double NEGLIGIBLE = 1e-25;

  private static final double LOG_TWO = 0.6931471805599453;

  /** So few bits that its small multiples are exact. */
  private static final float SHORT_LOG_TWO = 355f / 512;

  /** Added to a small float, it leaves the nearest integer in the sum's last bits. */
  private static final float ROUNDER = 3 << 22;

  private static final float[] POWERS_OF_TWO = powersOfTwo();

  private Exponential() {}

  /** Turns each x into {@code exp(x - largest)}, or 0 where that is negligible. */
  static void ofDifference(float[] values, float largest, float[] scratch) {
    // exp(x) = 2^k exp(x - k log 2), for the k that makes the latter's argument small.
    for (int j = 0; j < values.length; j++) {
      values[j] = Math.max(values[j] - largest, (float) LOWEST_EXPONENT);
    }
    reduce(values, scratch);
    polynomial(values);
    for (int j = 0; j < values.length; j++) {
      values[j] *= POWERS_OF_TWO[Float.floatToRawIntBits(scratch[j]) & (POWERS_OF_TWO.length - 1)];
    }
  }

  /** Returns {@code exp(x)}, or 0 where that is negligible. */
  static float of(double exponent) {
    return exponent < LOWEST_EXPONENT ? 0 : (float) Math.exp(exponent);
  }

  /** Takes {@code k log 2} away in two parts (Cody and Waite, 1980), and keeps k's last bits. */
  private static void reduce(float[] values, float[] shifted) {
    for (int j = 0; j < values.length; j++) {
      shifted[j] = values[j] * (float) (1 / LOG_TWO) + ROUNDER;
    }
    for (int j = 0; j < values.length; j++) {
      float k = shifted[j] - ROUNDER;
      values[j] = values[j] - k * SHORT_LOG_TWO - k * (float) (LOG_TWO - SHORT_LOG_TWO);
    }
  }

  private static void polynomial(float[] values) {
    for (int j = 0; j < values.length; j++) {
      float x = values[j];
      float tail = 1f / 24 + x * (1f / 120 + x * (1f / 720 + x * (1f / 5040)));
      values[j] = 1 + x * (1 + x * (1f / 2 + x * (1f / 6 + x * tail)));
    }
  }

  private static float[] powersOfTwo() {
    float[] powers = new float[128];
    for (int k = 0; Math.scalb(1.0, k) > NEGLIGIBLE; k--) {
      powers[Math.floorMod(k, powers.length)] = Math.scalb(1f, k);
    }
    return powers;
  }

  /**
   * Writes {@code exp(x)} for {@code x <= 0}, or 0 where that is negligible. It is faster than
   * {@link #ofDifference}, and within 1e-5 down to {@code exp(-16)}. The arrays may be the same.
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
