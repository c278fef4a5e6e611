package org.graphalign.report.internal.table;

import com.google.common.collect.Lists;
import com.google.common.math.IntMath;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Rows of text under a header. Nothing in it is escaped.
 *
 * @param labelColumns how many columns, from the left, hold words; the rest hold numbers
 */
public record Table(String title, List<String> header, int labelColumns, List<List<Cell>> rows) {
  /** One entry, which may be the best of those that it competes with. */
  public record Cell(String text, boolean best) {
    static Cell of(String text) {
      return new Cell(text, false);
    }
  }

  /** Divides the rows evenly among the fewest tables that are no longer than this. */
  public List<Table> split(int mostRows) {
    int parts = IntMath.divide(rows.size(), mostRows, RoundingMode.CEILING);
    List<List<List<Cell>>> pages =
        Lists.partition(
            rows, parts == 0 ? 1 : IntMath.divide(rows.size(), parts, RoundingMode.CEILING));
    return IntStream.range(0, pages.size())
        .mapToObj(
            page ->
                new Table(
                    page == 0 ? title : title + ", continued",
                    header,
                    labelColumns,
                    pages.get(page)))
        .toList();
  }

  static List<Cell> row(String... texts) {
    return Stream.of(texts).map(Cell::of).toList();
  }

  /**
   * Tells whether a row begins a new group of rows with the same first cell, in a table that has
   * such groups.
   */
  public boolean startsGroup(int row) {
    boolean grouped = rows.stream().map(cells -> cells.get(0)).distinct().count() < rows.size();
    return grouped && row > 0 && !rows.get(row).get(0).equals(rows.get(row - 1).get(0));
  }
}
