package org.graphalign.formats.internal.table;

import java.util.List;
import java.util.stream.IntStream;
import org.graphalign.common.internal.text.Words;

/**
 * What stands above a table's data, and which columns hold the two names and the weight.
 *
 * @param skippedRows the rows of title and header
 * @param cells the header, which is empty if there is none
 * @param weight the weight's column, or -1
 * @param type the column of the edge's type, or -1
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
  /** Tells whether the row is the header again, as in files that were joined. */
  public boolean isRepeatedBy(Row row) {
    return !guessed
        && Math.max(source, target) < cells.size()
        && row.cellEquals(source, cells.get(source))
        && row.cells().equals(cells);
  }

  /** Tells whether the rows are a knowledge graph's: a head, a relation and a tail. */
  public boolean isTriple() {
    if (type < 0) {
      return false;
    }
    boolean between = source < type && type < target;
    return Math.max(source, type) >= cells.size()
        ? between
        : ColumnNames.key(cells.get(source)).matches("(head|subject).*")
            || (between && ColumnNames.key(cells.get(type)).matches("(relation|predicate).*"));
  }

  /** Returns the column in which Gephi says whether each edge is directed, or -1. */
  public int direction(Table table) {
    List<SampleRow> body = table.sample().subList(skippedRows, table.sample().size());
    return IntStream.range(0, cells.size())
        .filter(column -> ColumnNames.key(cells.get(column)).equals("type"))
        .filter(column -> body.stream().anyMatch(row -> ColumnNames.isDirection(row.cell(column))))
        .findFirst()
        .orElse(-1);
  }

  public int lastColumn() {
    return Math.max(weight, Math.max(source, target));
  }

  /** Returns the column's name, or else its number from 1. */
  public String label(int column) {
    return column < cells.size() && !cells.get(column).isEmpty()
        ? Words.quote(cells.get(column))
        : String.valueOf(column + 1);
  }
}
