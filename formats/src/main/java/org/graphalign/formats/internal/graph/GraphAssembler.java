package org.graphalign.formats.internal.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graphalign.api.Arcs;
import org.graphalign.api.Graph;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;

/**
 * Makes the graph of a file's edges: settles their direction, keeps as arcs what a simple graph
 * cannot say, and accounts for the difference between the two.
 */
final class GraphAssembler {
  // A computed matrix, such as one of correlations, is symmetric only up to rounding.
  static final double ROUNDING = 1e-6;

  /** What a format says of direction, beyond that of single edges. */
  enum Listing {
    /** Edges, some of which may be directed. */
    EDGES,
    /** Rows that may be edges or arcs. They are edges, unless that would lose a weight. */
    UNDECLARED,
    /** Directed edges. */
    ARCS,
    /** Directed edges, unless each has its reverse. */
    ARCS_UNLESS_SYMMETRIC,
    /** A whole matrix, which is directed unless it is symmetric or triangular. */
    MATRIX,
    /** The entries of a symmetric matrix, each of which stands for its mirror image too. */
    HALF_MATRIX
  }

  private final InputFile file;
  private final ListedEdges edges;
  private final Listing listing;
  private final IntFunction<String> names;
  private long selfLoops;
  private long zeroWeights;
  private boolean signed;

  GraphAssembler(InputFile file, ListedEdges edges, Listing listing, IntFunction<String> names) {
    this.names = names;
    this.file = file;
    this.edges = edges;
    this.listing = listing;
    for (int edge = 0; edge < edges.size(); edge++) {
      signed |= edges.weight(edge) < 0;
      if (edges.weight(edge) == 0) {
        zeroWeights++;
      } else if (edges.from(edge) == edges.to(edge)) {
        selfLoops++;
      }
    }
  }

  /** Builds the graph, in which the file's node {@code u} is {@code newNodes[u]}. */
  Graph build(int[] newNodes) {
    boolean directed = !file.options().simple() && settleDirection();
    edges.renumber(newNodes);
    if (file.options().simple()) {
      return simple(newNodes.length);
    } else if (directed) {
      return Graph.of(newNodes.length, directedArcs());
    } else if (edges.hasTypes() || signed || selfLoops > 0) {
      return Graph.of(newNodes.length, undirectedArcs());
    }
    Graph graph = simple(newNodes.length);
    if (repeats(graph) == 0 || (repeats(graph) == graph.edgeCount() && edges.isOwnReverse())) {
      return graph;
    }
    Arcs arcs = undirectedArcs();
    return arcs.hasParallelArcs() ? Graph.of(newNodes.length, arcs) : graph;
  }

  /** Goes by the user's word, then by the file's, and tells whether the graph is directed. */
  private boolean settleDirection() {
    boolean directed = file.options().directed().orElseGet(this::isDeclaredDirected);
    boolean edgeByEdge =
        (listing == Listing.EDGES || listing == Listing.UNDECLARED)
            && file.options().directed().isEmpty();
    if (!edgeByEdge && listing != Listing.HALF_MATRIX) {
      edges.directAll(directed);
    }
    return directed;
  }

  private boolean isDeclaredDirected() {
    return switch (listing) {
      case EDGES, UNDECLARED -> edges.hasDirections();
      case ARCS -> true;
      case ARCS_UNLESS_SYMMETRIC -> !isSymmetric();
      case MATRIX -> !isTriangular() && !isSymmetric();
      case HALF_MATRIX -> false;
    };
  }

  private boolean isTriangular() {
    boolean triangular = edges.isTriangular();
    if (triangular && edges.size() > selfLoops + zeroWeights) {
      file.notice(
          "the matrix is triangular, so it is read as undirected. If its entries are arcs, give --directed.");
    }
    return triangular;
  }

  private boolean isSymmetric() {
    if (edges.isOwnReverse()) {
      return true;
    }
    return IntStream.range(0, edges.typeCount())
        .mapToObj(type -> edges.asListed(edge -> edges.type(edge) == type, 1))
        .allMatch(GraphAssembler::isSymmetric);
  }

  private static boolean isSymmetric(Arcs arcs) {
    return IntStream.range(0, arcs.count())
        .allMatch(
            arc -> {
              int back = arcs.find(arcs.to(arc), arcs.from(arc));
              double weight = arcs.weight(arcs.find(arcs.from(arc), arcs.to(arc)));
              return back >= 0 && Math.abs(arcs.weight(back) / weight - 1) <= ROUNDING;
            });
  }

  private Graph simple(int nodeCount) {
    Graph.Builder builder = Graph.builder(nodeCount);
    for (int edge = 0; edge < edges.size(); edge++) {
      builder.addEdge(edges.from(edge), edges.to(edge), Math.abs(edges.weight(edge)));
    }
    return builder.build();
  }

  /** Among directed arcs, an undirected edge is an arc each way. */
  private Arcs directedArcs() {
    Arcs oneWay = edges.asListed(edges::isDirected, 1);
    Arcs twoWay = new UndirectedArcs(edges).arcs();
    if (twoWay.count() == 0) {
      return oneWay;
    }
    Arcs.Builder all = Arcs.builder().directed(true);
    for (Arcs part : List.of(oneWay, twoWay)) {
      for (int arc = 0; arc < part.count(); arc++) {
        all.add(part.from(arc), part.to(arc), part.typeName(arc), part.weight(arc));
        if (!part.isDirected() && part.from(arc) != part.to(arc)) {
          all.add(part.to(arc), part.from(arc), part.typeName(arc), part.weight(arc));
        }
      }
    }
    return all.build();
  }

  private Arcs undirectedArcs() {
    UndirectedArcs folded = new UndirectedArcs(edges);
    if (listing == Listing.UNDECLARED
        && file.options().directed().isEmpty()
        && folded.unequal().isPresent()) {
      throw file.error(
          folded.unequal().get().describe(names)
              + " Give --directed to keep both, or --undirected for one edge with the larger weight.");
    } else if (folded.oneWay() > 0
        && folded.bothWays() > 0
        && file.options().directed().isEmpty()) {
      file.notice(
          "read as undirected, but of the pairs of nodes "
              + folded.bothWays()
              + " are listed in both directions and "
              + folded.oneWay()
              + " in one. If direction matters, give --directed.");
    }
    return folded.arcs();
  }

  private long repeats(Graph graph) {
    return edges.size() - zeroWeights - selfLoops - graph.edgeCount();
  }

  /** Counts what the file has and the graph's simple view has not, and says so. */
  GraphFile.Dropped account(Graph graph) {
    boolean mirrored = listing == Listing.MATRIX || listing == Listing.ARCS_UNLESS_SYMMETRIC;
    long duplicates = mirrored && repeats(graph) == graph.edgeCount() ? 0 : repeats(graph);
    if (mirrored && edges.hasTypes() && graph.hasArcs() && !graph.arcs().isDirected()) {
      duplicates = graph.arcs().count() - selfLoops - graph.edgeCount();
    }
    List<String> parts = new ArrayList<>();
    if (duplicates > 0) {
      parts.add(
          "merged "
              + Words.count(duplicates, "duplicate edge")
              + " (in either direction"
              + (graph.isWeighted() ? ", keeping the largest weight)" : ")"));
    }
    if (selfLoops > 0) {
      parts.add("dropped " + Words.count(selfLoops, "self loop"));
    }
    if (graph.hasArcs() && !parts.isEmpty()) {
      parts =
          new ArrayList<>(
              List.of(String.join(" and ", parts) + " for methods that need a simple graph"));
    }
    if (zeroWeights > 0) {
      parts.add("dropped " + Words.count(zeroWeights, "edge") + " of weight 0");
    }
    if (!parts.isEmpty()) {
      file.notice(String.join(", ", parts) + ".");
    }
    return new GraphFile.Dropped(duplicates, selfLoops, zeroWeights);
  }
}
