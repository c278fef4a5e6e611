package org.graphalign.view.internal.overlay;

import com.google.common.xml.XmlEscapers;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.graphalign.api.Attribute;
import org.graphalign.api.Graph;
import org.graphalign.formats.internal.write.MappingWriter;
import org.graphalign.view.internal.overlay.Overlay.Edge;

/**
 * Writes an overlay as GraphML. It is written by hand because JGraphT's exporter needs the whole
 * union as objects, which a million nodes cannot afford.
 */
public final class MergedGraphMl {
  private static final String TEXT = "string";
  private static final String NUMBER = "double";

  private final Overlay overlay;
  private final List<Key<Integer>> nodeKeys = new ArrayList<>();
  private final List<Key<Edge>> edgeKeys = new ArrayList<>();

  /** An attribute of nodes or edges. An empty value is left out. */
  private record Key<T>(String name, String type, Function<T, String> value) {}

  public MergedGraphMl(Overlay overlay) {
    this.overlay = overlay;
    // Gephi shows the label, and Cytoscape the name.
    nodeKeys.add(new Key<>("label", TEXT, overlay::label));
    nodeKeys.add(new Key<>("name", TEXT, overlay::label));
    nodeKeys.add(new Key<>("source_name", TEXT, overlay::sourceName));
    nodeKeys.add(new Key<>("target_name", TEXT, overlay::targetName));
    nodeKeys.add(new Key<>("score", NUMBER, this::score));
    nodeKeys.add(new Key<>("side", TEXT, node -> overlay.side(node).word()));
    edgeKeys.add(new Key<>("side", TEXT, edge -> edge.side().word()));
    carry(
        "source",
        overlay.source().graph(),
        overlay::inSource,
        overlay.sourceLinks(),
        Edge::sourceLink);
    carry(
        "target",
        overlay.target().graph(),
        overlay::inTarget,
        overlay.targetLinks(),
        Edge::targetLink);
  }

  private String score(int node) {
    return overlay.side(node) == Side.BOTH
        ? Double.toString(MappingWriter.rounded(overlay.alignment().score(node)))
        : "";
  }

  /** Adds the keys for what one graph says of its own nodes and edges. */
  private void carry(
      String side,
      Graph graph,
      ToIntFunction<Integer> nodeOf,
      Links links,
      ToIntFunction<Edge> linkOf) {
    graph.nodeAttributes().forEach(attribute -> nodeKeys.add(key(side, attribute, nodeOf)));
    if (links.hasTypes()) {
      edgeKeys.add(
          linkKey(side + "_type", TEXT, linkOf, link -> String.join("|", links.types(link))));
    }
    if (links.isWeighted()) {
      edgeKeys.add(
          linkKey(side + "_weight", NUMBER, linkOf, link -> Double.toString(links.weight(link))));
    }
    ToIntFunction<Edge> rowOf =
        edge -> {
          int link = linkOf.applyAsInt(edge);
          return link < 0 ? -1 : graph.edgeIndex(links.from(link), links.to(link));
        };
    graph.edgeAttributes().forEach(attribute -> edgeKeys.add(key(side, attribute, rowOf)));
  }

  private static Key<Edge> linkKey(
      String name, String type, ToIntFunction<Edge> linkOf, Function<Integer, String> value) {
    return new Key<>(
        name,
        type,
        edge -> linkOf.applyAsInt(edge) < 0 ? "" : value.apply(linkOf.applyAsInt(edge)));
  }

  private static <T> Key<T> key(String side, Attribute attribute, ToIntFunction<T> rowOf) {
    return new Key<>(
        side + "." + attribute.name(),
        attribute.isCategorical() ? TEXT : NUMBER,
        item -> AttributeText.of(attribute, rowOf.applyAsInt(item)));
  }

  public void write(Writer out) throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    declare("node", nodeKeys, out);
    declare("edge", edgeKeys, out);
    out.write(
        "<graph id=\"merged\" edgedefault=\""
            + (overlay.isDirected() ? "directed" : "undirected")
            + "\">\n");
    for (Iterator<Integer> nodes = overlay.nodes().iterator(); nodes.hasNext(); ) {
      Integer node = nodes.next();
      out.write("<node id=\"n" + node + "\">");
      data("node", nodeKeys, node, out);
      out.write("</node>\n");
    }
    for (Iterator<Edge> edges = overlay.edges().iterator(); edges.hasNext(); ) {
      Edge edge = edges.next();
      out.write("<edge source=\"n" + edge.from() + "\" target=\"n" + edge.to() + "\">");
      data("edge", edgeKeys, edge, out);
      out.write("</edge>\n");
    }
    out.write("</graph>\n</graphml>\n");
  }

  private static <T> void declare(String owner, List<Key<T>> keys, Writer out) throws IOException {
    for (int index = 0; index < keys.size(); index++) {
      out.write(
          "<key id=\"%s\" for=\"%s\" attr.name=\"%s\" attr.type=\"%s\"/>\n"
              .formatted(
                  owner + index, owner, escaped(keys.get(index).name()), keys.get(index).type()));
    }
  }

  private static <T> void data(String owner, List<Key<T>> keys, T item, Writer out)
      throws IOException {
    for (int index = 0; index < keys.size(); index++) {
      String value = keys.get(index).value().apply(item);
      if (!value.isEmpty()) {
        out.write("<data key=\"" + owner + index + "\">" + escaped(value) + "</data>");
      }
    }
  }

  // This escaper also keeps line breaks as they are, and replaces what XML cannot hold.
  private static String escaped(String text) {
    return XmlEscapers.xmlAttributeEscaper().escape(text);
  }
}
