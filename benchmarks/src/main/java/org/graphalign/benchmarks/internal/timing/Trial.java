package org.graphalign.benchmarks.internal.timing;

import java.io.Serializable;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;

/** A problem and its seed, in arrays from which the last release too can build them again. */
record Trial(Edges source, Edges target, int[] known, long seed) implements Serializable {
  /** A graph's edges, with no weights if it has none. */
  record Edges(int nodes, int[] firsts, int[] seconds, double[] weights) implements Serializable {
    static Edges of(Graph graph) {
      int[] firsts = new int[graph.edgeCount()];
      int[] seconds = new int[graph.edgeCount()];
      graph.forEachEdge(
          (u, v, edge) -> {
            firsts[edge] = u;
            seconds[edge] = v;
          });
      IntStream weighted = IntStream.range(0, graph.isWeighted() ? firsts.length : 0);
      return new Edges(
          graph.nodeCount(), firsts, seconds, weighted.mapToDouble(graph::edgeWeight).toArray());
    }

    Graph toGraph() {
      Graph.Builder graph = Graph.builder(nodes);
      for (int edge = 0; edge < firsts.length; edge++) {
        if (weights.length == 0) {
          graph.addEdge(firsts[edge], seconds[edge]);
        } else {
          graph.addEdge(firsts[edge], seconds[edge], weights[edge]);
        }
      }
      return graph.build();
    }
  }

  AlignmentProblem toProblem() {
    return AlignmentProblem.builder(source.toGraph(), target.toGraph())
        .knownPairs(Mapping.of(known, target.nodes))
        .build();
  }
}
