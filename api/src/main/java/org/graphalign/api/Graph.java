package org.graphalign.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphalign.api.internal.Permutations;
import org.jspecify.annotations.Nullable;

/**
 * An immutable, undirected graph without loops or parallel edges over the nodes {@code 0..n-1},
 * with optional positive weights and node and edge attributes.
 *
 * <p>It is stored as compressed sparse rows with sorted neighbours. Edges are numbered {@code
 * 0..m-1} in the order of their smaller, then their larger end. {@link NamedGraph} adds names and
 * converts to and from JGraphT.
 *
 * <p>Beside this simple view it can hold {@link #arcs() arcs}: the edges as they were given, with
 * direction, types, signs, loops and repeats. Each edge stands for all the arcs between its ends.
 */
public final class Graph {
  private final int[] offsets;
  private final int[] adjacency;
  // The number of each node's first edge to a larger node.
  private final int[] firstEdges;
  private final double @Nullable [] edgeWeights;
  private final List<Attribute> nodeAttributes;
  private final List<Attribute> edgeAttributes;
  // Only where they say more than the edges do.
  private final @Nullable Arcs arcs;
  private final List<SetAttribute> nodeSets;

  private Graph(
      int[] offsets,
      int[] adjacency,
      int[] firstEdges,
      double @Nullable [] edgeWeights,
      List<Attribute> nodeAttributes,
      List<Attribute> edgeAttributes,
      @Nullable Arcs arcs,
      List<SetAttribute> nodeSets) {
    this.arcs = arcs;
    this.nodeSets = nodeSets;
    this.offsets = offsets;
    this.adjacency = adjacency;
    this.firstEdges = firstEdges;
    this.edgeWeights = edgeWeights;
    this.nodeAttributes = checked(nodeAttributes, offsets.length - 1);
    this.edgeAttributes = checked(edgeAttributes, adjacency.length / 2);
  }

  /** Starts a graph with at least this many nodes. An edge to a higher node adds nodes. */
  public static Builder builder(int nodeCount) {
    return new Builder(nodeCount);
  }

  /**
   * Makes the graph of these arcs, with at least this many nodes. An edge weighs as much as the
   * largest of its arcs, whatever that one's sign.
   */
  public static Graph of(int nodeCount, Arcs arcs) {
    Builder builder = new Builder(nodeCount);
    for (int arc = 0; arc < arcs.count(); arc++) {
      builder.addEdge(arcs.from(arc), arcs.to(arc), Math.abs(arcs.weight(arc)));
    }
    return builder.build().holding(arcs);
  }

  private Graph holding(@Nullable Arcs given) {
    Arcs held = given == null || given.arePlain() ? null : given;
    return new Graph(
        offsets,
        adjacency,
        firstEdges,
        edgeWeights,
        nodeAttributes,
        edgeAttributes,
        held,
        nodeSets);
  }

  /** Tells whether {@link #arcs()} says anything that the edges do not. */
  public boolean hasArcs() {
    return arcs != null;
  }

  /**
   * Returns the edges as they were given. Unless {@link #hasArcs()}, these are the edges, which are
   * copied at each call.
   */
  public Arcs arcs() {
    if (arcs != null) {
      return arcs;
    }
    Arcs.Builder plain = Arcs.builder();
    forEachEdge((u, v, edge) -> plain.add(u, v, "", edgeWeight(edge)));
    return plain.build();
  }

  /** Returns the simple view alone. */
  public Graph withoutArcs() {
    return holding(null);
  }

  /** Returns the number of nodes. */
  public int nodeCount() {
    return offsets.length - 1;
  }

  /** Returns the number of edges, each counted once. */
  public int edgeCount() {
    return adjacency.length / 2;
  }

  /** Returns the number of the node's neighbours. */
  public int degree(int node) {
    return offsets[node + 1] - offsets[node];
  }

  /** Returns the node's {@code k}th smallest neighbour, for {@code 0 <= k < degree(node)}. */
  public int neighbor(int node, int k) {
    return adjacency[offsets[node] + Objects.checkIndex(k, degree(node))];
  }

  /** Returns a copy of the node's neighbours, in ascending order. */
  public int[] neighbors(int node) {
    return Arrays.copyOfRange(adjacency, offsets[node], offsets[node + 1]);
  }

  /** Tells whether two nodes are neighbours, in time logarithmic in the smaller degree. */
  public boolean hasEdge(int u, int v) {
    return (degree(u) <= degree(v) ? slot(u, v) : slot(v, u)) >= 0;
  }

  /** Returns the number of the edge between two nodes, or -1 if there is none. */
  public int edgeIndex(int u, int v) {
    int smaller = Math.min(u, v);
    int slot = slot(smaller, Math.max(u, v));
    return slot < 0 ? -1 : firstEdges[smaller + 1] - (offsets[smaller + 1] - slot);
  }

  private int slot(int u, int v) {
    return Arrays.binarySearch(adjacency, offsets[u], offsets[u + 1], v);
  }

  /** Visits each edge once, in the order of their numbers. */
  public void forEachEdge(EdgeVisitor visitor) {
    int edge = 0;
    for (int u = 0; u < nodeCount(); u++) {
      int end = offsets[u + 1];
      for (int slot = end - (firstEdges[u + 1] - firstEdges[u]); slot < end; slot++) {
        visitor.visit(u, adjacency[slot], edge++);
      }
    }
  }

  /** Tells whether any edge's weight differs from 1. */
  public boolean isWeighted() {
    return edgeWeights != null;
  }

  /** Returns the weight of the edge with this number, which is 1 in an unweighted graph. */
  public double edgeWeight(int edge) {
    Objects.checkIndex(edge, edgeCount());
    return edgeWeights == null ? 1 : edgeWeights[edge];
  }

  /**
   * Returns a copy of the {@code n + 1} row offsets: node {@code u}'s neighbours are {@link
   * #adjacency()} from {@code offsets[u]} up to {@code offsets[u + 1]}.
   */
  public int[] offsets() {
    return offsets.clone();
  }

  /** Returns a copy of all the neighbour lists, end to end. */
  public int[] adjacency() {
    return adjacency.clone();
  }

  /** Returns, for each entry of {@link #adjacency()}, the number of its edge. */
  public int[] adjacencyEdges() {
    int[] edges = new int[adjacency.length];
    int[] next = offsets();
    forEachEdge(
        (u, v, edge) -> {
          edges[next[u]++] = edge;
          edges[next[v]++] = edge;
        });
    return edges;
  }

  /** Returns the attributes that have a row for each node. */
  public List<Attribute> nodeAttributes() {
    return nodeAttributes;
  }

  /** Returns the attributes that have a row for each edge, by its number. */
  public List<Attribute> edgeAttributes() {
    return edgeAttributes;
  }

  /** Returns the attributes that have a set of labels for each node. */
  public List<SetAttribute> nodeSets() {
    return nodeSets;
  }

  /** Returns this graph with other set-valued node attributes, whose names are distinct. */
  public Graph withNodeSets(List<SetAttribute> sets) {
    Set<String> names = new HashSet<>();
    for (SetAttribute column : sets) {
      if (column.size() != nodeCount() || !names.add(column.name())) {
        throw new IllegalArgumentException(
            "attribute '"
                + column.name()
                + "' needs "
                + nodeCount()
                + " rows and a name of its own");
      }
    }
    return new Graph(
        offsets,
        adjacency,
        firstEdges,
        edgeWeights,
        nodeAttributes,
        edgeAttributes,
        arcs,
        List.copyOf(sets));
  }

  /** Returns this graph with other node attributes. */
  public Graph withNodeAttributes(List<Attribute> attributes) {
    return new Graph(
        offsets, adjacency, firstEdges, edgeWeights, attributes, edgeAttributes, arcs, nodeSets);
  }

  /** Returns this graph with other edge attributes. */
  public Graph withEdgeAttributes(List<Attribute> attributes) {
    return new Graph(
        offsets, adjacency, firstEdges, edgeWeights, nodeAttributes, attributes, arcs, nodeSets);
  }

  /** Returns this graph with every weight 1. */
  public Graph unweighted() {
    return new Graph(
            offsets, adjacency, firstEdges, null, nodeAttributes, edgeAttributes, null, nodeSets)
        .holding(arcs == null ? null : arcs.unweighted());
  }

  /**
   * Returns the graph on the same nodes with the edges whose numbers pass the test, which sees each
   * once, in order. An edge's arcs stay or go with it, and loops stay.
   */
  public Graph retainEdges(IntPredicate keep) {
    Graph rest = rebuild(IntStream.range(0, nodeCount()).toArray(), keep);
    Arcs all = arcs;
    return all == null
        ? rest
        : rest.holding(
            all.retain(
                arc -> all.from(arc) == all.to(arc) || rest.hasEdge(all.from(arc), all.to(arc))));
  }

  /**
   * Returns the graph in which node {@code u} has become {@code newNodes[u]}, with its weights,
   * arcs and attributes. A node that gets -1 is dropped with its edges; the other entries must be
   * {@code 0..k-1}, each once.
   */
  public Graph renumber(int[] newNodes) {
    if (newNodes.length != nodeCount()) {
      throw new IllegalArgumentException(
          newNodes.length + " new numbers for " + nodeCount() + " nodes");
    }
    return rebuild(newNodes, edge -> true).holding(arcs == null ? null : arcs.renumber(newNodes));
  }

  private Graph rebuild(int[] newNodes, IntPredicate keep) {
    int[] oldNodes = Permutations.inverse(newNodes);
    Builder builder = new Builder(oldNodes.length);
    IntStream.Builder oldEdges = IntStream.builder();
    forEachEdge(
        (u, v, edge) -> {
          if (keep.test(edge) && newNodes[u] >= 0 && newNodes[v] >= 0) {
            builder.addEdge(newNodes[u], newNodes[v], edgeWeight(edge));
            if (!edgeAttributes.isEmpty()) {
              oldEdges.add(edge);
            }
          }
        });
    select(edgeAttributes, oldEdges.build().toArray()).forEach(builder::edgeAttribute);
    return builder
        .build()
        .withNodeAttributes(select(nodeAttributes, oldNodes))
        .withNodeSets(nodeSets.stream().map(column -> column.select(oldNodes)).toList());
  }

  private static List<Attribute> select(List<Attribute> attributes, int[] rows) {
    return attributes.stream().map(attribute -> attribute.select(rows)).toList();
  }

  private static List<Attribute> checked(List<Attribute> attributes, int rows) {
    Set<String> names = new HashSet<>();
    for (Attribute attribute : attributes) {
      if (attribute.size() != rows) {
        throw new IllegalArgumentException(
            "attribute '" + attribute.name() + "' has " + attribute.size() + " rows, not " + rows);
      }
      if (!names.add(attribute.name())) {
        throw new IllegalArgumentException("two attributes are named '" + attribute.name() + "'");
      }
    }
    return List.copyOf(attributes);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Graph that
        && Arrays.equals(offsets, that.offsets)
        && Arrays.equals(adjacency, that.adjacency)
        && Arrays.equals(edgeWeights, that.edgeWeights)
        && nodeAttributes.equals(that.nodeAttributes)
        && edgeAttributes.equals(that.edgeAttributes)
        && nodeSets.equals(that.nodeSets)
        && Objects.equals(arcs, that.arcs);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(offsets) + Arrays.hashCode(adjacency);
  }

  @Override
  public String toString() {
    return "Graph(" + nodeCount() + " nodes, " + edgeCount() + " edges)";
  }

  /** Receives the edges of a graph. */
  @FunctionalInterface
  public interface EdgeVisitor {
    /** Receives an edge's ends, {@code u < v}, and its number. */
    void visit(int u, int v, int edge);
  }

  /**
   * Collects edges in any order, and builds in nearly linear time. Loops and edges of weight 0 are
   * dropped. An edge given several times, in either direction, keeps its largest weight and its
   * first attributes.
   */
  public static final class Builder {
    private final EdgeBuffer edges = new EdgeBuffer();
    private final List<Attribute> edgeAttributes = new ArrayList<>();
    private int nodeCount;

    private Builder(int nodeCount) {
      if (nodeCount < 0) {
        throw new IllegalArgumentException("negative node count " + nodeCount);
      }
      this.nodeCount = nodeCount;
    }

    /** Makes sure that the graph has this node, and so every lower one. */
    public Builder addNode(int node) {
      nodeCount = Math.max(nodeCount, Objects.checkIndex(node, Integer.MAX_VALUE - 1) + 1);
      return this;
    }

    /** Adds an edge of weight 1. */
    public Builder addEdge(int u, int v) {
      return addEdge(u, v, 1);
    }

    /** Adds an edge with a finite weight that is not negative. */
    public Builder addEdge(int u, int v, double weight) {
      if (!Double.isFinite(weight) || weight < 0) {
        throw new IllegalArgumentException(
            "edge "
                + u
                + "-"
                + v
                + " has weight "
                + weight
                + "; weights are finite and not negative");
      }
      addNode(u).addNode(v);
      edges.add(u, v, weight);
      return this;
    }

    /**
     * Adds an edge attribute that has a row for each call of {@code addEdge}, in the order of the
     * calls.
     */
    public Builder edgeAttribute(Attribute attribute) {
      edgeAttributes.add(attribute);
      return this;
    }

    /** Builds the graph. */
    public Graph build() {
      EdgeBuffer.Rows rows = edges.compress(nodeCount);
      return new Graph(
          rows.offsets(),
          rows.adjacency(),
          rows.firstEdges(),
          rows.weights(),
          List.of(),
          select(checked(edgeAttributes, edges.size()), rows.origins()),
          null,
          List.of());
    }
  }
}
