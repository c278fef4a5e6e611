package org.graphalign.pairs.internal;

import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.Attribute;
import org.graphalign.api.Graph;
import org.graphalign.api.NamedGraph;
import org.graphalign.api.SetAttribute;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.graph.Spellings;
import org.graphalign.formats.internal.io.InputFile;
import org.jspecify.annotations.Nullable;

/** The rows of a table of attributes that name no end of an edge. They are isolated nodes. */
final class FurtherNodes {
  private final InputFile file;
  private final NamedGraph<String> graph;
  private final Optional<Boolean> wanted;
  private final Map<String, Integer> added = new LinkedHashMap<>();
  private final BitSet covered = new BitSet();
  private String stranger = "";
  private long strangers;

  /** Takes whether such rows are nodes, if the user or the kind of file says so. */
  FurtherNodes(InputFile file, NamedGraph<String> graph, Optional<Boolean> wanted) {
    this.file = file;
    this.graph = graph;
    this.wanted = wanted;
  }

  /**
   * Returns the node of a row, given the graph's node of that name or -1. It is -1 if the row is
   * left out.
   */
  int nodeOf(String name, int found) {
    if (found >= 0) {
      covered.set(found);
      return found;
    } else if (added.containsKey(name)) {
      return added.get(name);
    }
    stranger = strangers++ == 0 ? name : stranger;
    if (name.isEmpty() || !wanted.orElse(strangers <= graph.names().size())) {
      return -1;
    }
    added.put(name, graph.names().size() + added.size());
    return graph.names().size() + added.size() - 1;
  }

  /** Returns the graph with the new nodes after its own. */
  NamedGraph<String> grown() {
    int all = graph.names().size();
    if (covered.isEmpty()
        || (strangers > covered.cardinality()
            && 2 * covered.cardinality() < all
            && wanted.isEmpty())) {
      throw file.error(
          "most of its names, such as %s, are not in the graph, which has names like %s. Check that the table belongs to this graph, and has the names in its first column.%s"
              .formatted(
                  Words.quote(stranger),
                  Words.quote(graph.names().get(0)),
                  covered.isEmpty() ? "" : " If it does, give --nodes table or --nodes edges."));
    } else if (strangers > all && wanted.isEmpty()) {
      throw file.error(
          "its rows without an edge, such as %s, outnumber the graph's %d nodes. Give --nodes table if they are nodes too, or --nodes edges if the table is a general look-up."
              .formatted(Words.quote(stranger), all));
    } else if (!added.isEmpty()) {
      file.notice(
          "added %s without an edge, such as %s. To leave them out, give --nodes edges."
              .formatted(
                  Words.count(added.size(), "node"),
                  Words.quote(added.keySet().iterator().next())));
    }
    if (strangers > added.size()) {
      file.notice(
          "passed over %s whose name is not in the graph, such as %s."
              .formatted(
                  Words.count(strangers - added.size(), "row"),
                  Words.quote(added.isEmpty() ? stranger : "")));
    }
    if (covered.cardinality() < all) {
      file.notice(
          "there is no row for %d of the graph's %d nodes, whose attributes stay missing."
              .formatted(all - covered.cardinality(), all));
    }
    if (added.isEmpty()) {
      return graph;
    }
    List<String> names = Stream.concat(graph.names().stream(), added.keySet().stream()).toList();
    NamedGraph<String> grown = NamedGraph.of(padded(graph.graph(), names.size()), names);
    Spellings.noteLookalikes("nodes", names, name -> grown.nodeOf(name) >= 0, file::notice);
    return grown;
  }

  private static Graph padded(Graph graph, int nodes) {
    Graph.Builder simple = Graph.builder(nodes);
    graph.forEachEdge((u, v, edge) -> simple.addEdge(u, v, graph.edgeWeight(edge)));
    return (graph.hasArcs() ? Graph.of(nodes, graph.arcs()) : simple.build())
        .withNodeAttributes(
            graph.nodeAttributes().stream().map(column -> padded(column, nodes)).toList())
        .withNodeSets(
            graph.nodeSets().stream()
                .map(
                    column ->
                        SetAttribute.of(
                            column.name(),
                            IntStream.range(0, nodes)
                                .mapToObj(
                                    node ->
                                        node < column.size()
                                            ? Terms.labelsOf(column, node)
                                            : List.<String>of())
                                .toList()))
                .toList());
  }

  private static Attribute padded(Attribute column, int nodes) {
    List<@Nullable String> labels = SharedAttributes.labels(column);
    labels.addAll(Collections.nCopies(nodes - column.size(), null));
    return column.isCategorical()
        ? Attribute.categorical(column.name(), labels)
        : Attribute.numeric(
            column.name(),
            IntStream.range(0, nodes)
                .mapToDouble(node -> node < column.size() ? column.value(node) : Double.NaN)
                .toArray());
  }
}
