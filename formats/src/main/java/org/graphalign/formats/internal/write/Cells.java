package org.graphalign.formats.internal.write;

import java.util.regex.Pattern;

/**
 * Names and numbers as cells. A name is quoted only where it would otherwise read back as another.
 */
public final class Cells {
  private static final Pattern UNSAFE_IN_TSV =
      Pattern.compile("^[\" \\xa0\\x{feff}]|[ \\xa0]\\z|[\t\r\n]");
  private static final Pattern UNSAFE_IN_CSV = Pattern.compile(UNSAFE_IN_TSV.pattern() + "|[,;\"]");

  private Cells() {}

  public static String tsv(String name) {
    return UNSAFE_IN_TSV.matcher(name).find() ? quoted(name) : name;
  }

  public static String csv(String name) {
    return UNSAFE_IN_CSV.matcher(name).find() ? quoted(name) : name;
  }

  static String quoted(String name) {
    return '"' + name.replace("\"", "\"\"") + '"';
  }

  /** Writes enough digits to get the same number back. */
  public static String number(double value) {
    return value == (long) value && Math.abs(value) < 1e15
        ? Long.toString((long) value)
        : Double.toString(value);
  }
}
