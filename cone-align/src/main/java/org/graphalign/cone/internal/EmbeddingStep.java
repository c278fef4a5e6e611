package org.graphalign.cone.internal;

import java.util.List;
import java.util.function.Supplier;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Embedder;
import org.graphalign.api.Embedding;
import org.graphalign.api.Graph;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.PluginKind;
import org.graphalign.cone.Spaces;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.Capacity;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/** Step 1: embeds both graphs, unless the user brought embeddings, and normalises them. */
public final class EmbeddingStep {
  public static final Parameter<Integer> DIMENSION =
      Parameter.integer("dimension", 128, "The length of a node's vector.")
          .atLeast(1)
          .atMost(16384);

  private final Supplier<Embedder> embedders;
  private final int dimension;
  private final Normalization normalization;

  public EmbeddingStep(Parameters parameters, Supplier<Embedder> embedders) {
    this.embedders = embedders;
    dimension = parameters.get(DIMENSION);
    normalization = parameters.get(Normalization.PARAMETER);
  }

  static Parameter<String> embedder(String byDefault) {
    return Parameter.plugin(
        "embedder", PluginKind.EMBEDDER, byDefault, "The method that embeds each graph.");
  }

  public Spaces embed(AlignmentProblem problem, Context context) {
    LinearAlgebra algebra = LinearAlgebra.of(context);
    int length = problem.sourceEmbedding().map(Embedding::dimension).orElse(dimension);
    long nodes = Math.max(problem.source().nodeCount(), problem.target().nodeCount());
    Capacity.requireArray(nodes * length, "an embedding", "Use fewer dimensions.");
    Capacity.requireSvd(length, "Use fewer dimensions.");
    context.progress("embedding", 0);
    List<Embedding> both =
        problem
            .sourceEmbedding()
            .map(source -> List.of(source, problem.targetEmbedding().orElseThrow()))
            .orElseGet(() -> embedSideBySide(List.of(problem.source(), problem.target()), context));
    return new Spaces(
        normalization.apply(both.get(0), algebra), normalization.apply(both.get(1), algebra));
  }

  /**
   * Much of an embedder's work is sequential, so each graph gets half the threads. It gets its own
   * embedder too, since a plugin need not be thread-safe, and its own seed, since shared random
   * numbers would tie the two spaces together by node order.
   */
  private List<Embedding> embedSideBySide(List<Graph> graphs, Context context) {
    List<Embedder> own = List.of(embedders.get(), embedders.get());
    return Parallel.of(context)
        .both(
            side -> {
              Context.Builder part =
                  context.derive("embedding " + side).toBuilder()
                      .threads(Math.max(1, (context.threads() + side) / 2));
              if (side == 0) {
                // Two reports of one stage would make the progress jump to and fro.
                part.onProgress((stage, fraction) -> {});
              }
              return checked(
                  own.get(side).embed(graphs.get(side), dimension, part.build()), graphs.get(side));
            });
  }

  private Embedding checked(Embedding embedding, Graph graph) {
    if (embedding.nodeCount() != graph.nodeCount() || embedding.dimension() != dimension) {
      throw new IllegalStateException(
          "the embedder gave %s vectors of length %s, not %s of length %s"
              .formatted(
                  embedding.nodeCount(), embedding.dimension(), graph.nodeCount(), dimension));
    }
    return embedding;
  }
}
