package org.graphalign.formats.internal.graph;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.SampleRow;

/**
 * Watches a table without a header for a third column that holds nodes, as in a knowledge graph's
 * triples or a multiplex network's "layer node node". The first rows cannot show that, since a
 * sorted list of edges starts with few sources too.
 */
final class ColumnRoles {
  private static final int FEWEST_NODES = 6;
  // With so many values in both of the first columns, neither holds types.
  private static final int MOST_TYPES = 20_000;

  private final InputFile file;
  // The hashes of the values in each of the first three columns.
  private final List<IntSet> values =
      List.of(new IntOpenHashSet(), new IntOpenHashSet(), new IntOpenHashSet());
  // What --columns would end in.
  private final String weight;
  private final boolean thirdHoldsCodes;
  private boolean watching;

  /** Takes the first rows of a table whose columns were chosen by position, or none. */
  ColumnRoles(InputFile file, List<SampleRow> rows) {
    this.file = file;
    Set<String> thirds = rows.stream().map(row -> row.cell(2)).collect(Collectors.toSet());
    watching =
        thirds.size() >= FEWEST_NODES
            && thirds.stream()
                .noneMatch(
                    cell ->
                        cell.startsWith("{") || (Numbers.isNumber(cell) && !cell.matches("\\d+")));
    // In "node layer node layer weight", the fourth is a layer too.
    int last =
        rows.stream().allMatch(row -> row.size() == 5)
                && 2 * rows.stream().filter(row -> row.cell(1).equals(row.cell(3))).count()
                    > rows.size()
            ? 4
            : 3;
    weight =
        rows.stream().allMatch(row -> Numbers.isNumber(row.cell(last))) ? "," + (last + 1) : "";
    thirdHoldsCodes =
        thirds.containsAll(List.of("0", "1", "2"))
            && thirds.stream().allMatch(cell -> cell.matches("\\d*"));
  }

  void watch(Row row) {
    if (!watching || row.isEmpty(2)) {
      return;
    }
    for (int column = 0; column < values.size(); column++) {
      int hash = 0;
      for (int at = row.start(column); at < row.end(column); at++) {
        hash = 31 * hash + row.chars()[at];
      }
      values.get(column).add(hash);
    }
    watching = Math.min(count(0), count(1)) <= MOST_TYPES;
  }

  private int count(int column) {
    return values.get(column).size();
  }

  private long shared(int one, int other) {
    return values.get(one).intStream().filter(values.get(other)::contains).count();
  }

  /** Tells whether a column has few values, and the other of the first two has the third's. */
  private boolean holdsTypes(int column) {
    int nodes = Math.min(count(1 - column), count(2));
    return nodes >= FEWEST_NODES
        && 2 * count(column) <= nodes
        && 3 * shared(1 - column, 2) >= nodes;
  }

  void finish() {

    String taken = "columns 1 and 2 are read as the two ends, but ";
    if (watching && holdsTypes(1)) {
      file.notice(
          taken
              + "the rows look like triples of head, relation and tail. If they are, give --columns 1,3"
              + weight
              + " --type-column 2.");
    } else if (watching && holdsTypes(0)) {
      file.notice(
          taken
              + "the rows look like a layer and two nodes. If they are, give --columns 2,3"
              + weight
              + " --type-column 1.");
    } else if (watching
        && 2 * shared(1, 2) > Math.max(count(1), count(2))
        && 4 * shared(0, 1) < count(1)) {
      file.notice(
          taken
              + "it is columns 2 and 3 that have names in common. If column 1 holds times or row numbers, give --columns 2,3.");
    } else if (thirdHoldsCodes) {
      file.notice(
          "column 3 is read as weights, but counts from 0. If it holds relations or other types, give --type-column 3.");
    }
  }
}
