package org.graphalign.evaluation.internal.noise;

import java.util.SplittableRandom;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphPair;

/** Removes edges from both graphs independently, so that neither contains the other. */
public final class TwoWay extends BuiltInNoise {
  public TwoWay() {
    super(
        "two-way", "Removes each edge with the given probability, from each graph independently.");
  }

  @Override
  public GraphPair apply(Graph graph, double level, Context context) {
    SplittableRandom random = context.random();
    Graph source = RemoveEdges.thin(graph, level, random, context.derive("source"));
    return GraphPair.of(source, RemoveEdges.thin(graph, level, random, context));
  }
}
