package org.graphalign.formats.internal.graph;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.layout.Layouts;
import org.graphalign.formats.internal.table.ColumnNames;
import org.graphalign.formats.internal.table.Header;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Separator;
import org.graphalign.formats.internal.table.Table;
import org.jspecify.annotations.Nullable;

/**
 * Holds a layout that was guessed from the first rows against all that a list of edges turns out to
 * have.
 */
final class LayoutCheck {
  // So few small numbers often fit a line of counts by chance.
  private static final int FEW_EDGES = 10;
  private static final Pattern ANY_SEPARATOR = Pattern.compile("[ \\t,;]+");

  private final InputFile file;
  private final Table table;
  private final Header header;
  private final GraphCollector graph;
  private final List<SampleRow> body;
  private final ColumnRoles roles;
  private @Nullable SampleRow loneRowInParts;

  LayoutCheck(InputFile file, Table table, Header header, GraphCollector graph) {
    this.file = file;
    this.table = table;
    this.header = header;
    this.graph = graph;
    body = table.body(header.skippedRows());
    roles = new ColumnRoles(file, Layouts.isByPosition(file.options(), header) ? body : List.of());
  }

  void watch(Row edge) {
    roles.watch(edge);
  }

  void watchLone(String name) {
    List<String> parts = List.of(ANY_SEPARATOR.split(name, 3));
    if (loneRowInParts == null && parts.size() > 1 && file.text().text().strip().equals(name)) {
      loneRowInParts = new SampleRow(file.text().line(), parts);
    }
  }

  void finish(long edgeRows, long loneRows) {
    roles.finish();
    if (edgeRows == 0 && loneRows > 0) {
      file.notice(
          "there are no edges: each line is read as one name. Two names need a tab, a comma, a semicolon or a space between them.");
    }
    if (file.options().comments().isEmpty()) {
      checkComments();
    }
    if (file.options().separator().isEmpty()
        && loneRowInParts != null
        && loneRowInParts.cells().stream().limit(2).anyMatch(this::isNode)) {
      throw file.error(
          loneRowInParts.line(),
          "this line may be an edge, or one isolated node. If it is an edge, put a %1$s between its names; if not, give --separator %1$s."
              .formatted(table.separator().label()));
    }
    if (file.options().header().isEmpty() && header.guessed()) {
      checkHeader();
    } else if (file.options().header().isEmpty() && header.cells().isEmpty() && edgeRows >= 2) {
      checkFirstRow(body.get(0), edgeRows, loneRows);
    }
  }

  private boolean isNode(String name) {
    return graph.ids().find(name) >= 0;
  }

  /**
   * Among numbered nodes, "#1 2" is an edge that was struck out. Elsewhere it may be a hashtag's.
   */
  private void checkComments() {
    List<SampleRow> doubtful =
        table.commentsLikeRows().stream()
            .filter(row -> ColumnNames.ends(row.cells()).isEmpty())
            .toList();
    if (doubtful.isEmpty() || body.isEmpty()) {
      return;
    }
    SampleRow first = doubtful.get(0);
    String mark = first.cell(0).substring(0, 1);
    boolean numbered = SampleRow.column(body, 0).stream().allMatch(Numbers::isNumber);
    boolean amongRows = doubtful.get(doubtful.size() - 1).line() > body.get(0).line();
    boolean likeData =
        doubtful.stream()
            .flatMap(row -> row.cells().stream().skip(1))
            .anyMatch(cell -> isNode(cell) || (first.size() > 2 && Numbers.isNumber(cell)));
    boolean manyAbove = doubtful.size() > 1 && table.separator() != Separator.SPACE;
    if ((!numbered && (amongRows || likeData || manyAbove))
        || IntStream.range(0, graph.ids().size())
            .anyMatch(node -> graph.ids().name(node).startsWith(mark))) {
      throw file.error(
          first.line(),
          "%s may start a comment, or be a name in a row like the others. Give --comments none, or --comments '%s'."
              .formatted(Words.quote(first.cell(0)), mark));
    } else if (amongRows || !numbered) {
      file.notice(
          "line %d is read as a comment. If %s is a name, give --comments none."
              .formatted(first.line(), Words.quote(first.cell(0))));
    }
  }

  private void checkHeader() {
    for (int column : new int[] {header.source(), header.target()}) {
      if (isNode(header.heading(column))) {
        throw file.error(
            table.sample().get(header.skippedRows() - 1).line(),
            "this looks like a header, but "
                + header.label(column)
                + " is also a node. Give --header yes or --header no.");
      }
    }
  }

  private void checkFirstRow(SampleRow first, long edgeRows, long loneRows) {
    String taken = "line " + first.line() + ", " + Words.quote(first.text()) + ", is read as an ";
    if (isCounts(first, edgeRows) && edgeRows > FEW_EDGES) {
      throw file.error(
          first.line(),
          Words.quote(first.text())
              + " may be data, or the numbers of nodes and edges. Give --header yes to pass over it, or --header no.");
    } else if (isCounts(first, edgeRows)) {
      file.notice(taken + "edge. If it gives the numbers of nodes and edges, give --header yes.");
    } else if (first.size() == 1 && loneRows <= 2) {
      file.notice(taken + "isolated node. If it is a title or a count, give --header yes.");
    } else if (first.size() > 1
        && standsApart(first.cell(header.source()))
        && standsApart(first.cell(header.target()))) {
      file.notice(
          taken + "edge, which touches no other. If it is a header or a title, give --header yes.");
    }
  }

  private boolean standsApart(String name) {
    return !Numbers.isNumber(name) && graph.hasDegree(graph.ids().find(name), 1);
  }

  private boolean isCounts(SampleRow first, long edgeRows) {
    if (!first.text().matches("\\d{1,9} \\d{1,9}|(\\d{1,9}) \\1 \\d{1,9}")) {
      return false;
    }
    long nodes = Long.parseLong(first.cell(0));
    return nodes >= graph.ids().size() - 2
        && nodes <= 2L * graph.ids().size()
        && Long.parseLong(first.cell(first.size() - 1)) == edgeRows - 1;
  }
}
