package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.io.TextCursor;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Weights;
import org.jspecify.annotations.Nullable;

/** Reads LEDA's .gw: a header, a counted list of nodes, and a counted list of edges. */
final class LedaReader {
  private static final Pattern EDGE =
      Pattern.compile("(\\d{1,9})\\s+(\\d{1,9})(?:\\s+\\d+)?\\s*\\|\\{(.*)}\\|");

  private final InputFile file;
  private final GraphCollector graph;
  private final TextCursor text;
  private final Weights weights;

  LedaReader(InputFile file, GraphCollector graph) {
    this.file = file;
    this.graph = graph;
    text = file.text();
    weights = new Weights(file);
  }

  void read() throws IOException {
    if (!line("LEDA.GRAPH").equals("LEDA.GRAPH")) {
      throw file.errorHere("expected 'LEDA.GRAPH'. Give --format if this is another format.");
    }
    line("the type of the nodes");
    line("the type of the edges");
    String next = line("the number of nodes");
    if (next.equals("-1")) {
      graph.markDirected();
    }
    int nodes = count(next.equals("-1") || next.equals("-2") ? line("the number of nodes") : next);
    graph.naming().prefer("label");
    for (int node = 1; node <= nodes; node++) {
      String line = line("node " + node + " of " + nodes);
      if (!line.startsWith("|{") || !line.endsWith("}|")) {
        throw file.errorHere(
            "expected node "
                + node
                + " of "
                + nodes
                + ", as in |{name}|, not "
                + Words.quote(line)
                + ". Correct the line or the count.");
      }
      graph
          .attributes()
          .set("label", graph.node(String.valueOf(node)), line.substring(2, line.length() - 2));
    }
    int edges = count(line("the number of edges"));
    for (int edge = 1; edge <= edges; edge++) {
      readEdge(line("edge " + edge + " of " + edges), nodes);
    }
    weights.finish();
    // GraphWin goes on with the drawing.
    String rest = nextLine();
    if (rest != null && !rest.startsWith("GraphWin")) {
      throw file.errorHere(
          "there are more than the " + edges + " edges that were promised. Correct the count.");
    }
  }

  private void readEdge(String line, int nodes) {
    Matcher edge = EDGE.matcher(line);
    int source = edge.matches() ? Integer.parseInt(edge.group(1)) : 0;
    int target = source > 0 ? Integer.parseInt(edge.group(2)) : 0;
    if (target < 1 || source > nodes || target > nodes) {
      throw file.errorHere(
          "expected an edge between nodes from 1 to "
              + nodes
              + ", as in 1 2 0 |{}|, not "
              + Words.quote(line)
              + ". Correct it.");
    }
    // Programs write 0 for an edge that has no information.
    String label = edge.group(3);
    boolean isWeight = Numbers.isNumberLike(label) && !label.equals("0");
    graph.setType(Numbers.isNumberLike(label) ? "" : label);
    graph.edge(
        source - 1, target - 1, isWeight ? weights.ofEdge(label, text.line()) : Weights.NONE);
  }

  private int count(String line) {
    if (!line.matches("\\d{1,18}") || Long.parseLong(line) > Limits.GRAPH_SIZE) {
      throw file.errorHere(
          "expected a count of at most "
              + Limits.GRAPH_SIZE
              + ", not "
              + Words.quote(line)
              + ". Correct it, or the count before it.");
    }
    return Integer.parseInt(line);
  }

  private String line(String expected) throws IOException {
    String line = nextLine();
    if (line == null) {
      throw file.errorHere(
          "the file ends where "
              + expected
              + " should come, so it is cut off. Copy or export it again.");
    }
    return line;
  }

  private @Nullable String nextLine() throws IOException {
    while (text.nextLine()) {
      String line = text.text().strip();
      if (!line.isEmpty() && !line.startsWith("#")) {
        return line;
      }
    }
    return null;
  }
}
