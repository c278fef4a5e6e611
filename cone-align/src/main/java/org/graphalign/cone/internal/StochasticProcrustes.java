package org.graphalign.cone.internal;

import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphalign.api.Context;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.graphalign.numerics.internal.transport.TransportPlan;

/**
 * Step 3: stochastic Wasserstein Procrustes (Grave, Joulin and Berthet, 2019). Each step matches a
 * sample of each space softly, and turns the rotation a little towards that matching.
 *
 * @param iterations the number of steps
 * @param batch the number of rows in a sample
 * @param rate the step's length, before it is divided by the batch
 * @param regularization Sinkhorn's
 */
record StochasticProcrustes(int iterations, int batch, double rate, double regularization) {
  static final Parameter<Integer> ITERATIONS =
      Parameter.integer("iterations", 50, "The steps of stochastic Wasserstein Procrustes.")
          .atLeast(0);
  static final Parameter<Integer> BATCH =
      Parameter.integer("batch", 10, "The nodes of each graph that a step samples.").atLeast(1);
  static final Parameter<Double> RATE =
      Parameter.real(
              "rate", 1, "The learning rate. Twice the batch gives the step in the paper's text.")
          .atLeast(0)
          .atMost(1e6);

  static StochasticProcrustes of(Parameters parameters) {
    return new StochasticProcrustes(
        parameters.get(ITERATIONS),
        parameters.get(BATCH),
        parameters.get(RATE),
        parameters.get(SharedDeclaration.REGULARIZATION));
  }

  DMatrixRMaj improve(DMatrixRMaj start, Spaces spaces, LinearAlgebra algebra, Context context) {
    SplittableRandom random = context.derive("batches").random();
    int size = Math.min(batch, Math.min(spaces.source().rows(), spaces.target().rows()));
    DMatrixRMaj rotation = start;
    for (int t = 0; t < iterations && size > 0; t++) {
      context.progress("Wasserstein Procrustes", (double) t / iterations);
      Matrix rotated = Matrix.of(algebra.multiply(sample(spaces.source(), size, random), rotation));
      Matrix targets = sample(spaces.target(), size, random);
      Matrix partners = algebra.multiply(softMatching(rotated, targets, algebra), targets);
      rotation = turn(rotation, rotated.toDoubles(), partners.toDoubles(), rate / size, algebra);
    }
    return rotation;
  }

  private static Matrix sample(Matrix vectors, int size, SplittableRandom random) {
    return vectors.selectRows(random.ints(0, vectors.rows()).distinct().limit(size).toArray());
  }

  private Matrix softMatching(Matrix sources, Matrix targets, LinearAlgebra algebra) {
    Matrix cost = Matrix.zeros(sources.rows(), targets.rows());
    Spaces.negatedInnerProducts(sources, targets, cost, algebra);
    TransportPlan plan = new TransportPlan(cost.rows(), cost.columns(), algebra.parallel());
    ConvexStart.sinkhorn(regularization).solveInPlace(cost, plan, algebra.parallel());
    return cost;
  }

  /**
   * Returns the orthogonal factor of {@code Q (I + step F' T)}, where {@code F} and {@code T} have
   * the rows {@code from} and {@code to}. The bracket moves only the span of those rows, so an SVD
   * of twice the batch does for one of the whole dimension.
   */
  static DMatrixRMaj turn(
      DMatrixRMaj rotation, DMatrixRMaj from, DMatrixRMaj to, double step, LinearAlgebra algebra) {
    DMatrixRMaj basis = algebra.svd(CommonOps_DDRM.concatRowsMulti(from, to)).vt();
    DMatrixRMaj intoBasis = CommonOps_DDRM.transpose(basis, null);
    DMatrixRMaj identity = CommonOps_DDRM.identity(basis.numRows);

    DMatrixRMaj bracket = identity.copy();
    CommonOps_DDRM.multAddTransA(
        step, algebra.multiply(from, intoBasis), algebra.multiply(to, intoBasis), bracket);
    DMatrixRMaj change = CommonOps_DDRM.subtract(algebra.orthogonalFactor(bracket), identity, null);
    DMatrixRMaj turned =
        algebra.multiply(algebra.multiply(rotation, intoBasis), algebra.multiply(change, basis));
    CommonOps_DDRM.addEquals(turned, rotation);
    return turned;
  }
}
