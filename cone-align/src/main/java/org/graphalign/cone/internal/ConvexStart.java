package org.graphalign.cone.internal;

import java.util.Arrays;
import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.cone.Spaces;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.DoubleRows;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.graphalign.numerics.internal.transport.Costs;
import org.graphalign.numerics.internal.transport.Sinkhorn;
import org.graphalign.numerics.internal.transport.TransportPlan;

/**
 * The doubly stochastic {@code P} that Frank-Wolfe finds for {@code min |A P - P B|}, the paper's
 * Eq. 5.
 *
 * <p>All of it is in doubles. {@code Y1' P Y2} has a condition number past 1e11, so on sparse
 * graphs the rotation lies in digits that a float does not have.
 *
 * @param iterations the number of Frank-Wolfe steps
 * @param regularization that of the Sinkhorn plan which gives each step's direction
 */
public record ConvexStart(int iterations, double regularization) {
  static final Parameter<Integer> ITERATIONS =
      Parameter.integer("convex-iterations", 10, "The Frank-Wolfe steps of the convex start.")
          .atLeast(0);
  static final Parameter<Double> REGULARIZATION =
      Parameter.real("convex-regularization", 1, "Sinkhorn's regularisation in the convex start.")
          .atLeast(1e-6);

  public static ConvexStart of(Parameters parameters) {
    return new ConvexStart(parameters.get(ITERATIONS), parameters.get(REGULARIZATION));
  }

  /** Returns Sinkhorn with the stopping rule of the authors' program. */
  static Sinkhorn sinkhorn(double regularization) {
    return new Sinkhorn(regularization, 1e-3, 1000);
  }

  /** Returns the orthogonal factor of {@code Y1' P Y2}. */
  public DMatrixRMaj rotation(Spaces y, Graph a, Graph b, Context context) {
    LinearAlgebra algebra = LinearAlgebra.of(context);
    return Procrustes.solve(
        y.source(), minimize(a, b, context).times(y.target(), algebra), algebra);
  }

  Correspondence minimize(Graph a, Graph b, Context context) {
    int n = Math.max(a.nodeCount(), b.nodeCount());
    List<Quotient> both = Parallel.of(context).both(side -> Quotient.of(side == 0 ? a : b, n));
    return new Correspondence(
        a.nodeCount(), both.get(0), both.get(1), correspondence(both.get(0), both.get(1), context));
  }

  /** Returns the entry of {@code P} for each pair of classes, of graphs with equally many nodes. */
  double[][] correspondence(Quotient source, Quotient target, Context context) {
    Parallel parallel = Parallel.of(context);
    Gradient gradient = new Gradient(source, target, parallel);
    double[] shares = Arrays.stream(target.sizes()).map(size -> 1 / size).toArray();
    double uniform = 1.0 / source.classes().length;
    double[][] p = DoubleRows.filled(source.count(), target.count(), uniform, parallel);
    double[][] cost = DoubleRows.filled(source.count(), target.count(), 0, parallel);
    TransportPlan plan = new TransportPlan(source.side(), target.side(), parallel);
    Sinkhorn sinkhorn = sinkhorn(regularization);
    boolean converged = true;
    for (int t = 1; t <= iterations; t++) {
      context.progress("convex start", (t - 1.0) / iterations);
      if (t == 1) {
        gradient.atUniform(uniform, cost);
      } else {
        gradient.at(p, plan.entries(), cost);
      }
      double step = 2.0 / (2 + t);
      Sinkhorn.Convergence end =
          sinkhorn.solve(
              Costs.of(cost),
              plan,
              parallel,
              (i, masses) -> blend(p[i], step, 1 / source.sizes()[i], masses, shares));
      converged &= end.error() <= sinkhorn.tolerance();
    }
    if (!converged) {
      context.notice(
          "Sinkhorn did not converge within "
              + sinkhorn.maxSweeps()
              + " sweeps in the convex start, so the mapping may be poor. A larger "
              + REGULARIZATION.name()
              + " converges sooner.");
    }
    return p;
  }

  /** Adds the change, which is small, so that an entry is rounded only once. */
  private static void blend(
      double[] row, double step, double factor, double[] masses, double[] shares) {
    for (int j = 0; j < row.length; j++) {
      row[j] += step * (factor * masses[j] * shares[j] - row[j]);
    }
  }
}
