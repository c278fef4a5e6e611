package org.graphalign.evaluation.internal.generate;

import java.util.List;
import java.util.SplittableRandom;
import org.graphalign.api.Citation;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Graph;
import org.graphalign.api.InputException;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;
import org.graphalign.evaluation.internal.noise.EdgeSet;

/** A uniform graph with a fixed number of edges, G(n, m), or with independent edges, G(n, p). */
public final class ErdosRenyi extends BuiltInGenerator {
  private static final Parameter<Integer> EDGES =
      Parameter.integer("edges", 0, "The number of edges. If above 0, it replaces edges-per-node.")
          .atLeast(0);
  private static final Parameter<Double> PROBABILITY =
      Parameter.real(
              "edge-probability",
              0,
              "The probability of each edge. If above 0, it replaces edges-per-node.")
          .atLeast(0)
          .atMost(1);

  @Override
  public Descriptor descriptor() {
    return Descriptor.builder("erdos-renyi", "Edges placed uniformly at random.")
        .parameters(NODES, EDGES_PER_NODE, EDGES, PROBABILITY)
        .citation(
            Citation.of(
                Citation.Kind.ARTICLE,
                List.of("Paul Erdős", "Alfréd Rényi"),
                "On Random Graphs I",
                "Publicationes Mathematicae Debrecen",
                1959))
        .build();
  }

  @Override
  public ProblemSize size(Parameters parameters) {
    long nodes = parameters.get(NODES);
    long edges = parameters.get(EDGES);
    double probability = parameters.get(PROBABILITY);
    if (edges > 0 && probability > 0) {
      throw new InputException(
          "erdos-renyi got both edges and edge-probability. Keep one of them.");
    }
    if (probability > 0) {
      return sizeOf(nodes, Math.round(probability * nodes * (nodes - 1) / 2));
    }
    return sizeOf(nodes, edges > 0 ? edges : nodes * parameters.get(EDGES_PER_NODE));
  }

  @Override
  Graph generate(Parameters parameters, long seed) {
    int edges = (int) size(parameters).sourceEdges();
    int nodes = parameters.get(NODES);
    SplittableRandom random = new SplittableRandom(seed);
    if (parameters.get(PROBABILITY) > 0) {
      return independentEdges(nodes, parameters.get(PROBABILITY), random);
    }
    Graph.Builder graph = Graph.builder(nodes);
    new EdgeSet(edges).drawNew(nodes, edges, random, (u, v, edge) -> graph.addEdge(u, v));
    return graph.build();
  }

  /**
   * Skips ahead by geometric gaps, so the time is linear in the edges (Batagelj and Brandes, 2005).
   */
  private static Graph independentEdges(int nodes, double probability, SplittableRandom random) {
    Graph.Builder graph = Graph.builder(nodes);
    for (int u = 1; u < nodes; u++) {
      for (double v = gap(probability, random); v < u; v += 1 + gap(probability, random)) {
        graph.addEdge(u, (int) v);
      }
    }
    return graph.build();
  }

  private static double gap(double probability, SplittableRandom random) {
    return Math.floor(StrictMath.log1p(-random.nextDouble()) / StrictMath.log1p(-probability));
  }
}
