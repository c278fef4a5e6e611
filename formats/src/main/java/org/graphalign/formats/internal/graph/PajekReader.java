package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.io.TextCursor;
import org.graphalign.formats.internal.layout.FileStart;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.Separator;
import org.graphalign.formats.internal.table.Weights;

/**
 * Reads Pajek's .net, and one network of a project: numbered vertices, then sections of edges,
 * arcs, lists of neighbours or a matrix.
 */
final class PajekReader {
  private static final String OTHER_OBJECTS = "\\*(partition|vector|permutation|cluster|hierarchy)";
  private static final Pattern START =
      Pattern.compile(
          "(?i)\\*vertices|\\*network|"
              + OTHER_OBJECTS
              + "\\b.*+\\s++[*\\d]|(?:.++\\s++){1,20}?\\*vertices\\h++\\d");

  private final InputFile file;
  private final GraphCollector graph;
  private final TextCursor text;
  private final Weights weights;
  private final Row row = new Row();
  private String section = "";
  private String relation = "";
  private final Parts networks;
  private boolean inOtherNetwork;
  private long passedOver;
  private int nodes;
  // In a network of two modes, the matrix has a row for each node of the first.
  private int firstMode;
  private int sectionRows;

  PajekReader(InputFile file, GraphCollector graph) {
    this.file = file;
    this.graph = graph;
    text = file.text();
    weights = new Weights(file);
    networks = new Parts(file, "networks");
  }

  static boolean recognises(FileStart start) {
    return start.startsWith(START);
  }

  void read() throws IOException {
    long entries = 0;
    while (text.nextLine()) {
      if (!row.split(text.buffer(), text.start(), text.end(), Separator.SPACE)
          && !section.isEmpty()
          && !text.text().stripLeading().matches("[%#*].*")) {
        throw file.errorHere(
            "a quote opens here and never closes. Close it, or check that the file is whole.");
      } else if (row.cell(0).equalsIgnoreCase("*network")) {
        beginNetwork(text.text().strip().replaceFirst("^\\S++\\s*+", ""));
      } else if (!inOtherNetwork && row.cell(0).startsWith("*")) {
        beginSection(row.cell(0).toLowerCase(Locale.ROOT));
      } else if (!inOtherNetwork
          && row.size() > 0
          && !row.cell(0).startsWith("%")
          && !row.cell(0).startsWith("#")) {
        readRow();
        sectionRows++;
        entries += row.size();
      }
    }
    if (section.equals("*vertices")) {
      throw file.errorHere(
          "the file ends before its *Edges or *Arcs, so it is cut off. Copy or export it again.");
    }
    beginSection("*end");
    networks.confirm();
    if (passedOver > 0) {
      file.notice(
          "passed over " + Words.count(passedOver, "line") + " of titles, partitions and vectors.");
    }
    Limits.requirePlausible(nodes, entries);
    weights.finish();
    for (int node = 1; node <= nodes; node++) {
      int id = graph.declareIfNew(String.valueOf(node));
      if (graph.attributes().get("label", id).isEmpty() && !graph.attributes().names().isEmpty()) {
        graph.attributes().set("label", id, String.valueOf(node));
      }
    }
    graph.naming().prefer("label");
  }

  private void beginNetwork(String name) throws IOException {
    beginSection("*network");
    inOtherNetwork = !networks.offer(name);
  }

  private void beginSection(String name) throws IOException {
    if (section.equals("*matrix") && sectionRows != (firstMode > 0 ? firstMode : nodes)) {
      throw file.errorHere(
          "the matrix has "
              + Words.count(sectionRows, "row")
              + ", which does not fit the vertices. Check that the file is whole.");
    }
    boolean inOtherObject = section.matches(OTHER_OBJECTS);
    if (name.equals("*vertices") && inOtherObject) {
      return;
    } else if (name.equals("*vertices")) {
      graph.beginGraph();
      if (row.digits(1) < 0) {
        throw file.errorHere("expected the number of vertices, as in '*Vertices 100'. Add it.");
      }
      Limits.requirePlausible(row.digits(1), Limits.GRAPH_SIZE);
      nodes = (int) row.digits(1);
      firstMode = (int) Math.max(0, Math.min(nodes, row.digits(2)));
    } else if (name.equals("*matrix") && firstMode == 0) {
      graph.list(GraphAssembler.Listing.MATRIX);
    }
    graph.setDirected(name.startsWith("*arcs"));
    // A relation is numbered and may be named, as in: *Arcs :2 "advises".
    boolean isRelation = row.cell(1).startsWith(":");
    relation = !isRelation ? "" : row.isEmpty(2) ? row.cell(1).substring(1) : row.cell(2);
    graph.setType(relation);
    section = name;
    sectionRows = 0;
  }

  private void readRow() {

    switch (section) {
      case "*vertices" ->
          graph.attributes().set("label", graph.declare(vertex(0), text.line()), row.cell(1));
      case "*edges", "*arcs" -> readEdge();
      case "*edgeslist", "*arcslist" ->
          IntStream.range(1, row.size()).forEach(cell -> graph.edge(node(0), node(cell), 1));
      case "*matrix" -> readMatrixRow();
      case "", "*partition", "*vector", "*permutation", "*cluster", "*hierarchy" -> passedOver++;
      default ->
          throw file.errorHere(
              "expected *Vertices, *Edges or *Arcs above this line. Add it, or give --format if this is not Pajek.");
    }
  }

  /** After the weight come pairs of a key and a value. */
  private void readEdge() {
    graph.setType(relation);
    for (int key = 3; key + 1 < row.size(); key += 2) {
      if (graph.mayHoldType(row.cell(key))) {
        graph.setType(Map.of(row.cell(key), row.cell(key + 1)));
      }
    }
    graph.edge(
        node(0),
        node(1),
        Numbers.isNumberLike(row.cell(2)) ? weights.ofEdge(row, 2) : Weights.NONE);
  }

  private void readMatrixRow() {
    if (row.size() != nodes - firstMode || sectionRows >= nodes) {
      throw file.errorHere(
          "this row does not fit a matrix over "
              + nodes
              + " vertices. Check that the file is whole.");
    }
    if (sectionRows == 0 && firstMode == 0) {
      // Whether the matrix is triangular shows only in this order of the nodes.
      IntStream.rangeClosed(1, nodes).forEach(node -> graph.node(String.valueOf(node)));
    }
    for (int cell = 0; cell < row.size(); cell++) {
      double weight = weights.parse(row, cell);
      if (weight != 0) {
        graph.edge(
            graph.node(String.valueOf(sectionRows + 1)),
            graph.node(String.valueOf(firstMode + cell + 1)),
            weight);
      }
    }
  }

  private int node(int cell) {
    return graph.node(vertex(cell));
  }

  private String vertex(int cell) {
    long number = row.digits(cell);
    if (number < 1 || number > nodes) {
      throw file.errorHere(
          "expected a vertex from 1 to "
              + nodes
              + ", not "
              + Words.quote(row.cell(cell))
              + ". Correct it, or the number after *Vertices.");
    }
    return String.valueOf(number);
  }
}
