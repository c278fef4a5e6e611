package org.graphalign.cascade.internal.collect;

/** A logarithm within 0.001, several times as fast as {@link Math#log}. */
public final class FastLog {
  private static final int BITS = 10;
  private static final int MANTISSA_BITS = 23;
  private static final int BIAS = 127;
  private static final float LOG_2 = (float) Math.log(2);
  private static final float[] MANTISSAS = new float[1 << BITS];

  static {
    for (int step = 0; step < MANTISSAS.length; step++) {
      MANTISSAS[step] = (float) Math.log1p((step + 0.5) / MANTISSAS.length);
    }
  }

  private FastLog() {}

  /** Takes a positive number. For 1 or more the result is above 0. */
  public static float of(float value) {
    int bits = Float.floatToRawIntBits(value);
    return ((bits >> MANTISSA_BITS) - BIAS) * LOG_2
        + MANTISSAS[(bits >> (MANTISSA_BITS - BITS)) & ((1 << BITS) - 1)];
  }
}
