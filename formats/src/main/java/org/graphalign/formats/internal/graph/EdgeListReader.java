package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphalign.api.InputException;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.table.ColumnChooser;
import org.graphalign.formats.internal.table.ColumnNames;
import org.graphalign.formats.internal.table.Header;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Separator;
import org.graphalign.formats.internal.table.Table;
import org.graphalign.formats.internal.table.Weights;
import org.jspecify.annotations.Nullable;

/** Reads a table with an edge on each line, and then checks its guesses against the whole of it. */
final class EdgeListReader {
  private static final int ENOUGH_ROWS = 10;
  private static final String GAP = "-";
  private static final List<String> BIOGRID_KEYS =
      List.of("biogridinteractionid", "biogrididinteractora");
  private static final Pattern ANY_SEPARATOR = Pattern.compile("[ \\t,;]+");

  private final InputFile file;
  private final Table table;
  private final GraphCollector graph;
  private final Header header;
  private final Weights weights;
  private final RowTypes types;
  private final ColumnRoles roles;
  // BioGRID writes "-" for an id that an interactor lacks.
  private final boolean isBioGrid;
  // Further columns need no heading, if every row has them.
  private final int usualWidth;
  private long edgeRows;
  private long weightedRows;
  private long loneRows;
  private long rowsWithGap;
  private @Nullable SampleRow loneRowInParts;

  EdgeListReader(InputFile file, Table table, GraphCollector graph) throws IOException {
    this.file = file;
    this.table = table;
    this.graph = graph;
    header = ColumnChooser.choose(file, table, name -> false);
    weights = new Weights(file, table, header);
    types = new RowTypes(file, table, header, graph);
    roles = new ColumnRoles(file, isByPosition() ? body() : List.of());
    isBioGrid = header.cells().stream().map(ColumnNames::key).anyMatch(BIOGRID_KEYS::contains);
    usualWidth =
        table.sample().stream()
            .skip(header.skippedRows())
            .mapToInt(SampleRow::size)
            .filter(size -> size > 1)
            .min()
            .orElse(0);
  }

  private boolean isByPosition() {
    return header.cells().isEmpty()
        && file.options().format().isEmpty()
        && file.options().columns().isEmpty()
        && header.type() < 0;
  }

  private List<SampleRow> body() {
    return table.sample().subList(header.skippedRows(), table.sample().size());
  }

  void read() throws IOException {
    if (isByPosition()) {
      NeighbourLists.checkEdgeRows(file, body());
    }
    Row row = table.row();
    while (table.next()) {
      if (header.isRepeatedBy(row)) {
        continue;
      }
      if (row.isEmpty(header.source()) || row.isEmpty(header.target())) {
        readLoneNode(row);
      } else if (isBioGrid
          && (row.cellEquals(header.source(), GAP) || row.cellEquals(header.target(), GAP))) {
        rowsWithGap++;
        IntStream.of(header.source(), header.target())
            .filter(cell -> !row.cellEquals(cell, GAP))
            .forEach(cell -> graph.node(row, cell));
      } else {
        readEdge(row);
      }
    }
    weights.finish();
    roles.finish();
    if (isBioGrid && file.options().columns().isEmpty()) {
      noteBioGridNames();
    }
    if (rowsWithGap > 0) {
      file.notice(
          "made no edge of " + Words.count(rowsWithGap, "row") + " with '-' for an interactor.");
    }
    if (edgeRows == 0 && loneRows > 0) {
      file.notice(
          "there are no edges: each line is read as one name. Two names need a tab, a comma, a semicolon or a space between them.");
    }
    if (weightedRows == 0) {
      file.describe(
          "columns", header.label(header.source()) + " and " + header.label(header.target()));
    } else if (weightedRows < edgeRows) {
      file.notice(Words.count(edgeRows - weightedRows, "edge") + " without a weight got weight 1.");
    }
    if (table.leadingComments().stream()
        .anyMatch(line -> line.matches("\\W*(asym |Directed graph(?! \\(each unordered)).*"))) {
      graph.markDirected();
    }
    if (table.leadingComments().stream().anyMatch(line -> line.startsWith("% bip "))) {
      file.notice(
          "KONECT marks this graph as bipartite, and numbers each side from 1. Equal numbers are read as one node: rename one side.");
    }
    checkComments();
    checkLoneRow();
    if (file.options().header().isEmpty()) {
      checkFirstRow();
    }
  }

  private void noteBioGridNames() {
    int first = ColumnNames.indexOf("Official Symbol Interactor A", header.cells());
    int second = ColumnNames.indexOf("Official Symbol Interactor B", header.cells());
    boolean hasOtherSymbols = first >= 0 && second >= 0 && first != header.source();
    file.notice(
        "the nodes go by "
            + header.label(header.source())
            + " and its partner."
            + (hasOtherSymbols
                ? " For gene symbols, give --columns " + (first + 1) + "," + (second + 1) + "."
                : ""));
  }

  private void readEdge(Row row) {
    int width = header.cells().size();
    if (width > 0 && row.size() > width && hasTornCell(row, width)) {
      throw file.errorHere(
          "this row has "
              + row.size()
              + " cells, but the header has "
              + width
              + ". Put double quotes around a name or number that holds a "
              + table.separator().label()
              + ".");
    }
    boolean weighted = header.weight() >= 0 && !row.isEmpty(header.weight());
    boolean gap = weighted && !header.cells().isEmpty() && row.cellEquals(header.weight(), GAP);
    if (!weighted
        && edgeRows >= ENOUGH_ROWS
        && weightedRows == edgeRows
        && file.text().isUnterminated()) {
      throw cutOff();
    }
    edgeRows++;
    types.apply(row);
    roles.watch(row);
    weighted &= !gap;
    weightedRows += weighted ? 1 : 0;
    graph.edge(
        row, header.source(), header.target(), weighted ? weights.parse(row, header.weight()) : 1);
  }

  /** Tells whether a row is wider than the header because a cell that is used has been split. */
  private boolean hasTornCell(Row row, int width) {
    if (header.lastColumn() == width - 1) {
      return row.size() > usualWidth && !(row.size() == width + 1 && weights.spansTwoCells(row));
    }
    return header.weight() >= 0
        && header.weight() < width - 1
        && table.separator() == Separator.COMMA
        && file.options().decimalComma().orElse(true)
        && row.digits(header.weight()) >= 0
        && row.digits(header.weight() + 1) >= 0;
  }

  private void readLoneNode(Row row) {
    int cell = row.isEmpty(header.source()) ? header.target() : header.source();
    if (row.isEmpty(cell) || (header.weight() >= 0 && !row.isEmpty(header.weight()))) {
      throw file.errorHere(
          "a name is missing in column "
              + header.label(header.source() + header.target() - cell)
              + ". Fill it in, or remove the row.");
    }
    if (loneRows++ == 0 && edgeRows >= ENOUGH_ROWS && file.text().isUnterminated()) {
      if (graph.ids().find(row.cell(cell)) >= 0) {
        throw cutOff();
      }
      file.notice(
          "the last line, "
              + Words.quote(row.cell(cell))
              + ", is read as an isolated node. If it is not one, the file is cut off.");
    }
    if (loneRowInParts == null) {
      List<String> parts = List.of(ANY_SEPARATOR.split(row.cell(cell), 3));
      loneRowInParts = parts.size() > 1 ? new SampleRow(file.text().line(), parts) : null;
    }
    graph.node(row, cell);
  }

  private void checkLoneRow() {
    if (loneRowInParts != null
        && loneRowInParts.cells().stream().limit(2).anyMatch(name -> graph.ids().find(name) >= 0)) {
      file.notice(
          "line "
              + loneRowInParts.line()
              + " is read as one isolated node. If it is an edge, put a "
              + table.separator().label()
              + " between its names.");
    }
  }

  private InputException cutOff() {
    return file.errorHere(
        "the file stops in the middle of a row, so it seems cut off. Copy it again, or end the line if it is whole.");
  }

  private void checkComments() {
    SampleRow comment = table.rowLikeComment().orElse(null);
    if (comment == null || file.options().comments().isPresent()) {
      return;
    }
    String mark = comment.cell(0).substring(0, 1);
    if (IntStream.range(0, graph.ids().size())
        .anyMatch(node -> graph.ids().name(node).startsWith(mark))) {
      throw file.error(
          comment.line(),
          Words.quote(comment.cell(0))
              + " may start a comment, or be a name like others in this file."
              + " Give --comments none, or --comments '"
              + mark
              + "'.");
    } else if (comment.line() > table.sample().get(0).line()) {
      file.notice(
          "line "
              + comment.line()
              + " is read as a comment. If "
              + Words.quote(comment.cell(0))
              + " is a name, give --comments none.");
    }
  }

  private void checkFirstRow() {
    if (header.guessed()) {
      for (int column : new int[] {header.source(), header.target()}) {
        if (column < header.cells().size() && graph.ids().find(header.cells().get(column)) >= 0) {
          throw file.error(
              table.sample().get(header.skippedRows() - 1).line(),
              "this looks like a header, but "
                  + header.label(column)
                  + " is also a node. Give --header yes or --header no.");
        }
      }
    }
    if (!header.cells().isEmpty()
        || edgeRows < 2
        || table.sample().size() <= header.skippedRows()) {
      return;
    }
    SampleRow first = table.sample().get(header.skippedRows());
    if (isCounts(first) && edgeRows <= ENOUGH_ROWS) {
      // So few small numbers often fit by chance.
      file.notice(
          "line "
              + first.line()
              + ", "
              + Words.quote(String.join(" ", first.cells()))
              + ", is read as an edge. If it gives the numbers of nodes and edges, give --header yes.");
    } else if (isCounts(first)) {
      throw file.error(
          first.line(),
          Words.quote(String.join(" ", first.cells()))
              + " may be data, or the numbers of nodes and edges. Give --header yes to pass over it, or --header no.");
    } else if (first.size() == 1 && loneRows <= 2) {
      file.notice(
          "line "
              + first.line()
              + ", "
              + Words.quote(first.cell(0))
              + ", is read as an isolated node. If it is a title or a count, give --header yes.");
    } else if (first.size() > 1
        && standsApart(first.cell(header.source()))
        && standsApart(first.cell(header.target()))) {
      file.notice(
          "line "
              + first.line()
              + ", "
              + Words.list(first.cells())
              + ", is read as an edge, which touches no other. If it is a header or a title, give --header yes.");
    }
  }

  private boolean standsApart(String name) {
    return !Numbers.isNumber(name) && graph.hasDegree(graph.ids().find(name), 1);
  }

  private boolean isCounts(SampleRow first) {
    if (first.size() < 2
        || first.size() > 3
        || !first.cells().stream().allMatch(cell -> cell.matches("\\d{1,9}"))) {
      return false;
    }
    long nodes = Long.parseLong(first.cell(0));
    boolean countsNodes = nodes >= graph.ids().size() - 2 && nodes <= 2L * graph.ids().size();
    return countsNodes
        && Long.parseLong(first.cell(first.size() - 1)) == edgeRows - 1
        && (first.size() == 2 || first.cell(0).equals(first.cell(1)));
  }
}
