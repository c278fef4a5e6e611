package org.graphalign.numerics.internal.transport;

import java.util.Arrays;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.Vectors;
import org.jspecify.annotations.Nullable;

/**
 * Sinkhorn's scaling (Cuturi, 2013): the plan {@code diag(u) exp(-cost / regularization) diag(v)}
 * whose rows sum to 1 and whose columns share that mass equally.
 *
 * <p>It is stable for costs of any span, and {@link Anderson} acceleration of {@code log v} saves
 * most of the sweeps. A sweep reads the matrix once. The result is the same on any number of
 * threads. All of it is in doubles, which CONE-Align needs. It is written by hand because no Java
 * library offers it.
 *
 * @param regularization the temperature: the lower, the closer the plan is to an assignment
 * @param tolerance the Euclidean norm of the errors in the column sums at which to stop
 * @param maxSweeps the number of sweeps after which to stop anyway
 */
public record Sinkhorn(double regularization, double tolerance, int maxSweeps) {
  /** Stands in for the sum of a column all of whose entries have underflowed. */
  private static final double SMALLEST_SUM = 1e-15;

  /** After so many sweeps, the error that is left lies within the groups. */
  private static final int CORRECTED_SWEEPS = 12;

  public Sinkhorn {
    if (!(regularization > 0) || maxSweeps < 1) {
      throw new IllegalArgumentException("Sinkhorn needs a regularization and sweeps above 0");
    }
  }

  /**
   * How a run ended.
   *
   * @param sweeps the number of sweeps made
   * @param error the Euclidean norm of the errors in the column sums; the rows have none
   */
  public record Convergence(int sweeps, double error) {}

  /** Takes the rows of a finished plan, from several threads, while each is in the cache. */
  @FunctionalInterface
  public interface Rows {
    void accept(int index, double[] masses);
  }

  /** Replaces finite costs by their plan, rounded to floats. */
  public Convergence solveInPlace(Matrix cost, TransportPlan plan, Parallel parallel) {
    return solve(Costs.of(cost), plan, parallel, (i, masses) -> Vectors.round(masses, cost.row(i)));
  }

  /** Fills the plan for these costs, and hands over each of its rows. */
  public Convergence solve(Costs cost, TransportPlan plan, Parallel parallel, Rows finished) {
    if (plan.rows.size() == 0 || plan.columns.size() == 0) {
      return new Convergence(0, 0);
    }
    GibbsKernel kernel = new GibbsKernel(cost, regularization, plan, parallel);
    CoarseCorrection correction =
        plan.rows.alike() && plan.columns.alike()
            ? new CoarseCorrection(plan.rows, plan.columns, parallel)
            : null;
    Convergence end = converge(kernel, plan, correction);
    kernel.applyScales(finished);
    return end;
  }

  private Convergence converge(
      GibbsKernel kernel, TransportPlan plan, @Nullable CoarseCorrection correction) {
    Side columns = plan.columns;
    double share = plan.rows.total() / columns.total();
    double[] masses = new double[columns.size()];
    Arrays.setAll(masses, j -> share * columns.counts()[j]);
    Anderson anderson = new Anderson();
    double[] potential = plan.potential == null ? kernel.initialPotential() : plan.potential;
    double lastError = Double.POSITIVE_INFINITY;
    for (int sweep = 1; ; sweep++) {
      double[] sums = kernel.columnSums(potential);
      double error = error(sums, masses, columns.counts());
      if (error <= tolerance || sweep == maxSweeps) {
        plan.potential = potential;
        return new Convergence(sweep, error);
      }
      double[] step = plainStep(sums, masses);
      if (correction != null && sweep <= CORRECTED_SWEEPS) {
        correction.improve(step, kernel, sums, Math.max(tolerance / 30, error / 100));
      }
      boolean anotherKindOfStep = correction != null && sweep == CORRECTED_SWEEPS + 1;
      if (anotherKindOfStep || error > 2 * lastError) {
        anderson.forget();
      }
      lastError = error;
      potential = anderson.next(potential, step);
    }
  }

  private static double error(double[] sums, double[] masses, double[] counts) {
    double squared = 0;
    for (int j = 0; j < sums.length; j++) {
      squared += (sums[j] - masses[j]) * (sums[j] - masses[j]) / counts[j];
    }
    return Math.sqrt(squared);
  }

  private static double[] plainStep(double[] sums, double[] masses) {
    double[] step = new double[sums.length];
    for (int j = 0; j < sums.length; j++) {
      step[j] = Math.log(masses[j] / Math.max(sums[j], SMALLEST_SUM));
    }
    return step;
  }
}
