package org.graphalign.cone.internal.embed;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.graphalign.api.Graph;

/** The nodes of highest degree, which are much the same in two graphs that are alike. */
public final class Hubs {
  private Hubs() {}

  /** Returns at most {@code count} nodes, in ascending order. */
  public static int[] of(Graph graph, int count) {
    return among(IntStream.range(0, graph.nodeCount()).toArray(), graph, count);
  }

  /** Chooses among these nodes alone. The neighbours' degrees break ties. */
  public static int[] among(int[] nodes, Graph graph, int count) {
    long[] around = new long[graph.nodeCount()];
    graph.forEachEdge(
        (u, v, edge) -> {
          around[u] += graph.degree(v);
          around[v] += graph.degree(u);
        });
    return IntStream.of(nodes)
        .boxed()
        .sorted(
            Comparator.<Integer>comparingInt(node -> -graph.degree(node))
                .thenComparingLong(node -> -around[node]))
        .limit(count)
        .mapToInt(node -> node)
        .sorted()
        .toArray();
  }
}
