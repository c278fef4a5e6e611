package org.graphalign.cone.internal;

import java.util.List;
import org.graphalign.api.Citation;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Input;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/** What the variants of CONE-Align declare alike. */
final class SharedDeclaration {
  static final Parameter<Double> REGULARIZATION =
      Parameter.real("regularization", 0.05, "Sinkhorn's regularisation in Wasserstein Procrustes.")
          .atLeast(1e-6);

  private SharedDeclaration() {}

  static Descriptor.Builder descriptor(String id, String description) {
    return Descriptor.builder(id, description)
        .citation(
            Citation.of(
                Citation.Kind.PROCEEDINGS,
                List.of("Xiyuan Chen", "Mark Heimann", "Fatemeh Vahedian", "Danai Koutra"),
                "CONE-Align: Consistent Network Alignment with Proximity-Preserving Node Embedding",
                "CIKM",
                2020))
        .parameters(
            EmbeddingStep.EMBEDDER,
            EmbeddingStep.DIMENSION,
            Normalization.PARAMETER,
            ConvexStart.ITERATIONS,
            ConvexStart.REGULARIZATION)
        .uses(Input.EMBEDDINGS);
  }

  /**
   * NetMF holds a square matrix of floats for each graph, outside the heap unless on EJML. The
   * convex start makes three of doubles with a row for each source and a column for each target, or
   * fewer where nodes look alike. Both count, since the heap keeps its pages from run to run.
   */
  static MemoryEstimate memory(ProblemSize size, Parameters parameters) {
    long larger = Math.max(size.sourceNodes(), size.targetNodes());
    double sources = (double) size.sourceNodes();
    double targets = (double) size.targetNodes();
    double held = Float.BYTES * (sources * sources + targets * targets);
    double matrices = Math.max(held, Double.BYTES * 3.0 * sources * targets);
    // Two threads have three strips of about 500 floats each.
    double strips = 6.0 * Float.BYTES * larger * Math.min(larger, 500);
    double dimension = parameters.get(EmbeddingStep.DIMENSION);
    // The Lanczos basis of each graph, and the eigenproblem of its projection.
    double basis = Math.min((double) larger, 5 * (dimension + 32));
    double bases = 2.0 * Float.BYTES * basis * larger;
    double decompositions = 24 * basis * basis + 48 * dimension * dimension;
    return MemoryEstimate.of(
        matrices + strips + bases + decompositions + 24 * dimension * larger,
        held + bases + decompositions + LinearAlgebra.tileBytes(larger));
  }
}
