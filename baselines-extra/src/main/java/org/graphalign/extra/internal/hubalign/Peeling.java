package org.graphalign.extra.internal.hubalign;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;

/**
 * Removes a graph's nodes of low degree, and hands their weight to what remains.
 *
 * <p>A pair that is no edge can gain weight too, but never passes it on. So that weight is only
 * added to the two nodes' totals, and not stored.
 */
final class Peeling {
  private final Graph graph;
  private final Context context;
  private final double[] nodeWeights;
  private final double[] edgeWeights;
  private final double[] pairTotals;

  /** Among the remaining nodes; 0 for one that is removed. */
  private final int[] degrees;

  private final int[] countOfDegree;

  Peeling(Graph graph, Context context) {
    this.graph = graph;
    this.context = context;
    nodeWeights = new double[graph.nodeCount()];
    edgeWeights = new double[graph.edgeCount()];
    Arrays.fill(edgeWeights, 1);
    degrees = IntStream.range(0, graph.nodeCount()).map(graph::degree).toArray();
    pairTotals = Arrays.stream(degrees).asDoubleStream().toArray();
    countOfDegree = new int[graph.nodeCount() + 2];
    Arrays.stream(degrees).forEach(degree -> countOfDegree[degree]++);
  }

  /** Peels the degrees below the limit, and returns each node's importance. */
  double[] importance(int limit, double lambda) {
    for (int top = 1; top < Math.min(limit, countOfDegree.length); top++) {
      for (int degree = largestUpTo(top); degree > 0; degree = largestUpTo(top)) {
        do {
          sweep(degree);
        } while (degree == 1 && countOfDegree[1] > 0);
      }
    }
    return IntStream.range(0, degrees.length)
        .mapToDouble(node -> (1 - lambda) * nodeWeights[node] + lambda * pairTotals[node])
        .toArray();
  }

  private int largestUpTo(int top) {
    int degree = top;
    while (degree > 0 && countOfDegree[degree] == 0) {
      degree--;
    }
    return degree;
  }

  private void sweep(int degree) {
    context.checkCancelled();
    for (int node = 0; node < degrees.length && countOfDegree[degree] > 0; node++) {
      if (degrees[node] == degree) {
        remove(node);
      }
    }
  }

  private void remove(int node) {
    int[] remaining = Arrays.stream(graph.neighbors(node)).filter(v -> degrees[v] > 0).toArray();
    double weight = nodeWeights[node];
    for (int neighbor : remaining) {
      weight += edgeWeights[graph.edgeIndex(node, neighbor)];
      setDegree(neighbor, degrees[neighbor] - 1);
    }
    setDegree(node, 0);
    if (remaining.length == 1) {
      nodeWeights[remaining[0]] += weight;
    } else {
      shareAmongPairs(remaining, weight);
    }
  }

  private void shareAmongPairs(int[] nodes, double weight) {
    double share = weight / (nodes.length * (nodes.length - 1) / 2.0);
    for (int a = 0; a < nodes.length; a++) {
      pairTotals[nodes[a]] += share * (nodes.length - 1);
      for (int b = 0; b < a; b++) {
        int edge = graph.edgeIndex(nodes[a], nodes[b]);
        if (edge >= 0) {
          edgeWeights[edge] += share;
        }
      }
    }
  }

  private void setDegree(int node, int degree) {
    countOfDegree[degrees[node]]--;
    countOfDegree[degree]++;
    degrees[node] = degree;
  }
}
