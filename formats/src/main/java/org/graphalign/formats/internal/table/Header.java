package org.graphalign.formats.internal.table;

import java.util.List;
import org.graphalign.common.internal.text.Words;

/**
 * What stands above a table's data, and which column holds what. A role that no column has is -1.
 *
 * @param skippedRows the rows of title and header
 * @param cells the header, which is empty if there is none
 * @param guessed whether the header's words could also be the names of nodes
 */
public record Header(
    int skippedRows,
    List<String> cells,
    int source,
    int target,
    int weight,
    int type,
    boolean guessed) {
  /** Returns the top of a table whose first two columns hold the names. */
  public static Header of(int skippedRows, List<String> cells, boolean guessed) {
    return new Header(skippedRows, cells, 0, 1, -1, -1, guessed);
  }

  public Header withEnds(int first, int second) {
    return new Header(skippedRows, cells, first, second, weight, type, guessed);
  }

  public Header withWeight(int column) {
    return new Header(skippedRows, cells, source, target, column, type, guessed);
  }

  public Header withType(int column) {
    return new Header(
        skippedRows, cells, source, target, weight == column ? -1 : weight, column, guessed);
  }

  /** Tells whether the row is the header again, as in files that were joined. */
  public boolean isRepeatedBy(Row row) {
    return !guessed
        && Math.max(source, target) < cells.size()
        && row.cellEquals(source, cells.get(source))
        && row.cells().equals(cells);
  }

  public int lastColumn() {
    return Math.max(weight, Math.max(source, target));
  }

  /** Returns a column's heading, which is empty if it has none. */
  public String heading(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** Returns the column's name, or else its number from 1. */
  public String label(int column) {
    return heading(column).isEmpty() ? String.valueOf(column + 1) : Words.quote(heading(column));
  }
}
