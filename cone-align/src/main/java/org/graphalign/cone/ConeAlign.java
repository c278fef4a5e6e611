package org.graphalign.cone;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Embedder;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;
import org.graphalign.cone.internal.ConvexStart;
import org.graphalign.cone.internal.Declarations;
import org.graphalign.cone.internal.EmbeddingStep;
import org.graphalign.cone.internal.Matching;
import org.graphalign.cone.internal.Notices;
import org.graphalign.cone.internal.SpaceAlignment;
import org.graphalign.numerics.Matrix;

/**
 * CONE-Align (Chen, Heimann, Vahedian and Koutra, CIKM 2020). It embeds each graph on its own, so
 * that neighbours lie close, and then finds the rotation that lays one cloud of points on the
 * other. Where the paper and its authors' program differ, the defaults follow the program.
 *
 * <p>A variant starts its descriptor with {@link #descriptor}, asks for this class in its
 * constructor, and calls the steps that it keeps.
 *
 * <p>With n nodes, m edges and dimension d, it takes O(m n + d n^2) time and O(n^2) memory.
 */
public final class ConeAlign implements Aligner {
  private final Parameters parameters;
  private final EmbeddingStep embedding;

  @Inject
  ConeAlign(Parameters parameters, @Named("embedder") Provider<Embedder> embedders) {
    this.parameters = parameters;
    embedding = new EmbeddingStep(parameters, embedders::get);
  }

  /** Starts a descriptor that has the citation, parameters and inputs of {@code cone-align}. */
  public static Descriptor.Builder descriptor(String id, String description) {
    return Declarations.published(id, description);
  }

  /** Estimates the memory of the three steps. The embedder's own estimate is added to it. */
  public static MemoryEstimate estimateMemory(ProblemSize size, Parameters parameters) {
    return Declarations.memory(size, parameters, Long.MAX_VALUE);
  }

  /** Runs the paper's Algorithm 2. */
  @Override
  public Alignment align(AlignmentProblem problem, Context call) {
    Context context = Notices.eachOnce(call);
    Spaces y = embed(problem, context);
    Matrix q = alignEmbeddings(y, problem, context);
    return match(y.rotated(q, context), context);
  }

  /** Step 1: embeds each graph, unless the problem has embeddings, and normalises the vectors. */
  public Spaces embed(AlignmentProblem problem, Context context) {
    return embedding.embed(problem, context);
  }

  /** Step 2, the paper's Algorithm 1: returns the orthogonal Q that lays {@code Y1 Q} on Y2. */
  public Matrix alignEmbeddings(Spaces y, AlignmentProblem problem, Context context) {
    requireVectorForEachNode(y, problem);
    return Matrix.of(
        new SpaceAlignment(parameters, context)
            .alignEmbeddings(y.source(), y.target(), problem.source(), problem.target()));
  }

  /** The first half of step 2: returns the Q from which its stochastic loop starts. */
  public Matrix convexInitialization(Spaces y, AlignmentProblem problem, Context context) {
    requireVectorForEachNode(y, problem);
    return Matrix.of(
        ConvexStart.of(parameters).rotation(y, problem.source(), problem.target(), context));
  }

  /** Step 3: matches the nodes by their {@linkplain Spaces#rotated rotated} vectors. */
  public Alignment match(Spaces y, Context context) {
    context.progress("matching", 0);
    return parameters.get(Matching.PARAMETER).match(y, parameters, context);
  }

  private static void requireVectorForEachNode(Spaces y, AlignmentProblem problem) {
    y.source().requireShape(problem.source().nodeCount(), y.source().columns());
    y.target().requireShape(problem.target().nodeCount(), y.target().columns());
  }
}
