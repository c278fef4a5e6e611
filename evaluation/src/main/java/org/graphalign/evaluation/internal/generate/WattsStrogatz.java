package org.graphalign.evaluation.internal.generate;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.graphalign.api.Citation;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Graph;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;
import org.graphalign.evaluation.internal.noise.EdgeSet;

/** A ring lattice in which some edges have one end moved to a random node. */
public final class WattsStrogatz extends BuiltInGenerator {
  private static final Parameter<Double> REWIRE_PROBABILITY =
      Parameter.real("rewire-probability", 0.1, "The probability that an edge is moved.")
          .atLeast(0)
          .atMost(1);

  @Override
  public Descriptor descriptor() {
    return Descriptor.builder(
            "watts-strogatz", "A ring lattice with some edges moved: a small world without hubs.")
        .parameters(NODES, EDGES_PER_NODE, REWIRE_PROBABILITY)
        .citation(
            Citation.of(
                Citation.Kind.ARTICLE,
                List.of("Duncan J. Watts", "Steven H. Strogatz"),
                "Collective Dynamics of 'Small-World' Networks",
                "Nature",
                1998))
        .build();
  }

  @Override
  public ProblemSize size(Parameters parameters) {
    long nodes = parameters.get(NODES);
    return sizeOf(nodes, nodes * parameters.get(EDGES_PER_NODE));
  }

  @Override
  Graph generate(Parameters parameters, long seed) {
    int edges = (int) size(parameters).sourceEdges();
    int nodes = parameters.get(NODES);
    int reach = parameters.get(EDGES_PER_NODE);
    double probability = parameters.get(REWIRE_PROBABILITY);
    SplittableRandom random = new SplittableRandom(seed);

    EdgeSet present = new EdgeSet(edges);
    for (int edge = 0; edge < edges; edge++) {
      present.add(edge % nodes, ringEnd(edge, nodes));
    }
    int[] degrees = new int[nodes];
    Arrays.fill(degrees, 2 * reach);
    Graph.Builder graph = Graph.builder(nodes);
    for (int edge = 0; edge < edges; edge++) {
      int u = edge % nodes;
      int v = ringEnd(edge, nodes);
      if (random.nextDouble() < probability && degrees[u] < nodes - 1) {
        int moved;
        do {
          moved = random.nextInt(nodes);
        } while (moved == u || !present.add(u, moved));
        present.remove(u, v);
        degrees[v]--;
        degrees[moved]++;
        v = moved;
      }
      graph.addEdge(u, v);
    }
    return graph.build();
  }

  private static int ringEnd(int edge, int nodes) {
    return (edge % nodes + edge / nodes + 1) % nodes;
  }
}
