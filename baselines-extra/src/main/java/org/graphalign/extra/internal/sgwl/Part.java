package org.graphalign.extra.internal.sgwl;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.Graph;
import org.graphalign.numerics.internal.SparseEntries;

/** Some of a graph's nodes, in ascending order. */
record Part(Graph graph, int[] nodes) {
  static Part whole(Graph graph) {
    return new Part(graph, IntStream.range(0, graph.nodeCount()).toArray());
  }

  int size() {
    return nodes.length;
  }

  Part select(int[] indices) {
    return new Part(graph, Arrays.stream(indices).map(index -> nodes[index]).toArray());
  }

  /**
   * Returns half the adjacency matrix, to which {@code beta} is tuned, and the degrees in the whole
   * graph as masses. An isolated node gets a loop.
   */
  Space space() {
    SparseEntries relation = new SparseEntries();
    double[] degrees = new double[nodes.length];
    for (int i = 0; i < nodes.length; i++) {
      degrees[i] = graph.degree(nodes[i]);
      if (degrees[i] == 0) {
        degrees[i] = 2;
        relation.add(i, i, 1);
      }
      for (int neighbor : graph.neighbors(nodes[i])) {
        int j = Arrays.binarySearch(nodes, neighbor);
        if (j >= 0) {
          relation.add(i, j, 0.5);
        }
      }
    }
    double total = Arrays.stream(degrees).sum();
    return new Space(
        relation.toMatrix(nodes.length, nodes.length),
        Arrays.stream(degrees).map(degree -> degree / total).toArray());
  }
}
