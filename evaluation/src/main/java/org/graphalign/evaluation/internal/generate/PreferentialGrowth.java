package org.graphalign.evaluation.internal.generate;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.graphalign.api.Graph;
import org.graphalign.api.InputException;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;

/**
 * Grows a graph from a star of {@code m} edges; each new node links to {@code m} distinct earlier
 * ones.
 */
final class PreferentialGrowth {
  private static final int TRIANGLE_TRIES = 16;

  private final int nodes;
  private final int edgesPerNode;
  private final double triangleProbability;
  private final SplittableRandom random;
  // Both ends of every edge, so a uniform entry is a node drawn in proportion to its degree.
  private final int[] ends;
  private final int[][] neighbors;
  private final int[] degrees;
  private final int[] lastLinkedFrom;
  private int endCount;

  PreferentialGrowth(Parameters parameters, double triangleProbability, long seed) {
    ends = new int[2 * (int) size(parameters).sourceEdges()];
    nodes = parameters.get(BuiltInGenerator.NODES);
    edgesPerNode = parameters.get(BuiltInGenerator.EDGES_PER_NODE);
    this.triangleProbability = triangleProbability;
    random = new SplittableRandom(seed);
    neighbors = new int[triangleProbability > 0 ? nodes : 0][edgesPerNode];
    degrees = new int[neighbors.length];
    lastLinkedFrom = new int[nodes];
  }

  static ProblemSize size(Parameters parameters) {
    long nodes = parameters.get(BuiltInGenerator.NODES);
    long edgesPerNode = parameters.get(BuiltInGenerator.EDGES_PER_NODE);
    if (edgesPerNode >= nodes) {
      throw new InputException(
          "edges-per-node ("
              + edgesPerNode
              + ") must be less than nodes ("
              + nodes
              + "). Lower it, or add nodes.");
    }
    return BuiltInGenerator.sizeOf(nodes, edgesPerNode * (nodes - edgesPerNode));
  }

  Graph grow() {
    for (int leaf = 0; leaf < edgesPerNode; leaf++) {
      link(edgesPerNode, leaf);
    }
    for (int node = edgesPerNode + 1; node < nodes; node++) {
      attach(node);
    }
    Graph.Builder graph = Graph.builder(nodes);
    for (int end = 0; end < endCount; end += 2) {
      graph.addEdge(ends[end], ends[end + 1]);
    }
    return graph.build();
  }

  private void attach(int node) {
    int earlierEnds = endCount;
    int anchor = -1;
    for (int edge = 0; edge < edgesPerNode; edge++) {
      int other =
          anchor >= 0 && random.nextDouble() < triangleProbability
              ? freeNeighbor(anchor, node)
              : -1;
      if (other < 0) {
        do {
          other = ends[random.nextInt(earlierEnds)];
        } while (lastLinkedFrom[other] == node);
        anchor = other;
      }
      link(node, other);
    }
  }

  private int freeNeighbor(int anchor, int node) {
    for (int attempt = 0; attempt < TRIANGLE_TRIES; attempt++) {
      int other = neighbors[anchor][random.nextInt(degrees[anchor])];
      if (other != node && lastLinkedFrom[other] != node) {
        return other;
      }
    }
    return -1;
  }

  private void link(int node, int earlier) {
    ends[endCount++] = node;
    ends[endCount++] = earlier;
    lastLinkedFrom[earlier] = node;
    if (triangleProbability > 0) {
      addNeighbor(node, earlier);
      addNeighbor(earlier, node);
    }
  }

  private void addNeighbor(int node, int neighbor) {
    if (degrees[node] == neighbors[node].length) {
      neighbors[node] = Arrays.copyOf(neighbors[node], 2 * degrees[node]);
    }
    neighbors[node][degrees[node]++] = neighbor;
  }
}
