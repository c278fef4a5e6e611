package org.graphalign.formats.internal.layout;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.table.ColumnNames;
import org.graphalign.formats.internal.table.Header;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Table;

/** Finds an adjacency matrix that is written out in full, and any names along its top and side. */
final class MatrixFrame {
  // A narrower table may well be a few edges with further columns.
  private static final int WIDE = 9;

  private final Table table;
  private final List<SampleRow> rows;
  // Each is 1 where there are names, and else 0.
  private final int top;
  private final int side;
  private final int size;

  MatrixFrame(Table table) {
    this.table = table;
    rows = table.sample();
    side = hasNamesOnBothSides() ? 1 : 0;
    top = side == 1 || (rows.size() > 1 && !isNumeric(rows.get(0), 0)) ? 1 : 0;
    size = rows.isEmpty() ? 0 : rows.get(top).size() - side;
  }

  private boolean hasNamesOnBothSides() {
    if (rows.size() < 2) {
      return false;
    }
    SampleRow first = rows.get(0);
    int shift = rows.get(1).size() - first.size();
    Set<String> names = new HashSet<>(first.cells());
    List<String> heads =
        rows.stream().skip(1).map(row -> row.cell(0)).distinct().filter(names::contains).toList();
    return (shift == 1 || (shift == 0 && !Numbers.isNumber(first.cell(0))))
        && names.size() == first.size()
        && 2 * heads.size() >= rows.size();
  }

  private static boolean isNumeric(SampleRow row, int from) {
    return row.cells().stream().skip(from).allMatch(Numbers::isNumberLike);
  }

  /** Tells whether the table can hardly be anything else. */
  boolean isCertain() {
    int height = rows.size() - top;
    if (size < 2
        || height > size
        || !rows.stream()
            .skip(top)
            .allMatch(row -> row.size() == size + side && isNumeric(row, side))) {
      return false;
    } else if (side == 1 || !table.sampleIsWhole()) {
      return size > 2 && (side == 1 || isMostlyZeros());
    }
    return height == size
        && size > 2
        && (top == 0 || rows.get(0).size() == size)
        && (size >= WIDE || isSymmetricWithoutLoops());
  }

  /** Tells whether the rows are those of a matrix, although the top or the size is not. */
  boolean isPossible() {
    SampleRow middle = rows.isEmpty() ? null : rows.get(rows.size() / 2);
    return middle != null
        && middle.size() >= WIDE
        && rows.size() <= middle.size() + ColumnNames.MOST_TITLE_LINES
        && middle.cells().stream().filter(Numbers::isNumberLike).count() >= middle.size() - 1
        && isMostlyZeros();
  }

  private boolean isMostlyZeros() {
    List<String> seconds = rows.stream().map(row -> row.cell(1)).toList();
    return 3L * seconds.stream().filter(MatrixFrame::isZero).count() > seconds.size();
  }

  private static boolean isZero(String cell) {
    return cell.matches("0([.,]0*([eE]\\+00)?)?");
  }

  private boolean isSymmetricWithoutLoops() {
    return IntStream.range(0, size * size)
            .allMatch(at -> cell(at / size, at % size).equals(cell(at % size, at / size)))
        && IntStream.range(0, size).allMatch(at -> isZero(cell(at, at)));
  }

  private String cell(int row, int column) {
    return rows.get(top + row).cell(side + column);
  }

  /** Returns the nodes' names as a header. Its source is the column that repeats them, or -1. */
  Header header(InputFile file) {
    if (top == 1 && rows.get(0).size() < size) {
      throw file.error(
          rows.get(0).line(),
          "expected a name for each of the " + size + " columns. Add them, or remove this line.");
    }
    int first = file.options().firstIndex().orElse(0);
    List<String> names =
        IntStream.range(0, size)
            .mapToObj(
                node ->
                    top == 1
                        ? rows.get(0).cell(rows.get(0).size() - size + node)
                        : String.valueOf(node + first))
            .toList();
    return Header.of(top, names, false).withEnds(side - 1, -1);
  }
}
