package org.graphalign.cone.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SpecializedOps_DDRM;
import org.graphalign.api.Context;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.cone.Spaces;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.graphalign.numerics.internal.transport.Sinkhorn;
import org.graphalign.numerics.internal.transport.TransportPlan;

/**
 * Wasserstein Procrustes on all points at once. Each round matches the two sides softly, and takes
 * the best rotation for that matching and the known pairs.
 *
 * @param rounds the most rounds
 * @param sweeps the most Sinkhorn sweeps in a round
 * @param regularization Sinkhorn's
 */
record FullProcrustes(int rounds, int sweeps, double regularization) {
  static final Parameter<Integer> ROUNDS =
      Parameter.integer("rounds", 20, "The most rounds of Wasserstein Procrustes on the core.")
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
        parameters.get(SpaceAlignment.REGULARIZATION));
  }

  /** Takes the known pairs as their part of {@code Y1' P Y2}. */
  DMatrixRMaj improve(
      DMatrixRMaj start, Spaces all, Spaces allAttributes, DMatrixRMaj known, Context context) {
    LinearAlgebra algebra = LinearAlgebra.of(context);
    int[] embeddedSources = all.source().nonzeroRows();
    int[] embeddedTargets = all.target().nonzeroRows();
    Spaces y = all.select(embeddedSources, embeddedTargets);
    Spaces attributes = allAttributes.select(embeddedSources, embeddedTargets);
    int sources = embeddedSources.length;
    int targets = embeddedTargets.length;
    Sinkhorn sinkhorn =
        new Sinkhorn(regularization, COLUMN_ERROR * sources / Math.sqrt(targets), sweeps);
    Matrix matching = Matrix.zeros(sources, targets);
    TransportPlan plan = new TransportPlan(sources, targets, algebra.parallel());
    Matrix transposed = y.source().transposed();

    DMatrixRMaj rotation = start;
    for (int round = 0; round < rounds && sources > 0 && targets > 0; round++) {
      context.progress("Wasserstein Procrustes", (double) round / rounds);
      Spaces compared = Attributes.joined(y.rotated(Matrix.of(rotation), context), attributes);
      algebra.innerProducts(
          compared.source(),
          compared.target(),
          (i, similarities) -> {
            System.arraycopy(similarities, 0, matching.row(i), 0, targets);
            matching.scaleRow(i, -1);
          });
      sinkhorn.solveInPlace(matching, plan, algebra.parallel());
      DMatrixRMaj pull =
          algebra.multiply(transposed, algebra.multiply(matching, y.target()).toDoubles());
      // Rows sum to 1, but no more pairs can be true than the smaller side has nodes.
      CommonOps_DDRM.add(Math.min(1, (double) targets / sources), pull, known, pull);
      DMatrixRMaj previous = rotation;
      rotation = algebra.orthogonalFactor(pull);
      if (SpecializedOps_DDRM.diffNormF(previous, rotation) < SETTLED * Math.sqrt(start.numRows)) {
        break;
      }
    }
    return rotation;
  }
}
