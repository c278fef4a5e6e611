package org.example;

import jakarta.inject.Inject;
import org.graphalign.api.Context;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Generator;
import org.graphalign.api.GeneratorProvider;
import org.graphalign.api.Graph;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;

/** A generator. */
public final class RandomTree implements GeneratorProvider {
  static final Parameter<Integer> NODES =
      Parameter.integer("nodes", 1000, "The number of nodes.").atLeast(1);

  @Override
  public Descriptor descriptor() {
    return Descriptor.builder("random-tree", "Each new node joins a random earlier one.")
        .parameters(NODES)
        .build();
  }

  @Override
  public Class<? extends Generator> implementation() {
    return Method.class;
  }

  @Override
  public ProblemSize size(Parameters parameters) {
    int nodes = parameters.get(NODES);
    return ProblemSize.of(nodes, nodes - 1, nodes, nodes - 1);
  }

  static final class Method implements Generator {
    private final int nodes;

    @Inject
    Method(Parameters parameters) {
      nodes = parameters.get(NODES);
    }

    @Override
    public Graph generate(Context context) {
      Graph.Builder tree = Graph.builder(nodes);
      for (int node = 1; node < nodes; node++) {
        tree.addEdge(node, context.random().nextInt(node));
      }
      return tree.build();
    }
  }
}
