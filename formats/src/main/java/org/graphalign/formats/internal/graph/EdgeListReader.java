package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.List;
import org.graphalign.api.InputException;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.layout.Dialect;
import org.graphalign.formats.internal.layout.Layout;
import org.graphalign.formats.internal.table.Dictionaries;
import org.graphalign.formats.internal.table.Header;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Separator;
import org.graphalign.formats.internal.table.SpreadsheetErrors;
import org.graphalign.formats.internal.table.Table;
import org.graphalign.formats.internal.table.Totals;
import org.graphalign.formats.internal.table.Weights;

/** Reads a table with an edge on each line, as its layout says. */
final class EdgeListReader {
  private static final int ENOUGH_ROWS = 10;
  private static final String SECOND_SIDE = "right-";

  private final InputFile file;
  private final Table table;
  private final Layout layout;
  private final Header header;
  private final GraphCollector graph;
  private final Weights weights;
  private final LayoutCheck check;
  private final SpreadsheetErrors errors = new SpreadsheetErrors();
  private final boolean dashIsGap;
  private final boolean twoSides;
  // Further columns need no heading, if every row has them.
  private final int usualWidth;
  private final boolean totalsCanBeEdge;
  private long edgeRows;
  private long rowsWithWeightCell;
  private long loneRows;
  private long rowsWithDash;

  EdgeListReader(InputFile file, Table table, Layout layout, GraphCollector graph) {
    this.file = file;
    this.table = table;
    this.layout = layout;
    this.graph = graph;
    header = layout.header();
    weights = new Weights(file, table, header);
    check = new LayoutCheck(file, table, header, graph);
    dashIsGap = layout.dialect().has(Dialect.Quirk.DASH_IS_GAP);
    twoSides = layout.dialect().has(Dialect.Quirk.TWO_SIDES);
    List<SampleRow> body =
        table.body(header.skippedRows()).stream()
            .filter(row -> !Totals.isLabel(row.cell(0)))
            .toList();
    usualWidth = body.stream().mapToInt(SampleRow::size).filter(size -> size > 1).min().orElse(0);
    totalsCanBeEdge =
        body.isEmpty()
            || (header.source() == 0
                && body.stream()
                    .anyMatch(
                        row ->
                            !Numbers.isNumber(row.cell(0))
                                && Numbers.isNumber(row.cell(header.target()))));
  }

  void read() throws IOException {
    for (Row row = table.row(); table.next(); ) {
      if (!totalsCanBeEdge && row.size() > 1 && Totals.areIn(row)) {
        Totals.report(file);
      } else if (!header.isRepeatedBy(row)) {
        readRow(row);
      }
    }
    weights.finish();
    errors.report(file, "In place of a name it makes no edge, and it is no type.");
    if (rowsWithDash > 0) {
      file.notice(
          "made no edge of " + Words.count(rowsWithDash, "row") + " with '-' for an interactor.");
    }
    if (twoSides) {
      file.notice(
          "each column numbers a side of its own, so the second's nodes are called "
              + SECOND_SIDE
              + "1 and so on.");
    }
    if (rowsWithWeightCell == 0) {
      file.describe("columns", layout.ends());
    }
    check.finish(edgeRows, loneRows);
  }

  private void readRow(Row row) {
    boolean lacksSource = isUnknown(row, header.source());
    boolean lacksTarget = isUnknown(row, header.target());
    if (lacksSource || lacksTarget) {
      rowsWithDash +=
          row.cellEquals(header.source(), "-") || row.cellEquals(header.target(), "-") ? 1 : 0;
      int other = lacksSource ? header.target() : header.source();
      if (lacksSource != lacksTarget && !row.isEmpty(other)) {
        graph.node(row, other);
      }
    } else if (row.isEmpty(header.source()) || row.isEmpty(header.target())) {
      readLoneNode(row);
    } else {
      readEdge(row);
    }
  }

  private boolean isUnknown(Row row, int cell) {
    return errors.isIn(row, cell, file) || (dashIsGap && row.cellEquals(cell, "-"));
  }

  private void readEdge(Row row) {
    int width = header.cells().size();
    if (width > 0 && row.size() > width && hasTornCell(row, width)) {
      throw file.errorHere(
          "this row has %d cells, but the header has %d. Put double quotes around a name or number that holds a %s."
              .formatted(row.size(), width, table.separator().label()));
    }
    boolean weighted = header.weight() >= 0 && !row.isEmpty(header.weight());
    if (!weighted && rowsWithWeightCell == edgeRows && mayBeCutOff()) {
      throw cutOff();
    }
    edgeRows++;
    rowsWithWeightCell += weighted ? 1 : 0;
    check.watch(row);
    if (layout.direction() >= 0) {
      graph.setDirected(row.cell(layout.direction()).equalsIgnoreCase("directed"));
    }
    if (header.type() >= 0) {
      graph.setType(errors.isIn(row, header.type(), file) ? "" : row.cell(header.type()));
    } else if (layout.typesInDictionary()) {
      graph.setType(Dictionaries.entries(row.cell(header.weight())));
    }
    double weight = weighted ? weights.ofEdge(row, header.weight()) : Weights.NONE;
    if (twoSides) {
      graph.edge(
          graph.node(row, header.source()),
          graph.node(SECOND_SIDE + row.cell(header.target())),
          weight);
    } else {
      graph.edge(row, header.source(), header.target(), weight);
    }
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
    boolean mayBeLabel =
        cell == 0
            && row.size() == 3
            && header.cells().isEmpty()
            && table.separator() == Separator.COMMA;
    if (row.isEmpty(cell)
        || mayBeLabel
        || (header.weight() >= 0 && !row.isEmpty(header.weight()))) {
      throw file.errorHere(
          "a name is missing in column %s. Fill it in, or remove the row.%s"
              .formatted(
                  header.label(header.source() + header.target() - cell),
                  mayBeLabel ? " If the row gives a node's label, give --format glasgow." : ""));
    }
    if (loneRows++ == 0 && mayBeCutOff()) {
      if (graph.ids().find(row.cell(cell)) >= 0) {
        throw cutOff();
      }
      file.notice(
          "the last line, "
              + Words.quote(row.cell(cell))
              + ", is read as an isolated node. If it is not one, the file is cut off.");
    }
    check.watchLone(row.cell(cell));
    graph.node(row, cell);
  }

  private boolean mayBeCutOff() {
    return edgeRows >= ENOUGH_ROWS && file.text().isUnterminated();
  }

  private InputException cutOff() {
    return file.errorHere(
        "the file stops in the middle of a row, so it seems cut off. Copy it again, or end the line if it is whole.");
  }
}
