package org.graphalign.cascade.internal.collect;

import java.util.function.IntPredicate;

/** Binary search by a test. */
public final class Bisection {
  private Bisection() {}

  /**
   * Returns the first index below {@code count} from which on the test holds, or else {@code
   * count}.
   */
  public static int first(int count, IntPredicate test) {
    int low = 0;
    int high = count;
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (test.test(middle)) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
