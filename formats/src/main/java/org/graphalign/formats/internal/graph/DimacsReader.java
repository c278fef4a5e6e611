package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.io.TextCursor;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.Separator;
import org.graphalign.formats.internal.table.Weights;

/**
 * Reads DIMACS: "p edge N M", and then M lines "e u v", "a u v w" or, as PACE has them, "u v".
 * JGraphT's importer makes all N nodes at once, and does not notice a file that is cut off.
 */
final class DimacsReader {
  private static final Pattern COMMENT = Pattern.compile("\\s++|[c#%].*+");
  private static final Pattern PROBLEM =
      Pattern.compile(
          "p\\h++(?:(?:edges?|col|sp|max|min|asn|mat|tw|td|cep|ds|w?cnf)\\h++\\d++\\h++\\d"
              + "|\\w++\\h++\\d++\\h++\\d++\\s++[ea]\\h++\\d++\\h++\\d)");

  private final InputFile file;
  private final GraphCollector graph;
  private final Weights weights;
  private final Row row = new Row();
  private long nodes;
  private long edges;
  private long nodeLines;

  DimacsReader(InputFile file, GraphCollector graph) {
    this.file = file;
    this.graph = graph;
    weights = new Weights(file);
  }

  /** Tells whether the text has a problem line after its comments. */
  static boolean recognises(String text) {
    Matcher comment = COMMENT.matcher(text);
    int at = 0;
    while (comment.region(at, text.length()).lookingAt()) {
      at = comment.end();
    }
    return PROBLEM.matcher(text).region(at, text.length()).lookingAt();
  }

  void read() throws IOException {
    long promised = readProblem();
    long problemLine = file.text().line();
    while (nextRow()) {
      if (row.cellEquals(0, "n") || row.cellEquals(0, "v")) {
        nodeLines++;
      } else {
        readEdge();
      }
    }
    weights.finish();
    checkCount(promised, problemLine);
    Limits.requirePlausible(nodes, edges);
    for (int node = 1; node <= nodes; node++) {
      graph.node(String.valueOf(node));
    }
    if (nodeLines > 0) {
      file.notice("passed over " + Words.count(nodeLines, "line") + " of node values.");
    }
  }

  /** Returns the number of edges that the file promises. */
  private long readProblem() throws IOException {
    if (!nextRow() || !row.cellEquals(0, "p") || row.digits(2) < 0 || row.digits(3) < 0) {
      throw file.errorHere(
          "expected the numbers of nodes and edges, as in 'p edge 3 2'. Add that line, or give another --format.");
    } else if (row.cell(1).endsWith("cnf")) {
      throw file.errorHere("this is a DIMACS formula, not a graph. Export a list of edges.");
    }
    nodes = row.digits(2);
    Limits.requirePlausible(nodes, row.digits(3));
    return row.digits(3);
  }

  private void readEdge() {
    boolean arc = row.cellEquals(0, "a");
    int first = arc || row.cellEquals(0, "e") ? 1 : 0;
    if (!isNode(first) || !isNode(first + 1) || row.size() > first + 3) {
      throw file.errorHere(
          "expected two nodes from 1 to "
              + nodes
              + " and at most a weight, as in 'e 1 2', not "
              + Words.quote(file.text().text())
              + ". Correct it, or export a list of edges.");
    }
    if (arc) {
      graph.list(GraphAssembler.Listing.ARCS_UNLESS_SYMMETRIC);
    }
    edges++;
    graph.edge(node(first), node(first + 1), weights.ofEdge(row, first + 2));
  }

  private boolean isNode(int cell) {
    return row.digits(cell) >= 1 && row.digits(cell) <= nodes;
  }

  private int node(int cell) {
    return graph.node(String.valueOf(row.digits(cell)));
  }

  /** Programs differ in whether they count, and list, an edge once or in both directions. */
  private void checkCount(long promised, long line) {
    String counts =
        "the 'p' line promises " + Words.count(promised, "edge") + ", but the file lists " + edges;
    if (edges != promised && edges != 2 * promised && 2 * edges != promised) {
      throw file.error(
          line,
          counts
              + (edges < promised
                  ? ", so it is cut off. Copy it again, or correct the count."
                  : ". Correct the count."));
    } else if (edges < promised) {
      file.notice(counts + ". Some programs count each edge twice; otherwise the file is cut off.");
    }
  }

  private boolean nextRow() throws IOException {
    TextCursor text = file.text();
    while (text.nextLine()) {
      boolean whole = row.split(text.buffer(), text.start(), text.end(), Separator.SPACE);
      if (row.isEmpty(0) ? !whole : "c#%".indexOf(row.chars()[0]) < 0) {
        return true;
      }
    }
    return false;
  }
}
