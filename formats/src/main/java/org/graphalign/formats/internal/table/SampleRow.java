package org.graphalign.formats.internal.table;

import java.util.List;

/** One of a table's first rows, kept for working out its layout. */
public record SampleRow(long line, List<String> cells) {
  /** Returns the cell, which is empty beyond the row's end. */
  public String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the cells of one column of some rows, without the empty ones. */
  public static List<String> column(List<SampleRow> rows, int column) {
    return rows.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
  }

  public static int widest(List<SampleRow> rows) {
    return rows.stream().mapToInt(SampleRow::size).max().orElse(0);
  }

  public String text() {
    return String.join(" ", cells);
  }

  public int size() {
    return cells.size();
  }
}
