package org.graphalign.cone.internal;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.internal.Matrix;
import org.graphalign.numerics.internal.Parallel;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.graphalign.numerics.internal.transport.Side;
import org.graphalign.numerics.internal.transport.Sinkhorn;

/**
 * Step 2: a first rotation, from the doubly stochastic {@code P} that Frank-Wolfe finds for {@code
 * min |A P - P B|}.
 *
 * @param iterations the number of Frank-Wolfe steps
 * @param regularization that of the Sinkhorn plan which gives each step's direction
 */
record ConvexStart(int iterations, double regularization) {
  static final Parameter<Integer> ITERATIONS =
      Parameter.integer("convex-iterations", 10, "The Frank-Wolfe steps of the convex start.")
          .atLeast(0);
  static final Parameter<Double> REGULARIZATION =
      Parameter.real("convex-regularization", 1, "Sinkhorn's regularisation in the convex start.")
          .atLeast(1e-6);

  static ConvexStart of(Parameters parameters) {
    return new ConvexStart(parameters.get(ITERATIONS), parameters.get(REGULARIZATION));
  }

  /** Returns Sinkhorn with the stopping rule of the authors' program. */
  static Sinkhorn sinkhorn(double regularization) {
    return new Sinkhorn(regularization, 1e-3, 1000);
  }

  /** Returns the orthogonal factor of {@code Y1' P Y2}, which is too ill-conditioned for floats. */
  DMatrixRMaj rotation(
      AlignmentProblem problem, Spaces spaces, LinearAlgebra algebra, Context context) {
    List<Graph> graphs = List.of(problem.source(), problem.target());
    int n = Math.max(problem.source().nodeCount(), problem.target().nodeCount());
    List<Quotient> both = algebra.parallel().both(side -> Quotient.of(graphs.get(side), n));
    Matrix p = correspondence(both.get(0), both.get(1), context);
    DMatrixRMaj sources = CommonOps_DDRM.transpose(both.get(0).summed(spaces.source()), null);
    return algebra.orthogonalFactor(
        algebra.multiply(sources, algebra.multiply(p, both.get(1).summed(spaces.target()))));
  }

  /** Returns the entry of {@code P} for each pair of classes, of graphs with equally many nodes. */
  Matrix correspondence(Quotient source, Quotient target, Context context) {
    Parallel parallel = Parallel.of(context);
    Gradient gradient = new Gradient(source, target, parallel);
    Side rows = source.side();
    Side columns = target.side();
    float[] shares = new float[target.count()];
    for (int j = 0; j < shares.length; j++) {
      shares[j] = 1 / target.sizes()[j];
    }
    float uniform = 1f / source.classes().length;
    Matrix p = Matrix.filled(source.count(), target.count(), uniform, parallel);
    Matrix plan = Matrix.filled(p.rows(), p.columns(), 0, parallel);
    Matrix cost = Matrix.filled(p.rows(), p.columns(), 0, parallel);
    Sinkhorn.WarmStart potential = new Sinkhorn.WarmStart();
    for (int t = 1; t <= iterations; t++) {
      context.progress("convex start", (t - 1.0) / iterations);
      if (t == 1) {
        gradient.atUniform(uniform, cost);
      } else {
        gradient.at(p, plan, cost);
      }
      float step = 2f / (2 + t);
      sinkhorn(regularization)
          .solve(
              cost,
              rows,
              columns,
              plan,
              potential,
              parallel,
              (i, masses) -> blend(p.row(i), step, step / source.sizes()[i], masses, shares));
    }
    return p;
  }

  private static void blend(float[] row, float step, float factor, float[] masses, float[] shares) {
    float kept = 1 - step;
    for (int j = 0; j < row.length; j++) {
      row[j] = kept * row[j] + factor * masses[j] * shares[j];
    }
  }
}
