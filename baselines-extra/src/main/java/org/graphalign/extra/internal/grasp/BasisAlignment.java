package org.graphalign.extra.internal.grasp;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphalign.api.Context;

/**
 * Finds the orthogonal {@code M} that keeps {@code M' L2 M} nearly diagonal and takes the target's
 * heat {@code b M} near the source's {@code a}. It descends along Cayley transforms, with
 * Barzilai-Borwein steps and backtracking.
 */
final class BasisAlignment {
  /** The authors' weight of the heat against the diagonal. */
  private static final double COUPLING = 0.132;

  private static final int MOST_STEPS = 3000;
  private static final double TOLERANCE = 1e-6;
  private static final double SUFFICIENT_DECREASE = 1e-4;
  private static final double SHORTEST_STEP = 1e-12;
  private static final double LONGEST_STEP = 1e6;

  /** A step need only beat the worst of this many costs, or it would seldom keep its length. */
  private static final int MEMORY = 10;

  /** A rotation with its cost, and the gradient there as a skew matrix. */
  private record Point(DMatrixRMaj turn, double cost, DMatrixRMaj slope) {}

  private final double[] eigenvalues;
  private final Context context;

  /** {@code b'a}. */
  private final DMatrixRMaj agreement;

  BasisAlignment(Signature source, Signature target, Context context) {
    eigenvalues = target.values();
    agreement = CommonOps_DDRM.multTransA(target.heat(), source.heat(), null);
    this.context = context;
  }

  DMatrixRMaj solve() {
    double[] signs = new double[eigenvalues.length];
    Arrays.setAll(signs, k -> agreement.get(k, k) < 0 ? -1 : 1);
    Point point = at(CommonOps_DDRM.diag(signs));
    double[] recentCosts = new double[MEMORY];
    Arrays.fill(recentCosts, point.cost);
    double length = 1;
    for (int step = 0; step < MOST_STEPS; step++) {
      context.checkCancelled();
      double steepness = inner(point.slope, point.slope);
      if (steepness < TOLERANCE * TOLERANCE) {
        break;
      }
      recentCosts[step % MEMORY] = point.cost;
      double bar = Arrays.stream(recentCosts).max().orElseThrow();
      Point next = moved(point, length);
      while (next.cost > bar - SUFFICIENT_DECREASE * length * steepness) {
        length /= 2;
        if (length < SHORTEST_STEP) {
          return point.turn;
        }
        next = moved(point, length);
      }
      double curvature = Math.abs(steepness - inner(point.slope, next.slope));
      length = Math.min(LONGEST_STEP, length * steepness / curvature);
      point = next;
    }
    return point.turn;
  }

  /** Goes to {@code M (I + h S / 2)^-1 (I - h S / 2)}. */
  private Point moved(Point from, double length) {
    DMatrixRMaj identity = CommonOps_DDRM.identity(eigenvalues.length);
    DMatrixRMaj cayley = identity.createLike();
    CommonOps_DDRM.solve(
        CommonOps_DDRM.add(identity, length / 2, from.slope, null),
        CommonOps_DDRM.add(identity, -length / 2, from.slope, null),
        cayley);
    return at(CommonOps_DDRM.mult(from.turn, cayley, null));
  }

  /** Leaves {@code |a|^2 + |b|^2} out of the cost, since no rotation changes it. */
  private Point at(DMatrixRMaj turn) {
    DMatrixRMaj stretched = turn.copy();
    CommonOps_DDRM.multRows(eigenvalues, stretched);
    DMatrixRMaj offDiagonal = CommonOps_DDRM.multTransA(turn, stretched, null);
    for (int k = 0; k < eigenvalues.length; k++) {
      offDiagonal.set(k, k, 0);
    }
    DMatrixRMaj gradient =
        CommonOps_DDRM.add(
            4, CommonOps_DDRM.mult(stretched, offDiagonal, null), -2 * COUPLING, agreement, null);
    DMatrixRMaj local = CommonOps_DDRM.multTransA(turn, gradient, null);
    return new Point(
        turn,
        inner(offDiagonal, offDiagonal) - 2 * COUPLING * inner(turn, agreement),
        CommonOps_DDRM.add(0.5, local, -0.5, CommonOps_DDRM.transpose(local, null), null));
  }

  private static double inner(DMatrixRMaj first, DMatrixRMaj second) {
    double sum = 0;
    for (int k = 0; k < first.getNumElements(); k++) {
      sum += first.data[k] * second.data[k];
    }
    return sum;
  }
}
