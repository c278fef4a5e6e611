package org.example;

import java.util.SplittableRandom;
import org.graphalign.api.Context;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphPair;
import org.graphalign.api.NoiseModel;
import org.graphalign.api.NoiseModelProvider;

/** A noise model. */
public final class NodeOutage implements NoiseModelProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.builder("node-outage", "Some nodes of the target lose half of their edges.")
        .build();
  }

  @Override
  public Class<? extends NoiseModel> implementation() {
    return Method.class;
  }

  static final class Method implements NoiseModel {
    @Override
    public GraphPair apply(Graph graph, double level, Context context) {
      SplittableRandom random = context.random();
      double[] draws = random.doubles(graph.nodeCount()).toArray();
      boolean[] lost = new boolean[graph.edgeCount()];
      graph.forEachEdge(
          (u, v, edge) -> lost[edge] = Math.min(draws[u], draws[v]) < level && random.nextBoolean());
      return GraphPair.of(graph, graph.retainEdges(edge -> !lost[edge]));
    }
  }
}
