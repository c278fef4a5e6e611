package org.graphalign.numerics.internal.transport;

import java.util.Objects;
import org.graphalign.numerics.Parallel;

/**
 * Speeds up Sinkhorn's sweeps as a multigrid method does. They are slow to move mass between groups
 * that share little of it, so that part is solved as a small problem, with an entry for each pair
 * of groups.
 */
final class CoarseCorrection {
  private static final int MOST_SWEEPS = 100;

  /** Stands in for a mass that has underflowed. */
  private static final double SMALLEST_MASS = 1e-30;

  private final int[][] columnGroups;
  private final Side rows;
  private final Side columns;
  private final Parallel parallel;

  CoarseCorrection(Side fineRows, Side fineColumns, Parallel parallel) {
    columnGroups = fineColumns.groups();
    rows = fineRows.coarse();
    columns = fineColumns.coarse();
    this.parallel = parallel;
  }

  /** Improves the plain step from the kernel's last sweep, which found these column sums. */
  void improve(double[] step, GibbsKernel kernel, double[] sums, double tolerance) {
    double[][] cost = new double[rows.size()][columns.size()];
    parallel.forEach(
        cost.length,
        step.length,
        g -> {
          for (int h = 0; h < columnGroups.length; h++) {
            double mass = kernel.mass(g, columnGroups[h]);
            cost[g][h] = -Math.log(Math.max(SMALLEST_MASS, mass));
          }
        });
    TransportPlan plan = new TransportPlan(rows, columns, parallel);
    plan.potential = new double[columns.size()];
    new Sinkhorn(1, tolerance, MOST_SWEEPS).solve(Costs.of(cost), plan, parallel, (i, row) -> {});
    double[] found = Objects.requireNonNull(plan.potential);

    for (int h = 0; h < columnGroups.length; h++) {
      // The plain step still shares out the mass within the group.
      double before = 0;
      double after = 0;
      for (int j : columnGroups[h]) {
        before += Math.max(SMALLEST_MASS, sums[j]);
        after += Math.max(SMALLEST_MASS, sums[j]) * Math.exp(step[j]);
      }
      double shift = found[h] - Math.log(after / before);
      for (int j : columnGroups[h]) {
        step[j] += shift;
      }
    }
  }
}
