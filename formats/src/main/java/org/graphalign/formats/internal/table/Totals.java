package org.graphalign.formats.internal.table;

import java.util.regex.Pattern;
import org.graphalign.formats.internal.io.InputFile;

/** Knows a spreadsheet's row of totals, which is no data. */
public final class Totals {
  private static final Pattern WORD =
      Pattern.compile("(?i)(grand |sub-?)?(totale?s?|sum|summe|gesamt|totaal):?");

  private Totals() {}

  public static boolean isLabel(String cell) {
    return WORD.matcher(cell).matches();
  }

  /** Tells whether a row has such a label first, and then nothing but numbers and gaps. */
  public static boolean areIn(Row row) {
    return !row.isEmpty(0)
        && "tTsSgG".indexOf(row.chars()[0]) >= 0
        && isLabel(row.cell(0))
        && row.cells().stream().skip(1).allMatch(Numbers::isNumberLike);
  }

  public static void report(InputFile file) {
    file.notice("passed over the totals on line " + file.text().line() + ".");
  }
}
