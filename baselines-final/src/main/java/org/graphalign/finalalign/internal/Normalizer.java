package org.graphalign.finalalign.internal;

import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Graph;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;

/** FINAL's matrix {@code q = N / sqrt(N o sum_l A_l N B_l)}, with {@code N} the nodes' cosines. */
final class Normalizer {
  private Normalizer() {}

  /**
   * Under the root it takes magnitudes, which changes nothing unless an attribute is negative. With
   * signs the sum could cancel or go below 0, and the iteration would diverge.
   */
  static Matrix of(AlignmentProblem problem, Parallel parallel) {
    Matrix q = cosines(problem.source(), problem.target(), parallel);
    Matrix sums = q.copy();
    parallel.forEach(q.rows(), q.columns(), i -> dropSigns(sums.row(i)));
    NeighborSum.of(problem, Math::abs, parallel).replace(sums);
    parallel.forEach(q.rows(), q.columns(), i -> divideByRoot(q.row(i), sums.row(i)));
    return q;
  }

  private static Matrix cosines(Graph source, Graph target, Parallel parallel) {
    if (source.nodeAttributes().isEmpty()) {
      return Matrix.filled(source.nodeCount(), target.nodeCount(), 1);
    }
    UnitVectors ofSource = new UnitVectors(source.nodeAttributes(), source.nodeCount());
    UnitVectors ofTarget = new UnitVectors(target.nodeAttributes(), target.nodeCount());
    Matrix cosines = Matrix.zeros(source.nodeCount(), target.nodeCount());
    parallel.forEach(
        cosines.rows(), cosines.columns(), i -> ofSource.addCosines(i, ofTarget, cosines.row(i)));
    return cosines;
  }

  private static void dropSigns(float[] row) {
    for (int j = 0; j < row.length; j++) {
      row[j] = Math.abs(row[j]);
    }
  }

  private static void divideByRoot(float[] cosines, float[] sums) {
    for (int j = 0; j < cosines.length; j++) {
      double degree = (double) Math.abs(cosines[j]) * sums[j];
      cosines[j] = degree > 0 ? (float) (cosines[j] / Math.sqrt(degree)) : 0;
    }
  }
}
