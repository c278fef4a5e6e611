package org.graphalign.formats.internal.table;

import java.util.List;
import java.util.regex.Pattern;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * Watches a comma-separated table for weights that an unquoted decimal comma has torn in two, as in
 * "a,b,0,5". That may as well be a weight and a further column, so only the user's word joins them.
 */
final class SplitDecimals {
  private static final Pattern WHOLE = Pattern.compile("[+-]?\\d++");
  private static final Pattern FRACTION = Pattern.compile("\\d++([eE][+-]?\\d{1,4})?");

  private final InputFile file;
  private final int whole;
  private final boolean joining;
  private boolean possible;
  private boolean zero;

  private boolean onlyTimes = true;
  private @Nullable SampleRow example;

  SplitDecimals(InputFile file, Table table, Header header) {
    this.file = file;
    whole = header.weight();
    boolean room =
        table.separator() == Separator.COMMA
            && file.options().columns().isEmpty()
            && whole == header.lastColumn()
            && header.type() < whole
            && whole + 1 >= header.cells().size();
    joining = room && file.options().decimalComma().orElse(false);
    possible = room && file.options().decimalComma().isEmpty();
  }

  /** Tells whether the row's weight is in two cells, by the user's word. */
  boolean joins(Row row) {
    return joining && isWhole(row) && hasFraction(row);
  }

  void watch(Row row) {
    if (!possible) {
      return;
    } else if (row.isEmpty(whole + 1)) {

      possible = isWhole(row);
      return;
    }
    possible = isWhole(row) && hasFraction(row);
    onlyTimes = onlyTimes && isTime(row.digits(whole + 1));
    zero |= row.digits(whole) == 0 || row.cellEquals(whole, "-0");
    if (example == null) {
      example =
          new SampleRow(file.text().line(), List.of(row.cell(whole) + "," + row.cell(whole + 1)));
    }
  }

  private boolean isWhole(Row row) {
    return row.digits(whole) >= 0 || WHOLE.matcher(row.cell(whole)).matches();
  }

  private boolean hasFraction(Row row) {
    return row.digits(whole + 1) >= 0 || FRACTION.matcher(row.cell(whole + 1)).matches();
  }

  /** A year, or the seconds since 1970 of a day from 1995 to 2033. */
  private static boolean isTime(long value) {
    return (value >= 1900 && value < 2100) || (value >= 800_000_000 && value < 2_000_000_000);
  }

  /** Refuses the file if its weights may be torn. Without weights, only a 0 would matter. */
  void finish() {
    if (possible && example != null && !onlyTimes && (zero || !file.options().unweighted())) {
      throw file.error(
          example.line(),
          Words.quote(example.cell(0))
              + " may be one weight with a decimal comma, or a weight and a further column. Give --decimal comma for the first, or --decimal point for the second.");
    }
  }
}
