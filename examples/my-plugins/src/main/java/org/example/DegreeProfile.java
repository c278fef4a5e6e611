package org.example;

import jakarta.inject.Inject;
import org.graphalign.api.Context;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Embedder;
import org.graphalign.api.EmbedderProvider;
import org.graphalign.api.Embedding;
import org.graphalign.api.Graph;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;

/** An embedder. */
public final class DegreeProfile implements EmbedderProvider {
  // cone-align has this name too, so there users write embedder.iterations.
  static final Parameter<Integer> ITERATIONS =
      Parameter.integer("iterations", 1, "How often a node adds its neighbours' vectors.")
          .atLeast(0)
          .atMost(100);

  @Override
  public Descriptor descriptor() {
    return Descriptor.builder("degree-profile", "Describes a node by the degrees around it.")
        .parameters(ITERATIONS)
        .build();
  }

  @Override
  public Class<? extends Embedder> implementation() {
    return Method.class;
  }

  static final class Method implements Embedder {
    private final int iterations;

    @Inject
    Method(Parameters parameters) {
      iterations = parameters.get(ITERATIONS);
    }

    @Override
    public Embedding embed(Graph graph, int dimension, Context context) {
      Matrix vectors = Matrix.zeros(graph.nodeCount(), dimension);
      for (int node = 0; node < graph.nodeCount(); node++) {
        vectors.row(node)[graph.degree(node) % dimension] = 1;
      }
      for (int iteration = 0; iteration < iterations; iteration++) {
        vectors = withNeighbors(graph, vectors);
      }
      return vectors.toEmbedding();
    }

    private static Matrix withNeighbors(Graph graph, Matrix vectors) {
      Matrix sums = vectors.copy();
      graph.forEachEdge(
          (u, v, edge) -> {
            for (int j = 0; j < vectors.columns(); j++) {
              sums.row(u)[j] += vectors.row(v)[j];
              sums.row(v)[j] += vectors.row(u)[j];
            }
          });
      sums.normalizeRows(0);
      return sums;
    }
  }
}
