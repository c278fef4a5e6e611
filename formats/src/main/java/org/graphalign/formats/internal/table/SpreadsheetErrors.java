package org.graphalign.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;

/** Collects the lines on which a spreadsheet wrote an error, such as #N/A, in place of a value. */
public final class SpreadsheetErrors {
  // Other languages translate the words.
  private static final Pattern ERROR =
      Pattern.compile("#(N/[ADB]|NV|NB|Н/Д|GETTING_DATA|¡?¿?\\p{Lu}{3,}+(/0)?[!?])");
  private static final int MOST_LISTED = 10;

  private final List<String> lines = new ArrayList<>();
  private String example = "";
  private long count;
  private long latest;

  public static boolean isOne(String cell) {
    return ERROR.matcher(cell).matches();
  }

  /** Tells whether a cell holds an error, and if so notes its line. */
  public boolean isIn(Row row, int cell, InputFile file) {
    if (row.isEmpty(cell) || row.chars()[row.start(cell)] != '#' || !isOne(row.cell(cell))) {
      return false;
    }
    example = row.cell(cell);
    if (latest != file.text().line() && count++ < MOST_LISTED) {
      lines.add(String.valueOf(file.text().line()));
    }
    latest = file.text().line();
    return true;
  }

  public void report(InputFile file, String consequence) {
    if (count > 0) {
      file.notice(
          "a spreadsheet's error, such as %s, is on %s %s%s. %s"
              .formatted(
                  Words.quote(example),
                  count == 1 ? "line" : "lines",
                  String.join(", ", lines),
                  count > MOST_LISTED ? " and " + (count - MOST_LISTED) + " more" : "",
                  consequence));
    }
  }
}
