package org.graphalign.formats.internal.matrix;

import java.io.IOException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.io.TextCursor;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.Separator;
import org.graphalign.formats.internal.table.Weights;

/** Reads Matrix Market and SMAT: a line of sizes, then the entries. */
public final class TextMatrixReader {
  private static final Pattern TRIPLE =
      Pattern.compile("\\s*+(\\d{1,15})\\h++(\\d{1,15})\\h++(\\S++)\\h*+(?=[\r\n]|\\z)");

  private final InputFile file;
  private final TextCursor text;
  private final Row row = new Row();
  private final Weights weights;
  private String banner = "";

  private TextMatrixReader(InputFile file) {
    this.file = file;
    text = file.text();
    weights = new Weights(file).signed();
  }

  public static boolean isMatrixMarket(String text) {
    return text.regionMatches(true, text.startsWith("%%") ? 1 : 0, "%MatrixMarket", 0, 13);
  }

  /** As in "5 5 2" above at most two triples whose indices are below 5. */
  public static boolean isSmat(String text) {
    Matcher triple = TRIPLE.matcher(text);
    if (!triple.lookingAt()
        || !triple.group(1).equals(triple.group(2))
        || !triple.group(3).matches("\\d{1,15}")) {
      return false;
    }
    long size = Long.parseLong(triple.group(1));
    long promised = Long.parseLong(triple.group(3));
    int count = 0;
    for (int at = triple.end(); triple.region(at, text.length()).lookingAt(); at = triple.end()) {
      if (++count > promised
          || Math.max(Long.parseLong(triple.group(1)), Long.parseLong(triple.group(2))) >= size) {
        return false;
      }
    }
    return count > 0;
  }

  public static Entries matrixMarket(InputFile file) throws IOException {
    return new TextMatrixReader(file).read(1);
  }

  public static Entries smat(InputFile file) throws IOException {
    return new TextMatrixReader(file).read(0);
  }

  private boolean next() throws IOException {
    while (text.nextLine()) {
      if (!row.split(text.buffer(), text.start(), text.end(), Separator.SPACE) || row.size() > 0) {
        char first = row.isEmpty(0) ? '"' : row.chars()[0];
        if (first != '%' && first != '#') {
          return true;
        } else if (banner.isEmpty()
            && text.text().toLowerCase(Locale.ROOT).contains("matrixmarket")) {
          banner = text.text().toLowerCase(Locale.ROOT);
        }
      }
    }
    return false;
  }

  private Entries read(int base) throws IOException {
    boolean found = next();
    boolean dense = banner.contains(" array");
    int sizes = dense ? 2 : 3;
    if (!found
        || row.size() != sizes
        || IntStream.range(0, sizes).anyMatch(cell -> row.digits(cell) < 0)) {
      throw file.errorHere(
          "expected the sizes, as in '"
              + (dense ? "100 100" : "100 100 250")
              + "'. If the file is a plain list of edges, give --format edges.");
    } else if (banner.contains("complex")) {
      throw file.error(1, "the matrix is complex. Save its absolute values.");
    }
    long promised =
        dense
            ? Math.min(row.digits(0), Limits.GRAPH_SIZE)
                * Math.min(row.digits(1), Limits.GRAPH_SIZE)
            : row.digits(2);
    long sizeLine = text.line();
    Limits.requirePlausible(Math.max(row.digits(0), row.digits(1)), promised);
    Entries entries =
        new Entries(
            (int) row.digits(0),
            (int) row.digits(1),
            file.options().firstIndex().orElse(base),
            banner.contains("symmetric"));
    if (dense) {
      readArray(entries);
    } else {
      readTriples(entries, base, promised, sizeLine);
    }
    weights.finish();
    return banner.contains("skew") && file.options().isGraph() ? entries.skewSymmetric() : entries;
  }

  private void readTriples(Entries entries, int base, long promised, long sizeLine)
      throws IOException {
    boolean valued = banner.contains(" real") || banner.contains(" integer") || base == 0;
    while (next()) {
      if (row.size() < (valued ? 3 : 2)) {
        throw file.errorHere(
            "expected a row, a column"
                + (valued ? " and a value" : "")
                + ", not "
                + Words.quote(text.text())
                + ". Check that the file is whole.");
      }
      entries.add(
          index(0, base, entries.rowCount()),
          index(1, base, entries.columnCount()),
          weights.parse(row, 2));
    }
    if (entries.size() != promised) {
      throw file.error(
          sizeLine,
          "the header promises "
              + promised
              + " entries, but there are "
              + entries.size()
              + ". "
              + (entries.size() < promised
                  ? "The file is cut off: copy or download it again."
                  : "Correct the header."));
    }
  }

  private int index(int cell, int base, int count) {
    long index = row.digits(cell) - base;
    if (index < 0 || index >= count) {
      throw file.errorHere(
          Words.quote(row.cell(cell))
              + " is not a "
              + (cell == 0 ? "row" : "column")
              + " from "
              + base
              + " to "
              + (count - 1 + base)
              + ". Correct it, or the sizes in the header.");
    }
    return (int) index;
  }

  private void readArray(Entries entries) throws IOException {
    for (int column = 0; column < entries.columnCount() && entries.rowCount() > 0; column++) {
      for (int index = entries.isOneTriangle() ? column : 0; index < entries.rowCount(); index++) {
        if (!next() || row.size() != 1) {
          throw file.errorHere(
              "expected one more value, on a line of its own. Check that the file is whole.");
        }
        double value = weights.parse(row, 0);
        if (value != 0) {
          entries.add(index, column, value);
        }
      }
    }
    if (next()) {
      throw file.errorHere("there are more values than the header promises. Correct the header.");
    }
  }
}
