package org.graphalign.extra.internal.sana;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.internal.Capacity;
import org.jspecify.annotations.Nullable;

/**
 * Both graphs in one numbering, made for fast look-ups: first the smaller graph's nodes, then the
 * larger's, then a filler. A node's <em>place</em> is its number within its own graph.
 */
final class Instance {
  /**
   * Fillers bring each list of neighbours to a multiple of this, so that its end is foreseeable.
   */
  static final int GROUP = 8;

  final int small;
  final int large;
  final int smallEdges;
  final int filler;
  final int[] starts;
  final int[] neighbors;

  /** For each node, the places of its neighbours. */
  final BitRows adjacent;

  private final boolean sourceIsSmall;
  private final @Nullable PriorTable prior;

  Instance(AlignmentProblem problem, boolean withPrior) {
    sourceIsSmall = problem.source().nodeCount() <= problem.target().nodeCount();
    Graph smaller = sourceIsSmall ? problem.source() : problem.target();
    Graph larger = sourceIsSmall ? problem.target() : problem.source();
    small = smaller.nodeCount();
    large = larger.nodeCount();
    smallEdges = smaller.edgeCount();
    filler = small + large;
    long entries = 2L * smallEdges + 2L * larger.edgeCount() + (long) GROUP * filler;
    Capacity.requireArray(entries, "sana's lists of neighbours", "Choose another aligner.");
    adjacent = new BitRows(filler, large);
    starts = new int[filler + 1];
    neighbors = new int[(int) entries];
    Arrays.fill(neighbors, filler);
    add(smaller, 0);
    add(larger, small);
    prior = withPrior ? new PriorTable(problem.prior().orElseThrow(), sourceIsSmall) : null;
  }

  private void add(Graph graph, int first) {
    for (int place = 0; place < graph.nodeCount(); place++) {
      int node = first + place;
      for (int k = 0; k < graph.degree(place); k++) {
        neighbors[starts[node] + k] = first + graph.neighbor(place, k);
        adjacent.set(node, graph.neighbor(place, k));
      }
      starts[node + 1] = starts[node] + GROUP * ((graph.degree(place) - 1) / GROUP + 1);
    }
  }

  boolean hasMoves() {
    return small > 0 && large > 1;
  }

  double prior(int node, int place) {
    return prior == null ? 0 : prior.get(node, place);
  }

  /** Returns the mapping from source to target, whichever of them is the smaller. */
  Mapping mapping(Placement placement) {
    if (sourceIsSmall) {
      return Mapping.of(IntStream.range(0, small).map(placement::placeOf).toArray(), large);
    }
    int[] partners = Mapping.empty(large, small).toArray();
    IntStream.range(0, small).forEach(node -> partners[placement.placeOf(node)] = node);
    return Mapping.of(partners, small);
  }
}
