package org.graphalign.view.internal.page;

/** Counts, from above, the bytes that the page's data will take as JSON. */
final class Budget {
  /** A number of up to seven digits, and its comma. */
  static final int NUMBER = 8;

  private static final int ESCAPE = "\\u0000".length();
  private static final int UTF8 = 3;

  private long left;

  Budget(long bytes) {
    left = bytes;
  }

  static long of(String text) {
    return "\"\",".length()
        + text.chars()
            .mapToLong(
                c ->
                    c < ' ' || c == 0x2028 || c == 0x2029 || "\"\\<>&='".indexOf(c) >= 0
                        ? ESCAPE
                        : c < 0x80 ? 1 : UTF8)
            .sum();
  }

  boolean allows(long bytes) {
    return bytes <= left;
  }

  void spend(long bytes) {
    left -= bytes;
  }
}
