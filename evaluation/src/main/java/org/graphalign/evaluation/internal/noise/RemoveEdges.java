package org.graphalign.evaluation.internal.noise;

import java.util.SplittableRandom;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphPair;

/**
 * The noise of the CONE-Align paper: each target edge goes with the given probability. Nodes left
 * isolated stay.
 */
public final class RemoveEdges extends BuiltInNoise {
  public RemoveEdges() {
    super("remove", "Removes each target edge with the given probability.");
  }

  @Override
  public GraphPair apply(Graph graph, double level, Context context) {
    return GraphPair.of(graph, thin(graph, level, context.random(), context));
  }

  static Graph thin(Graph graph, double level, SplittableRandom random, Context context) {
    return ArcNoise.thin(graph, edge -> random.nextDouble() >= level, level, context);
  }
}
