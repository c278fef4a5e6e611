package org.graphalign.numerics.internal.transport;

import java.util.Arrays;
import java.util.Objects;
import org.graphalign.numerics.internal.Matrix;
import org.graphalign.numerics.internal.Parallel;
import org.graphalign.numerics.internal.dense.RowConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Sinkhorn's scaling (Cuturi, 2013): the plan {@code diag(u) exp(-cost / regularization) diag(v)}
 * whose rows sum to 1 and whose columns share that mass equally.
 *
 * <p>It is stable for costs of any span, and {@link Anderson} acceleration of {@code log v} saves
 * most of the sweeps. A sweep reads the matrix once. The result is the same on any number of
 * threads. It is written by hand because no Java library offers it.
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

  /** Carries {@code log v} from one run to the next on costs of the same shape. */
  public static final class WarmStart {
    private double @Nullable [] potential;

    /** Starts with no run before it. */
    public WarmStart() {}

    WarmStart(double[] potential) {
      this.potential = potential;
    }

    double[] potential() {
      return Objects.requireNonNull(potential);
    }
  }

  /** Writes the plan for finite costs into {@code plan}, another matrix of the same shape. */
  public Convergence solve(Matrix cost, Matrix plan, Parallel parallel) {
    return solve(cost, plan, new WarmStart(), parallel);
  }

  /** Does the same from where the last run with this start ended, which suits costs that drift. */
  public Convergence solve(Matrix cost, Matrix plan, WarmStart start, Parallel parallel) {
    Side rows = Side.inRanges(Matrix.filled(1, cost.rows(), 1).row(0));
    Side columns = Side.inRanges(Matrix.filled(1, cost.columns(), 1).row(0));
    return solve(cost, rows, columns, plan, start, parallel, (i, row) -> {});
  }

  /**
   * Does the same for rows and columns that may stand for several, or come in groups, and hands
   * over each row of the plan while it is in the cache.
   */
  public Convergence solve(
      Matrix cost,
      Side rows,
      Side columns,
      Matrix plan,
      WarmStart start,
      Parallel parallel,
      RowConsumer consumer) {
    plan.requireShape(cost.rows(), cost.columns());
    if (cost.rows() == 0 || cost.columns() == 0) {
      return new Convergence(0, 0);
    }
    GibbsKernel kernel = new GibbsKernel(cost, regularization, rows, plan, parallel);
    CoarseCorrection correction =
        rows.alike() && columns.alike() ? new CoarseCorrection(rows, columns, parallel) : null;
    Convergence end = converge(kernel, rows, columns, start, correction);
    kernel.applyScales(consumer);
    return end;
  }

  private Convergence converge(
      GibbsKernel kernel,
      Side rows,
      Side columns,
      WarmStart start,
      @Nullable CoarseCorrection correction) {
    double share = rows.total() / columns.total();
    double[] masses = new double[columns.counts().length];
    Arrays.setAll(masses, j -> share * columns.counts()[j]);
    Anderson anderson = new Anderson();
    double[] potential = start.potential == null ? kernel.initialPotential() : start.potential;
    double lastError = Double.POSITIVE_INFINITY;
    for (int sweep = 1; ; sweep++) {
      double[] sums = kernel.columnSums(potential);
      double error = error(sums, masses, columns.counts());
      if (error <= tolerance || sweep == maxSweeps) {
        start.potential = potential;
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

  private static double error(double[] sums, double[] masses, float[] counts) {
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
