package org.graphalign.formats.internal.graph;

import java.io.IOException;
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
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Table;

/**
 * Tables with a node and then its neighbours on each line: adjacency lists, and SIF and triples,
 * which have the kind of link between.
 */
final class NeighbourLists {
  private static final Pattern SIF_RELATION =
      Pattern.compile("pp|pd|pr|rc|cr|gl|pm|mp|interacts( with|_with|-with)?");

  private NeighbourLists() {}

  /** Returns the rows of edges if each has a word between its ends, and else none. */
  private static List<SampleRow> rowsWithMiddle(Table table) {
    List<SampleRow> rows = table.sample().stream().filter(row -> row.size() > 1).toList();
    return rows.isEmpty()
            || rows.stream().anyMatch(row -> row.size() == 2)
            || ColumnNames.ends(rows.get(0).cells()).isPresent()
        ? List.of()
        : rows;
  }

  static boolean isSif(Table table) {
    List<SampleRow> rows = rowsWithMiddle(table);
    return !rows.isEmpty() && column(rows, 1).stream().allMatch(SIF_RELATION.asMatchPredicate());
  }

  /**
   * Tells whether the second column holds a few words that are no node's name, between columns that
   * share names.
   */
  static boolean isTriples(Table table) {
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
  static boolean isAdjacencyList(Table table) {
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
  static void checkEdgeRows(InputFile file, List<SampleRow> rows) {
    Set<String> heads = column(rows, 0);
    List<String> further = rows.stream().flatMap(row -> row.cells().stream().skip(2)).toList();
    boolean numbered = heads.stream().allMatch(Numbers::isNumber);
    if (further.isEmpty()
        || heads.size() < rows.size()
        || rows.stream().anyMatch(row -> Set.copyOf(row.cells()).size() < row.size())
        || !further.stream().allMatch(cell -> numbered ? cell.matches("\\d+") : isWord(cell))) {
      return;
    }
    boolean ragged = rows.stream().anyMatch(row -> row.size() != rows.get(0).size());
    Set<String> seconds = column(rows, 1);
    boolean namesGoOn =
        numbered
            ? heads.containsAll(further) && (ragged || isMutual(rows))
            : further.stream().anyMatch(cell -> heads.contains(cell) || seconds.contains(cell));
    if (namesGoOn) {
      throw ambiguity(file, rows);
    } else if (ragged || !numbered) {
      file.notice(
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

  static InputException ambiguity(InputFile file, List<SampleRow> rows) {
    return file.error(
        rows.get(0).line(),
        "each row may be a node with all its neighbours, or one edge with further columns. Give --format adjlist or --format edges.");
  }

  private static Set<String> column(List<SampleRow> rows, int column) {
    return rows.stream().map(row -> row.cell(column)).collect(Collectors.toSet());
  }

  static void read(InputFile file, Table table, GraphCollector graph, Format format)
      throws IOException {
    boolean triples = format == Format.TRIPLES;
    int firstNeighbour = format == Format.ADJLIST ? 1 : 2;
    List<String> first = table.sample().isEmpty() ? List.of() : table.sample().get(0).cells();
    if (ColumnNames.ends(first).filter(ColumnNames.Ends::certain).isPresent()
        || (firstNeighbour > 1
            && first.size() == 3
            && ColumnNames.isType(first.get(1))
            && ColumnNames.ends(first).isPresent())) {
      table.skip(1);
    }
    graph.setDirected(triples);
    Row row = table.row();
    while (table.next()) {
      if (row.size() > 1 && row.size() <= firstNeighbour) {
        throw file.errorHere(
            "expected a node, a kind of link and another node. Check that the file is whole, or give --format edges.");
      }
      int node = graph.node(row, 0);
      if (firstNeighbour > 1) {
        graph.setType(row.cell(1));
      }
      for (int cell = firstNeighbour; cell < (triples ? 3 : row.size()); cell++) {
        if (!row.isEmpty(cell)) {
          graph.edge(node, graph.node(row, cell), 1);
        }
      }
    }
  }
}
