package org.graphalign.cascade.internal.graph;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Graph;
import org.graphalign.api.internal.Permutations;
import org.graphalign.cascade.internal.collect.Ranking;

/**
 * One of the two graphs, renumbered by falling degree with ties broken at random. Hubs, which every
 * step visits, then share the cache, and each neighbour list runs from high degrees to low.
 */
public final class Side {
  public final int size;
  public final Links links;
  public final int[] offsets;
  public final int[] neighbors;

  /** Each node's number in the user's graph. */
  public final int[] original;

  /** The inverse of {@link #original}. */
  public final int[] renumbered;

  /** For each node, the number of nodes in its connected component. */
  public final int[] componentSizes;

  /** The sum of the squared degrees, which is about what a round over all nodes costs. */
  public final double squaredDegrees;

  Side(Graph graph, SplittableRandom random) {
    size = graph.nodeCount();
    original = byFallingDegree(graph, random);
    renumbered = Permutations.inverse(original);
    links = Links.of(graph, original, renumbered);
    offsets = links.offsets;
    neighbors = links.neighbors;
    componentSizes = new int[size];
    visit(componentSizes);
    squaredDegrees =
        IntStream.range(0, size).mapToDouble(node -> (double) degree(node) * degree(node)).sum();
  }

  private static int[] byFallingDegree(Graph graph, SplittableRandom random) {
    int[] shuffled = Permutations.random(graph.nodeCount(), random);
    return Arrays.stream(Ranking.falling(shuffled.length, k -> graph.degree(shuffled[k])))
        .map(k -> shuffled[k])
        .toArray();
  }

  /** Returns values that were given by the nodes of the user's graph. */
  public int[] inOwnOrder(int[] values) {
    return Arrays.stream(original).map(node -> values[node]).toArray();
  }

  public int degree(int node) {
    return offsets[node + 1] - offsets[node];
  }

  double degreeVariance() {
    return squaredDegrees / size - Math.pow((double) neighbors.length / size, 2);
  }

  /** Returns the share of all pairs of nodes that are linked. */
  public double density() {
    return neighbors.length / Math.max(1, size * (size - 1.0));
  }

  public int edgeCount() {
    return neighbors.length / 2;
  }

  /** Returns the end of the slots of the node's neighbours that are numbered below the limit. */
  public int slotsBelow(int node, int limit) {
    int at = limit >= size ? offsets[node + 1] : links.slot(node, limit);
    return at < 0 ? ~at : at;
  }

  public boolean hasEdge(int u, int v) {
    int lighter = Math.max(u, v);
    return Arrays.binarySearch(neighbors, offsets[lighter], offsets[lighter + 1], Math.min(u, v))
        >= 0;
  }

  /** Tells whether two nodes are neighbours, or have a common neighbour other than the third. */
  public boolean areCloseWithout(int u, int v, int excluded) {
    int lighter = Math.max(u, v);
    int heavier = Math.min(u, v);
    for (int slot = offsets[lighter]; slot < offsets[lighter + 1]; slot++) {
      int next = neighbors[slot];
      if (next == heavier
          || next != excluded
              && Arrays.binarySearch(neighbors, offsets[heavier], offsets[heavier + 1], next)
                  >= 0) {
        return true;
      }
    }
    return false;
  }

  /** Returns the nodes, a component at a time, each after one of its neighbours. */
  public int[] breadthFirst() {
    return visit(new int[size]);
  }

  /** Returns the nodes breadth first, and writes down the size of each one's component. */
  private int[] visit(int[] sizes) {
    int[] queue = new int[size];
    int queued = 0;
    for (int root = 0; root < size; root++) {
      if (sizes[root] > 0) {
        continue;
      }
      int first = queued;
      queue[queued++] = root;
      sizes[root] = 1;
      for (int head = first; head < queued; head++) {
        for (int slot = offsets[queue[head]]; slot < offsets[queue[head] + 1]; slot++) {
          if (sizes[neighbors[slot]] == 0) {
            sizes[neighbors[slot]] = 1;
            queue[queued++] = neighbors[slot];
          }
        }
      }
      for (int member = first; member < queued; member++) {
        sizes[queue[member]] = queued - first;
      }
    }
    return queue;
  }

  /** Returns the largest degree up to which the squared degrees sum to no more than the budget. */
  int degreeWithin(double budget) {
    double spent = 0;
    int lighter = 0;
    for (int node = size - 1; node >= 0; node--) {
      if (node + 1 < size && degree(node + 1) < degree(node)) {
        lighter = degree(node + 1);
      }
      spent += (double) degree(node) * degree(node);
      if (spent > budget) {
        return lighter;
      }
    }
    return Integer.MAX_VALUE;
  }
}
