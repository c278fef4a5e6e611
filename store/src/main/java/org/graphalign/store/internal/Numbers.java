package org.graphalign.store.internal;

import java.math.BigDecimal;

/** Spells numbers in one way throughout a result folder. */
public final class Numbers {
  private Numbers() {}

  /** Returns the shortest decimal that reads back as this finite value, without an exponent. */
  public static String plain(double value) {
    return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
  }
}
