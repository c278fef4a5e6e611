package org.graphalign.cascade.internal.collect;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/** Sorts numbered things without boxing them. */
public final class Ranking {
  private Ranking() {}

  /** Returns the numbers below the count by falling value, as a float. Equals keep their order. */
  public static int[] falling(int count, IntToDoubleFunction value) {
    long[] keys = new long[count];
    for (int index = 0; index < count; index++) {
      int bits = Float.floatToIntBits((float) -value.applyAsDouble(index) + 0f);
      // This orders negative floats as integers too.
      keys[index] = (long) (bits ^ ((bits >> 31) >>> 1)) << Integer.SIZE | index;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) key).toArray();
  }
}
