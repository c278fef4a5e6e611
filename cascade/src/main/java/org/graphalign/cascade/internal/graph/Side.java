package org.graphalign.cascade.internal.graph;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.graphalign.api.Graph;
import org.graphalign.api.internal.Permutations;

/**
 * One of the two graphs, renumbered by falling degree with ties broken at random. Hubs, which every
 * step visits, then share the cache, and each neighbour list runs from high degrees to low.
 */
public final class Side {
  public final int size;
  public final int[] offsets;
  public final int[] neighbors;

  /** Each node's number in the user's graph. */
  public final int[] original;

  /** The inverse of {@link #original}. */
  public final int[] renumbered;

  /** For each node, the number of nodes in its connected component. */
  public final int[] componentSizes;

  Side(Graph graph, SplittableRandom random) {
    size = graph.nodeCount();
    original = byFallingDegree(graph, random);
    renumbered = Permutations.inverse(original);
    offsets = new int[size + 1];
    for (int node = 0; node < size; node++) {
      offsets[node + 1] = offsets[node] + graph.degree(original[node]);
    }
    neighbors = new int[offsets[size]];
    int[] next = offsets.clone();
    for (int node = 0; node < size; node++) {
      for (int neighbor : graph.neighbors(original[node])) {
        neighbors[next[renumbered[neighbor]]++] = node;
      }
    }
    componentSizes = componentSizes();
  }

  private static int[] byFallingDegree(Graph graph, SplittableRandom random) {
    int[] shuffled = Permutations.random(graph.nodeCount(), random);
    long[] keys = new long[shuffled.length];
    Arrays.setAll(keys, k -> (long) -graph.degree(shuffled[k]) << 32 | k);
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> shuffled[(int) key]).toArray();
  }

  public int degree(int node) {
    return offsets[node + 1] - offsets[node];
  }

  public int edgeCount() {
    return neighbors.length / 2;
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

  private int[] componentSizes() {
    int[] sizes = new int[size];
    int[] queue = new int[size];
    for (int root = 0; root < size; root++) {
      if (sizes[root] > 0) {
        continue;
      }
      int queued = 0;
      queue[queued++] = root;
      sizes[root] = 1;
      for (int head = 0; head < queued; head++) {
        for (int slot = offsets[queue[head]]; slot < offsets[queue[head] + 1]; slot++) {
          if (sizes[neighbors[slot]] == 0) {
            sizes[neighbors[slot]] = 1;
            queue[queued++] = neighbors[slot];
          }
        }
      }
      for (int member = 0; member < queued; member++) {
        sizes[queue[member]] = queued;
      }
    }
    return sizes;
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
