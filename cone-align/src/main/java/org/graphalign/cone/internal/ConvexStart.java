package org.graphalign.cone.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.internal.Components;
import org.graphalign.numerics.internal.Locality;
import org.graphalign.numerics.internal.Matrix;
import org.graphalign.numerics.internal.Parallel;
import org.graphalign.numerics.internal.SparseMatrix;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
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
    int[] sources = Locality.order(problem.source());
    int[] targets = Locality.order(problem.target());
    Spaces ordered =
        new Spaces(spaces.source().selectRows(sources), spaces.target().selectRows(targets));
    Matrix p =
        correspondence(
            Components.subgraph(problem.source(), sources),
            Components.subgraph(problem.target(), targets),
            context);
    Matrix paddedTarget = ordered.target().resized(p.columns(), ordered.target().columns());
    return ordered.rotationOnto(
        algebra.multiply(p.rowRange(0, sources.length), paddedTarget.toDoubles()), algebra);
  }

  /** Returns {@code P}, for which the smaller graph is padded with isolated nodes. */
  Matrix correspondence(Graph source, Graph target, Context context) {
    int n = Math.max(source.nodeCount(), target.nodeCount());
    double toNormOfA = Math.sqrt(source.edgeCount() / Math.max(1.0, target.edgeCount()));
    SparseMatrix a = SparseMatrix.adjacency(source).padded(n);
    SparseMatrix b = SparseMatrix.adjacency(target, edge -> toNormOfA).padded(n);
    Parallel parallel = Parallel.of(context);

    Matrix p = Matrix.filled(n, n, 1f / n);
    Matrix scratch = Matrix.zeros(n, n);
    Matrix gradient = Matrix.zeros(n, n);
    Sinkhorn.WarmStart potential = new Sinkhorn.WarmStart();
    for (int t = 1; t <= iterations; t++) {
      context.progress("convex start", (t - 1.0) / iterations);
      if (t == 1) {
        gradientAtUniform(a, b, gradient, parallel);
      } else {
        commutator(a, p, b, scratch, parallel);
        commutator(a, scratch, b, gradient, parallel);
      }
      sinkhorn(regularization).solve(gradient, scratch, potential, parallel);
      float step = 2f / (2 + t);
      parallel.forEach(n, n, i -> Vectors.blend(p.row(i), step, scratch.row(i)));
    }
    return p;
  }

  /** Writes {@code A A P - 2 A P B + P B B} for the uniform {@code P}, from the degrees alone. */
  private static void gradientAtUniform(
      SparseMatrix a, SparseMatrix b, Matrix out, Parallel parallel) {
    int n = a.size();
    double[] ones = new double[n];
    Arrays.fill(ones, 1);
    double[] onceA = a.multiply(ones);
    double[] onceB = b.multiply(ones);
    double[] twiceA = a.multiply(onceA);
    double[] twiceB = b.multiply(onceB);
    double share = 1.0 / n;
    parallel.forEach(
        n,
        n,
        i -> {
          float[] row = out.row(i);
          for (int j = 0; j < n; j++) {
            row[j] = (float) (share * (twiceA[i] - 2 * onceA[i] * onceB[j] + twiceB[j]));
          }
        });
  }

  /** Sets {@code out = A M - M B}. */
  private static void commutator(
      SparseMatrix a, Matrix m, SparseMatrix b, Matrix out, Parallel parallel) {
    a.multiplyLeft(m, out, parallel);
    b.addMultiplyRight(-1, m, out, parallel);
  }
}
