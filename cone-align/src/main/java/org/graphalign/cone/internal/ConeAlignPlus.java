package org.graphalign.cone.internal;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.ejml.data.DMatrixRMaj;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Embedder;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.assignment.Rounding;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * {@link ConeAlign} with two changes: Wasserstein Procrustes runs on all nodes at once and not on
 * samples, and the matching is an exact assignment on the cosines.
 *
 * <p>With n nodes and dimension d, each round adds O(d n^2) time, and the assignment at worst
 * O(n^3). Memory is O(n^2).
 */
final class ConeAlignPlus implements Aligner {
  private final Parameters parameters;
  private final EmbeddingStep embedding;

  @Inject
  ConeAlignPlus(
      Parameters parameters, @Named("embedder") jakarta.inject.Provider<Embedder> embedders) {
    this.parameters = parameters;
    embedding = new EmbeddingStep(parameters, embedders::get);
  }

  @Override
  public Alignment align(AlignmentProblem problem, Context call) {
    Context context = Notices.eachOnce(call);
    LinearAlgebra algebra = LinearAlgebra.of(context);

    Spaces spaces = embedding.embed(problem, algebra, context);
    DMatrixRMaj start = ConvexStart.of(parameters).rotation(problem, spaces, algebra, context);
    DMatrixRMaj rotation = FullProcrustes.of(parameters).improve(start, spaces, algebra, context);
    context.progress("assignment", 0);
    Matrix cosines =
        cosines(spaces.rotatedSource(rotation, algebra), spaces.target().copy(), algebra);
    return Rounding.exact(cosines, Mapping.empty(cosines.rows(), cosines.columns()), context)
        .build();
  }

  /** Scales both matrices' rows in place. A row of zeros has the cosine 0 with every other. */
  private static Matrix cosines(Matrix source, Matrix target, LinearAlgebra algebra) {
    source.normalizeRows(0);
    target.normalizeRows(0);
    return algebra.innerProducts(source, target);
  }
}
