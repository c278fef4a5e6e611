package org.graphalign.evaluation.internal.noise;

import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphPair;
import org.graphalign.api.internal.Permutations;

/** Removes edges as {@link RemoveEdges} does, but spares any that has become a node's last. */
public final class RemoveKeepingDegree extends BuiltInNoise {
  public RemoveKeepingDegree() {
    super(
        "remove-keep-degree",
        "Removes each target edge with the given probability, but never a node's last.");
  }

  @Override
  public GraphPair apply(Graph graph, double level, Context context) {
    SplittableRandom random = context.random();
    int[] firstEnds = new int[graph.edgeCount()];
    int[] secondEnds = new int[graph.edgeCount()];
    graph.forEachEdge(
        (u, v, edge) -> {
          firstEnds[edge] = u;
          secondEnds[edge] = v;
        });
    int[] degrees = IntStream.range(0, graph.nodeCount()).map(graph::degree).toArray();
    BitSet removed = new BitSet(graph.edgeCount());
    // In random order, or the edge that is spared would always be the one to the highest node.
    for (int edge : Permutations.random(graph.edgeCount(), random)) {
      if (random.nextDouble() < level
          && degrees[firstEnds[edge]] > 1
          && degrees[secondEnds[edge]] > 1) {
        degrees[firstEnds[edge]]--;
        degrees[secondEnds[edge]]--;
        removed.set(edge);
      }
    }
    return GraphPair.of(graph, ArcNoise.thin(graph, edge -> !removed.get(edge), level, context));
  }
}
