package org.graphalign.formats.internal.layout;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphalign.api.InputException;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.table.ColumnNames;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Table;

/** Tells what a row of a table is: an edge, a triple, a list of neighbours or a row of a matrix. */
final class Shapes {
  private static final Pattern SIF_RELATION =
      Pattern.compile("pp|pd|pr|rc|cr|gl|pm|mp|interacts( with|_with|-with)?");

  private Shapes() {}

  static Layout.Shape recognise(InputFile file, Table table, List<String> remarks) {
    MatrixFrame matrix = new MatrixFrame(table);
    if (!file.options().columns().isEmpty() || file.options().typeColumn().isPresent()) {
      return Layout.Shape.EDGES;
    } else if (matrix.isCertain()) {
      remarks.add("read as an adjacency matrix. If it is a list of edges, give --format edges.");
      return Layout.Shape.MATRIX;
    } else if (matrix.isPossible()) {
      throw file.error(
          table.sample().get(0).line(),
          "this looks like an adjacency matrix, but is not square with at most one row and one column of names. Correct it and give --format matrix, or give --format edges.");
    }
    ForeignLayouts.refuse(file, table.sample());
    if (isSif(table)) {
      remarks.add(
          "read as SIF, with the kind of link in the second column. If that holds nodes, give --format edges.");
      return Layout.Shape.SIF;
    } else if (isTriples(table)) {
      remarks.add(
          "read as directed triples, with the relation in the second column. If that holds nodes, give --format edges; to drop the direction, --undirected.");
      return Layout.Shape.TRIPLES;
    } else if (isAdjacencyList(table)) {
      throw ambiguity(file, table.sample());
    }
    return Layout.Shape.EDGES;
  }

  /** Returns the rows of edges if each has a word between its ends, and else none. */
  private static List<SampleRow> rowsWithMiddle(Table table) {
    List<SampleRow> rows = table.sample().stream().filter(row -> row.size() > 1).toList();
    return rows.isEmpty()
            || rows.stream().anyMatch(row -> row.size() == 2)
            || ColumnNames.ends(rows.get(0).cells()).isPresent()
        ? List.of()
        : rows;
  }

  private static boolean isSif(Table table) {
    List<SampleRow> rows = rowsWithMiddle(table);
    return !rows.isEmpty() && column(rows, 1).stream().allMatch(SIF_RELATION.asMatchPredicate());
  }

  /**
   * Tells whether the second column holds a few words that are no node's name, between columns that
   * share names.
   */
  private static boolean isTriples(Table table) {
    List<SampleRow> rows = rowsWithMiddle(table);
    Set<String> sources = column(rows, 0);
    Set<String> relations = column(rows, 1);
    return 3 * relations.size() <= rows.size()
        && relations.stream().noneMatch(Numbers::isNumberLike)
        && rows.stream().allMatch(row -> row.size() == 3)
        && Collections.disjoint(sources, relations)
        && !Collections.disjoint(sources, column(rows, 2));
  }

  /**
   * Tells whether the rows are of many lengths, each about a node of its own, and go on with names
   * of nodes.
   */
  private static boolean isAdjacencyList(Table table) {
    List<SampleRow> rows = table.sample();
    Set<String> heads = column(rows, 0);
    return heads.size() == rows.size()
        && rows.stream().mapToInt(SampleRow::size).filter(size -> size > 1).distinct().count() > 2
        && rows.stream().flatMap(row -> row.cells().stream().skip(2)).anyMatch(heads::contains);
  }

  /**
   * Looks again at the rows of an edge list without a header, for lists of neighbours that are too
   * short or too even to show in the rows' lengths.
   */
  static void requireNoNeighbours(InputFile file, List<SampleRow> rows, List<String> remarks) {
    Set<String> heads = column(rows, 0);
    List<String> further = rows.stream().flatMap(row -> row.cells().stream().skip(2)).toList();
    boolean numbered = heads.stream().allMatch(Numbers::isNumber);
    if (further.isEmpty()
        || rows.stream().anyMatch(row -> row.size() > 2 && row.cell(1).isEmpty())
        || heads.size() < rows.size()
        || rows.stream().anyMatch(row -> Set.copyOf(row.cells()).size() < row.size())
        || !further.stream().allMatch(cell -> numbered ? cell.matches("\\d+") : isWord(cell))) {
      return;
    }
    boolean ragged =
        rows.stream().anyMatch(row -> row.size() > 1 && row.size() < SampleRow.widest(rows));
    Set<String> seconds = column(rows, 1);
    boolean namesGoOn =
        numbered
            ? heads.containsAll(further) && isMutual(rows)
            : further.stream().anyMatch(cell -> heads.contains(cell) || seconds.contains(cell));
    if (namesGoOn || ragged) {
      throw ambiguity(file, rows);
    } else if (!numbered) {
      remarks.add(
          "each row is read as one edge, so "
              + Words.quote(further.get(0))
              + " is no neighbour. If the rows list a node and its neighbours, give --format adjlist.");
    }
  }

  private static boolean isWord(String cell) {
    return !Numbers.isNumberLike(cell) && !cell.startsWith("{");
  }

  /** Tells whether each node is in the row of every node in its own. */
  private static boolean isMutual(List<SampleRow> rows) {
    Set<List<String>> links =
        rows.stream()
            .flatMap(row -> row.cells().stream().skip(1).map(cell -> List.of(row.cell(0), cell)))
            .collect(Collectors.toSet());
    return links.stream().allMatch(link -> links.contains(List.of(link.get(1), link.get(0))));
  }

  private static InputException ambiguity(InputFile file, List<SampleRow> rows) {
    return file.error(
        rows.stream().filter(row -> row.size() > 2).findFirst().orElse(rows.get(0)).line(),
        "each row may be a node with all its neighbours, or one edge with further columns. Give --format adjlist or --format edges.");
  }

  private static Set<String> column(List<SampleRow> rows, int column) {
    return rows.stream().map(row -> row.cell(column)).collect(Collectors.toSet());
  }
}
