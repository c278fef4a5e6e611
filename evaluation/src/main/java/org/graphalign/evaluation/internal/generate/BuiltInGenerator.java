package org.graphalign.evaluation.internal.generate;

import jakarta.inject.Inject;
import org.graphalign.api.Context;
import org.graphalign.api.Generator;
import org.graphalign.api.GeneratorProvider;
import org.graphalign.api.Graph;
import org.graphalign.api.InputException;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;

/** A random graph model that is its own provider. */
abstract class BuiltInGenerator implements Generator, GeneratorProvider {
  static final Parameter<Integer> NODES =
      Parameter.integer("nodes", 1000, "The number of nodes.").atLeast(1).atMost(100_000_000);
  static final Parameter<Integer> EDGES_PER_NODE =
      Parameter.integer("edges-per-node", 5, "Edges for each node, which is half the mean degree.")
          .atLeast(1);

  private static final long MOST_EDGES = 500_000_000;

  // A field, since a provider's constructor takes no arguments.
  @Inject private Parameters chosen;

  @Override
  public final Class<? extends Generator> implementation() {
    return getClass();
  }

  @Override
  public final Graph generate(Context context) {
    return generate(chosen, context.seed());
  }

  abstract Graph generate(Parameters parameters, long seed);

  static ProblemSize sizeOf(long nodes, long edges) {
    long room = Math.min(MOST_EDGES, nodes * (nodes - 1) / 2);
    if (edges > room) {
      throw new InputException(
          edges
              + " edges are asked for, but a graph of "
              + nodes
              + " nodes can have at most "
              + room
              + ". Ask for fewer edges.");
    }
    return ProblemSize.of(nodes, edges, nodes, edges);
  }
}
