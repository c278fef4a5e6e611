package org.graphalign.numerics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.graphalign.api.Graph;

/** A graph's connected components, and the subgraph on some of its nodes. */
public final class Components {
  private Components() {}

  /** Returns the ascending nodes of each component that has an edge. */
  public static List<int[]> of(Graph graph) {
    List<int[]> components = new ArrayList<>();
    boolean[] seen = new boolean[graph.nodeCount()];
    int[] queue = new int[graph.nodeCount()];
    for (int root = 0; root < seen.length; root++) {
      if (seen[root] || graph.degree(root) == 0) {
        continue;
      }
      seen[root] = true;
      queue[0] = root;
      int size = 1;
      for (int next = 0; next < size; next++) {
        for (int neighbor : graph.neighbors(queue[next])) {
          if (!seen[neighbor]) {
            seen[neighbor] = true;
            queue[size++] = neighbor;
          }
        }
      }
      components.add(Arrays.stream(queue, 0, size).sorted().toArray());
    }
    return components;
  }

  /** Returns the subgraph whose node {@code k} is the graph's {@code nodes[k]}. */
  public static Graph subgraph(Graph graph, int[] nodes) {
    int[] numbers = new int[graph.nodeCount()];
    Arrays.fill(numbers, -1);
    for (int k = 0; k < nodes.length; k++) {
      numbers[nodes[k]] = k;
    }
    return graph.renumber(numbers);
  }
}
