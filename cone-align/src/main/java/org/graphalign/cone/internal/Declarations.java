package org.graphalign.cone.internal;

import java.util.List;
import org.graphalign.api.Citation;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Input;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.graphalign.numerics.internal.search.NearestMatching;

/** What the variants of CONE-Align declare alike. */
public final class Declarations {
  private Declarations() {}

  /** Starts a descriptor with the parameters of the published method. */
  public static Descriptor.Builder published(String id, String description) {
    return shared(id, description, "netmf")
        .parameters(
            SpaceAlignment.ITERATIONS,
            SpaceAlignment.BATCH,
            SpaceAlignment.RATE,
            SpaceAlignment.REGULARIZATION,
            Matching.PARAMETER,
            NearestMatching.SEARCH);
  }

  static Descriptor.Builder shared(String id, String description, String embedder) {
    return Descriptor.builder(id, description)
        .citation(
            Citation.of(
                Citation.Kind.PROCEEDINGS,
                List.of("Xiyuan Chen", "Mark Heimann", "Fatemeh Vahedian", "Danai Koutra"),
                "CONE-Align: Consistent Network Alignment with Proximity-Preserving Node Embedding",
                "CIKM",
                2020))
        .parameters(
            EmbeddingStep.embedder(embedder),
            EmbeddingStep.DIMENSION,
            Normalization.PARAMETER,
            ConvexStart.ITERATIONS,
            ConvexStart.REGULARIZATION)
        .uses(Input.EMBEDDINGS);
  }

  /**
   * The convex start makes three matrices of doubles with a row for each source and a column for
   * each target of the core, or fewer where nodes look alike.
   */
  public static MemoryEstimate memory(ProblemSize size, Parameters parameters, long core) {
    double sources = (double) Math.min(core, size.sourceNodes());
    double targets = (double) Math.min(core, size.targetNodes());
    // Two threads have two strips of about 125 doubles each.
    double matrices = Double.BYTES * targets * (3 * sources + 4 * Math.min(targets, 125));
    double dimension = parameters.get(EmbeddingStep.DIMENSION);
    double vectors = 20 * dimension * (size.sourceNodes() + size.targetNodes());
    double decompositions = 48 * dimension * dimension;
    return MemoryEstimate.of(
        matrices + vectors + decompositions,
        decompositions + LinearAlgebra.tileBytes(Math.max(size.sourceNodes(), size.targetNodes())));
  }
}
