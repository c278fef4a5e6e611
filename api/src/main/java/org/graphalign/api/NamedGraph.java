package org.graphalign.api;

import java.util.List;
import java.util.function.Function;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.builder.GraphTypeBuilder;

/**
 * A graph with the user's own name for each node. Aligners never see the names.
 *
 * @param <V> the type of the names
 */
public final class NamedGraph<V> {
  private final Graph graph;
  private final List<V> names;
  private final NameIndex<V> nodes;

  private NamedGraph(Graph graph, List<V> names, NameIndex<V> nodes) {
    this.graph = graph;
    this.names = names;
    this.nodes = nodes;
    if (names.size() != graph.nodeCount()) {
      throw new IllegalArgumentException(
          names.size() + " names for " + graph.nodeCount() + " nodes");
    }
  }

  /** Gives node {@code u} the name {@code names.get(u)}. Names are distinct. */
  public static <V> NamedGraph<V> of(Graph graph, List<V> names) {
    List<V> copy = List.copyOf(names);
    return new NamedGraph<>(graph, copy, new NameIndex<>(copy));
  }

  /**
   * Converts a JGraphT graph, with its weights. Directions, signs, loops and repeated edges are
   * kept in its {@link Graph#arcs() arcs}.
   */
  public static <V, E> NamedGraph<V> fromJGraphT(org.jgrapht.Graph<V, E> original) {
    return fromJGraphT(original, edge -> "");
  }

  /** Converts a JGraphT graph whose edges have types. An empty type is no type. */
  public static <V, E> NamedGraph<V> fromJGraphT(
      org.jgrapht.Graph<V, E> original, Function<? super E, String> typeOf) {
    List<V> names = List.copyOf(original.vertexSet());
    NameIndex<V> nodes = new NameIndex<>(names);
    Arcs.Builder arcs = Arcs.builder().directed(original.getType().isDirected());
    for (E edge : original.edgeSet()) {
      arcs.add(
          nodes.placeOf(original.getEdgeSource(edge)),
          nodes.placeOf(original.getEdgeTarget(edge)),
          typeOf.apply(edge),
          original.getEdgeWeight(edge));
    }
    return new NamedGraph<>(Graph.of(names.size(), arcs.build()), names, nodes);
  }

  /** Returns the graph without its names. */
  public Graph graph() {
    return graph;
  }

  /** Returns the names in the order of the nodes. */
  public List<V> names() {
    return names;
  }

  /** Returns the node with this name, or -1 if there is none. */
  public int nodeOf(V name) {
    return nodes.placeOf(name);
  }

  /**
   * Returns these names on another graph of the same size, such as this one with attributes added.
   */
  public NamedGraph<V> withGraph(Graph other) {
    return new NamedGraph<>(other, names, nodes);
  }

  /** Converts to a weighted, undirected JGraphT graph. Arcs and attributes are left behind. */
  public org.jgrapht.Graph<V, DefaultWeightedEdge> toJGraphT() {
    org.jgrapht.Graph<V, DefaultWeightedEdge> copy =
        GraphTypeBuilder.<V, DefaultWeightedEdge>undirected()
            .weighted(true)
            .edgeClass(DefaultWeightedEdge.class)
            .buildGraph();
    names.forEach(copy::addVertex);
    graph.forEachEdge(
        (u, v, edge) ->
            copy.setEdgeWeight(copy.addEdge(names.get(u), names.get(v)), graph.edgeWeight(edge)));
    return copy;
  }
}
