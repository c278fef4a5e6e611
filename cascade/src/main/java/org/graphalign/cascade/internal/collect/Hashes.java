package org.graphalign.cascade.internal.collect;

import org.graphalign.api.internal.Seeds;

/** Hashes that may be summed to stand for a multiset. */
public final class Hashes {
  private Hashes() {}

  public static int of(long first, long second) {
    return (int) Seeds.mix(Seeds.mix(first + 1) + second);
  }

  public static int ofNumber(long first, double second) {
    return of(first, Double.doubleToLongBits(second));
  }
}
