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
  private boolean likely;
  private boolean someRowEndsEarly;
  private boolean onlyTimes = true;
  private @Nullable SampleRow example;

  SplitDecimals(InputFile file, Table table, Header header) {
    this.file = file;
    whole = header.weight();
    boolean room =
        table.separator() == Separator.COMMA
            && file.options().columns().isEmpty()
            && whole == header.lastColumn()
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
      someRowEndsEarly = true;
      possible = isWhole(row);
      return;
    }
    possible = isWhole(row) && hasFraction(row);
    onlyTimes = onlyTimes && isTime(row.digits(whole + 1));
    boolean telling =
        row.chars()[row.start(whole)] == '0'
            || row.cellEquals(whole, "-0")
            || (row.chars()[row.start(whole + 1)] == '0' && !row.cellEquals(whole + 1, "0"));
    if (example == null || (telling && !likely)) {
      example =
          new SampleRow(file.text().line(), List.of(row.cell(whole) + "," + row.cell(whole + 1)));
    }
    likely |= telling;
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

  /** Refuses the file if its weights are likely torn, and gives a notice if they may be. */
  void finish() {
    if (!possible || example == null || onlyTimes) {
      return;
    }
    String cells = Words.quote(example.cell(0));
    if (likely || (someRowEndsEarly && !file.options().unweighted())) {
      throw file.error(
          example.line(),
          cells
              + " may be one weight with a decimal comma, or a weight and a further column."
              + " Give --decimal comma for the first, or --decimal point for the second.");
    } else if (!file.options().unweighted()) {
      file.notice(
          cells
              + " on line "
              + example.line()
              + " is read as a weight and a further column. If it is one number, give --decimal comma.");
    }
  }
}
