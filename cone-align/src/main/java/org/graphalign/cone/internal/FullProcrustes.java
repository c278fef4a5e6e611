package org.graphalign.cone.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SpecializedOps_DDRM;
import org.graphalign.api.Context;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.graphalign.numerics.internal.transport.Sinkhorn;
import org.graphalign.numerics.internal.transport.TransportPlan;

/**
 * Wasserstein Procrustes on all nodes at once. Each round matches the two spaces softly, and takes
 * the best rotation for that matching.
 *
 * @param rounds the most rounds
 * @param sweeps the most Sinkhorn sweeps in a round
 * @param regularization Sinkhorn's
 */
record FullProcrustes(int rounds, int sweeps, double regularization) {
  static final Parameter<Integer> ROUNDS =
      Parameter.integer("rounds", 20, "The most rounds of Wasserstein Procrustes on all nodes.")
          .atLeast(0);
  static final Parameter<Integer> SWEEPS =
      Parameter.integer("sweeps", 20, "The most Sinkhorn sweeps in a round.").atLeast(1);

  /** The root mean square of the errors in the column sums that is good enough for one round. */
  private static final double COLUMN_ERROR = 0.02;

  /** The rounds end once one moves the axes less than this, as a root mean square. */
  private static final double SETTLED = 0.005;

  static FullProcrustes of(Parameters parameters) {
    return new FullProcrustes(
        parameters.get(ROUNDS),
        parameters.get(SWEEPS),
        parameters.get(SharedDeclaration.REGULARIZATION));
  }

  DMatrixRMaj improve(DMatrixRMaj start, Spaces all, LinearAlgebra algebra, Context context) {
    Spaces spaces = all.withoutZeroRows();
    int sources = spaces.source().rows();
    int targets = spaces.target().rows();
    Sinkhorn sinkhorn =
        new Sinkhorn(regularization, COLUMN_ERROR * sources / Math.sqrt(targets), sweeps);
    Matrix matching = Matrix.zeros(sources, targets);
    TransportPlan plan = new TransportPlan(sources, targets, algebra.parallel());

    DMatrixRMaj rotation = start;
    for (int round = 0; round < rounds && sources > 0 && targets > 0; round++) {
      context.progress("Wasserstein Procrustes", (double) round / rounds);
      Spaces.negatedInnerProducts(
          spaces.rotatedSource(rotation, algebra), spaces.target(), matching, algebra);
      sinkhorn.solveInPlace(matching, plan, algebra.parallel());
      DMatrixRMaj previous = rotation;
      rotation =
          spaces.rotationOnto(algebra.multiply(matching, spaces.target()).toDoubles(), algebra);
      if (SpecializedOps_DDRM.diffNormF(previous, rotation) < SETTLED * Math.sqrt(start.numRows)) {
        break;
      }
    }
    return rotation;
  }
}
