package org.graphalign.formats.internal.write;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.regex.Pattern;
import org.graphalign.api.Arcs;
import org.graphalign.api.Attribute;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.NamedGraph;

/**
 * Writes graphs and truths as TSV. Numbered nodes get bare lines, which any tool reads; other names
 * get a header, so that the first of them cannot be taken for one.
 */
public final class EdgeListWriter {
  private static final int BLOCK = 1 << 15;
  private static final Pattern LIKE_COMMENT = Pattern.compile("[#%]|//");
  private static final Pattern SPLITTABLE = Pattern.compile("[ ,;|]");
  // A table this small could be taken for an adjacency matrix, or for a line of sizes.
  private static final int FEWEST_BARE_EDGES = 4;

  private EdgeListWriter() {}

  /**
   * Writes an edge or an arc a line, with its weight if the graph has weights, and then each
   * isolated node on a line of its own.
   */
  public static void writeGraph(NamedGraph<String> named, Writer out) throws IOException {
    Graph graph = named.graph();
    StringBuilder lines = new StringBuilder();
    if (graph.hasArcs()) {
      writeArcs(named, lines, out);
    } else {
      writeEdges(named, lines, out);
    }
    for (int u = 0; u < graph.nodeCount(); u++) {
      if (graph.degree(u) == 0 && !(graph.hasArcs() && graph.arcs().find(u, u) >= 0)) {
        String name = named.names().get(u);
        lines
            .append(SPLITTABLE.matcher(name).find() ? Cells.quoted(name) : nameCell(name))
            .append('\n');
        flushIfFull(lines, out);
      }
    }
    out.append(lines);
  }

  private static void writeEdges(NamedGraph<String> named, StringBuilder lines, Writer out)
      throws IOException {
    Graph graph = named.graph();
    PackedCells cells = cells(named);
    if (needsHeader(named, graph.isWeighted())) {
      lines.append(graph.isWeighted() ? "source\ttarget\tweight\n" : "source\ttarget\n");
    }
    int edge = 0;
    for (int u = 0; u < graph.nodeCount(); u++) {
      for (int v : graph.neighbors(u)) {
        if (u < v) {
          cells.append(v, cells.append(u, lines).append('\t'));
          lines.append(
              graph.isWeighted() ? "\t" + Cells.number(graph.edgeWeight(edge++)) + "\n" : "\n");
        }
      }
      flushIfFull(lines, out);
    }
  }

  /** Direction is declared as Gephi does it, so that the file needs no flag. */
  private static void writeArcs(NamedGraph<String> named, StringBuilder lines, Writer out)
      throws IOException {
    Arcs arcs = named.graph().arcs();
    PackedCells cells = cells(named);
    boolean typed = !arcs.typeNames().isEmpty();
    if (typed || arcs.isDirected() || needsHeader(named, arcs.isWeighted())) {
      lines
          .append("source\ttarget")
          .append(arcs.isWeighted() ? "\tweight" : "")
          .append(typed ? "\trelation" : "")
          .append(arcs.isDirected() ? "\ttype\n" : "\n");
    }
    for (int arc = 0; arc < arcs.count(); arc++) {
      cells
          .append(arcs.to(arc), cells.append(arcs.from(arc), lines).append('\t'))
          .append(arcs.isWeighted() ? "\t" + Cells.number(arcs.weight(arc)) : "")
          .append(typed ? "\t" + Cells.tsv(arcs.typeName(arc)) : "")
          .append(arcs.isDirected() ? "\tDirected\n" : "\n");
      flushIfFull(lines, out);
    }
  }

  private static boolean needsHeader(NamedGraph<String> named, boolean weighted) {
    return !isNumbered(named) || (weighted && named.graph().edgeCount() < FEWEST_BARE_EDGES);
  }

  private static void flushIfFull(StringBuilder lines, Writer out) throws IOException {
    if (lines.length() >= BLOCK) {
      out.append(lines);
      lines.setLength(0);
    }
  }

  public static void writePairs(
      NamedGraph<String> source, NamedGraph<String> target, Mapping pairs, Writer out)
      throws IOException {
    if (!isNumbered(source) || !isNumbered(target)) {
      out.write("source\ttarget\n");
    }
    PackedCells sources = cells(source);
    PackedCells targets = cells(target);
    StringBuilder lines = new StringBuilder();
    for (int node = 0; node < pairs.sourceCount(); node++) {
      if (pairs.partner(node) != Mapping.NONE) {
        targets.append(pairs.partner(node), sources.append(node, lines).append('\t')).append('\n');
        flushIfFull(lines, out);
      }
    }
    out.append(lines);
  }

  /** Writes a header, and then each node's name and attributes. A gap is an empty cell. */
  public static void writeNodeAttributes(NamedGraph<String> named, Writer out) throws IOException {
    List<Attribute> attributes = named.graph().nodeAttributes();
    out.write("node");
    for (Attribute attribute : attributes) {
      out.append('\t').append(Cells.tsv(attribute.name()));
    }
    for (int node = 0; node < named.names().size(); node++) {
      out.append('\n').append(nameCell(named.names().get(node)));
      for (Attribute attribute : attributes) {
        out.append('\t').append(attribute.isMissing(node) ? "" : cell(attribute, node));
      }
    }
    out.write('\n');
  }

  private static String cell(Attribute attribute, int node) {
    double value = attribute.value(node);
    return attribute.isCategorical()
        ? Cells.tsv(attribute.categories().get((int) value))
        : Cells.number(value);
  }

  private static boolean isNumbered(NamedGraph<String> named) {
    return named.names().stream().allMatch(EdgeListWriter::isDigits);
  }

  private static boolean isDigits(String name) {
    for (int at = 0; at < name.length(); at++) {
      if (name.charAt(at) < '0' || name.charAt(at) > '9') {
        return false;
      }
    }
    return true;
  }

  private static PackedCells cells(NamedGraph<String> named) {
    return new PackedCells(named.names(), EdgeListWriter::nameCell);
  }

  private static String nameCell(String name) {
    return isDigits(name)
        ? name
        : LIKE_COMMENT.matcher(name).lookingAt() ? Cells.quoted(name) : Cells.tsv(name);
  }
}
