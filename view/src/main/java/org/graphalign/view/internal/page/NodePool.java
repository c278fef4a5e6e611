package org.graphalign.view.internal.page;

import static org.graphalign.api.Mapping.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphalign.api.Attribute;
import org.graphalign.api.Graph;
import org.graphalign.api.NamedGraph;
import org.graphalign.view.internal.overlay.AttributeText;
import org.graphalign.view.internal.overlay.Links;
import org.jspecify.annotations.Nullable;

/**
 * The nodes of one graph that the page knows, numbered anew in the order in which they were first
 * needed. Each has its name, and some have their details.
 */
final class NodePool {
  /** A hub's list would crowd out thousands of other nodes. */
  private static final int MOST_NEIGHBORS = 5000;

  private static final int MOST_ATTRIBUTES = 8;

  /** The keys and brackets of a node's details, and the slots that every node has. */
  private static final int DETAILS_BYTES = 70;

  private static final int SLOTS_BYTES = 2 * Budget.NUMBER;

  private final NamedGraph<String> named;
  private final Graph graph;
  private final Links links;
  private final boolean directed;
  private final Budget budget;
  private final List<Attribute> attributes;
  private final int[] ids;
  private final IntArrayList nodes = new IntArrayList();
  private final List<@Nullable Details> details = new ArrayList<>();
  private final Map<String, Integer> edgeLabels = new LinkedHashMap<>();

  /**
   * What the page shows of a chosen node.
   *
   * @param neighbors absent for a hub
   * @param edges for each neighbour, the number of the label with its edge's direction and types
   * @param values of the attributes
   */
  record Details(
      int degree, int @Nullable [] neighbors, int @Nullable [] edges, List<String> values) {}

  /** The pool as the script reads it. */
  record Json(
      List<String> names,
      List<@Nullable Details> details,
      List<String> edgeLabels,
      List<String> attributes) {}

  NodePool(NamedGraph<String> named, Links links, boolean directed, Budget budget) {
    this.named = named;
    this.links = links;
    this.directed = directed;
    this.budget = budget;
    graph = named.graph();
    attributes = graph.nodeAttributes().stream().limit(MOST_ATTRIBUTES).toList();
    ids = new int[graph.nodeCount()];
    Arrays.fill(ids, NONE);
  }

  /** Returns the page's number for a node, which joins the pool if need be. */
  int id(int node) {
    if (node != NONE && ids[node] == NONE) {
      budget.spend(nameCost(node));
      ids[node] = nodes.size();
      nodes.add(node);
      details.add(null);
    }
    return node == NONE ? NONE : ids[node];
  }

  /** Returns what {@link #id} would spend. */
  long nameCost(int node) {
    return node == NONE || ids[node] != NONE ? 0 : SLOTS_BYTES + Budget.of(named.names().get(node));
  }

  /** Returns the neighbours that the node's details list. */
  IntStream listedNeighbors(int node) {
    return graph.degree(node) > MOST_NEIGHBORS
        ? IntStream.empty()
        : Arrays.stream(graph.neighbors(node));
  }

  /** Returns about what {@link #describe} would spend. */
  long detailsCost(int node) {
    return ids[node] != NONE && details.get(ids[node]) != null
        ? 0
        : nameCost(node) + ownCost(node) + listedNeighbors(node).mapToLong(this::nameCost).sum();
  }

  private long ownCost(int node) {
    return DETAILS_BYTES
        + listedNeighbors(node).count() * Budget.NUMBER * (hasEdgeLabels() ? 2 : 1)
        + values(node).stream().mapToLong(Budget::of).sum();
  }

  /** Adds the node with its details, and returns its number. */
  int describe(int node) {
    int id = id(node);
    if (details.get(id) == null) {
      budget.spend(ownCost(node));
      int[] neighbors =
          graph.degree(node) > MOST_NEIGHBORS
              ? null
              : listedNeighbors(node).map(this::id).toArray();
      int[] edges =
          hasEdgeLabels()
              ? listedNeighbors(node).map(other -> edgeLabel(node, other)).toArray()
              : null;
      details.set(id, new Details(graph.degree(node), neighbors, edges, values(node)));
    }
    return id;
  }

  private List<String> values(int node) {
    return attributes.stream().map(attribute -> AttributeText.of(attribute, node)).toList();
  }

  private boolean hasEdgeLabels() {
    return directed || links.hasTypes();
  }

  private int edgeLabel(int node, int other) {
    int out = links.find(node, other);
    int in = links.find(other, node);
    String direction = !directed ? "" : in < 0 ? "out " : out < 0 ? "in " : "in, out ";
    List<String> types =
        IntStream.of(out, in)
            .filter(link -> link >= 0)
            .boxed()
            .flatMap(link -> links.types(link).stream())
            .distinct()
            .sorted()
            .toList();
    String label = (direction + String.join("|", types)).strip();
    if (edgeLabels.putIfAbsent(label, edgeLabels.size()) == null) {
      budget.spend(Budget.of(label));
    }
    return edgeLabels.getOrDefault(label, 0);
  }

  /** Returns the graph's own numbers of the nodes, in the page's order. */
  int[] nodes() {
    return nodes.toIntArray();
  }

  Json json() {
    return new Json(
        nodes.intStream().mapToObj(named.names()::get).toList(),
        details,
        List.copyOf(edgeLabels.keySet()),
        attributes.stream().map(Attribute::name).toList());
  }
}
