package org.graphalign.numerics.internal.transport;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.DoubleRows;
import org.graphalign.numerics.internal.Vectors;

/**
 * The matrix {@code exp(potential[j] - cost[i][j] / regularization)} with its rows scaled to their
 * counts.
 *
 * <p>Costs may span far more than a double's exponent. So the stored entries have a recent
 * potential built in and 1 as each row's largest, and only the drift since then is applied as a
 * scaling. When the drift grows large they are formed afresh (Schmitzer, 2019).
 */
final class GibbsKernel {
  private static final double LARGEST_DRIFT = 120;

  /** A column on its own costs a cache miss in each row. */
  private static final double SHARE_FORMED_ALONE = 0.02;

  private static final int ROWS_PER_RANGE = 128;
  private static final int TERMS_PER_RANGE = 1 << 16;

  private final Costs cost;
  private final double sharpness;
  private final double[][] entries;
  private final Parallel parallel;
  private final int[][] groups;
  private final double[] rowMasses;
  private final double[] rowScales;
  private final double[] columnScales;

  /** Column sums for each group of rows, so that they add up alike on any number of threads. */
  private final double[][] partialSums;

  /** What each row's exponents were lowered by. */
  private final double[] largestExponents;

  private double[] builtIn;

  GibbsKernel(Costs cost, double regularization, TransportPlan plan, Parallel parallel) {
    this.cost = cost;
    this.parallel = parallel;
    sharpness = 1 / regularization;
    entries = plan.entries();
    groups = plan.rows.groups();
    rowMasses = plan.rows.counts();
    rowScales = new double[entries.length];
    columnScales = new double[plan.columns.size()];
    partialSums = new double[groups.length][columnScales.length];
    largestExponents = new double[entries.length];
    builtIn = new double[columnScales.length];
    Arrays.fill(builtIn, Double.POSITIVE_INFINITY);
  }

  /** Returns a potential at which each column holds the largest entry of some row. */
  double[] initialPotential() {
    forGroups(
        group -> {
          Arrays.fill(partialSums[group], Double.POSITIVE_INFINITY);
          for (int i : groups[group]) {
            cost.copyRow(i, entries[i]);
            lowerToReducedCosts(partialSums[group], entries[i]);
          }
        });
    double[] potential = new double[columnScales.length];
    Arrays.fill(potential, Double.POSITIVE_INFINITY);
    for (double[] lowest : partialSums) {
      for (int j = 0; j < potential.length; j++) {
        potential[j] = Math.min(potential[j], sharpness * lowest[j]);
      }
    }
    if (!Arrays.stream(potential).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("the costs hold NaN or infinity");
    }
    return potential;
  }

  private void forGroups(IntConsumer body) {
    long entriesEach = (long) entries.length * columnScales.length / groups.length;
    parallel.forEach(groups.length, (int) Math.min(Integer.MAX_VALUE, entriesEach), body);
  }

  private static void lowerToReducedCosts(double[] lowest, double[] costs) {
    double cheapest = Double.POSITIVE_INFINITY;
    for (double value : costs) {
      if (value < cheapest) {
        cheapest = value;
      }
    }
    for (int j = 0; j < costs.length; j++) {
      lowest[j] = Math.min(lowest[j], costs[j] - cheapest);
    }
  }

  /** Moves to this potential, scales the rows, and returns the sums of the columns. */
  double[] columnSums(double[] potential) {
    int[] drifted =
        IntStream.range(0, potential.length)
            .filter(j -> Math.abs(potential[j] - builtIn[j]) > LARGEST_DRIFT)
            .toArray();
    if (drifted.length > 0) {
      buildIn(potential, drifted);
    }
    for (int j = 0; j < potential.length; j++) {
      columnScales[j] = Math.exp(potential[j] - builtIn[j]);
    }
    forGroups(group -> sweep(groups[group], partialSums[group]));
    double[] sums = new double[potential.length];
    parallel.forRanges(
        sums.length,
        Math.max(1, TERMS_PER_RANGE / groups.length),
        (from, to) -> addPartialSums(from, to, sums));
    return sums;
  }

  /**
   * Scales these rows to their masses, and writes their column sums, without the column scales,
   * while they are in the cache.
   */
  private void sweep(int[] rows, double[] sums) {
    Arrays.fill(sums, 0);
    int k = 0;
    for (; k + 4 <= rows.length; k += 4) {
      sweepFour(rows[k], rows[k + 1], rows[k + 2], rows[k + 3], sums);
    }
    for (; k < rows.length; k++) {
      int i = rows[k];
      rowScales[i] = rowMasses[i] / DoubleRows.dot(entries[i], columnScales);
      Vectors.addDoubles(sums, rowScales[i], entries[i]);
    }
  }

  /** Four sums run side by side, since each on its own waits for its last addition. */
  private void sweepFour(int p, int q, int r, int s, double[] sums) {
    double[] a = entries[p];
    double[] b = entries[q];
    double[] c = entries[r];
    double[] d = entries[s];
    double[] dots = DoubleRows.fourDots(columnScales, a, b, c, d);
    rowScales[p] = rowMasses[p] / dots[0];
    rowScales[q] = rowMasses[q] / dots[1];
    rowScales[r] = rowMasses[r] / dots[2];
    rowScales[s] = rowMasses[s] / dots[3];
    DoubleRows.addFour(sums, rowScales[p], a, rowScales[q], b, rowScales[r], c, rowScales[s], d);
  }

  private void addPartialSums(int from, int to, double[] sums) {
    for (double[] partial : partialSums) {
      for (int j = from; j < to; j++) {
        sums[j] += partial[j] * columnScales[j];
      }
    }
  }

  /** Turns the stored entries into the plan at the last potential. */
  void applyScales(Sinkhorn.Rows finished) {
    parallel.forEach(
        entries.length,
        columnScales.length,
        i -> {
          scale(entries[i], rowScales[i], columnScales);
          finished.accept(i, entries[i]);
        });
  }

  private static void scale(double[] row, double factor, double[] factors) {
    for (int j = 0; j < row.length; j++) {
      row[j] *= factor * factors[j];
    }
  }

  /** Returns the mass that the last sweep's plan has in a group of rows and in these columns. */
  double mass(int group, int[] columns) {
    double[] partial = partialSums[group];
    double mass = 0;
    for (int j : columns) {
      mass += partial[j] * columnScales[j];
    }
    return mass;
  }

  /** Mostly it is a few hubs that drift, and then only their columns are formed afresh. */
  private void buildIn(double[] potential, int[] drifted) {
    boolean few = drifted.length <= potential.length * SHARE_FORMED_ALONE;
    if (few) {
      Arrays.stream(drifted).forEach(j -> builtIn[j] = potential[j]);
    } else {
      builtIn = potential.clone();
    }
    parallel.forRanges(
        entries.length,
        ROWS_PER_RANGE,
        () -> new double[2][potential.length],
        (scratch, from, to) -> {
          for (int i = from; i < to; i++) {
            if (!(few && formEntries(i, drifted))) {
              formRow(i, builtIn, scratch);
            }
          }
        });
  }

  /** Gives up, and returns false, where the row's largest entry changes. */
  private boolean formEntries(int i, int[] columns) {
    double[] row = entries[i];
    for (int j : columns) {
      double exponent = builtIn[j] - sharpness * cost.entry(i, j) - largestExponents[i];
      if (row[j] >= 1 || exponent > 0) {
        return false;
      }
      row[j] = ExactExponential.of(exponent);
    }
    return true;
  }

  private void formRow(int i, double[] potential, double[][] scratch) {
    double[] row = entries[i];
    cost.copyRow(i, row);
    for (int j = 0; j < row.length; j++) {
      row[j] = potential[j] - sharpness * row[j];
    }
    largestExponents[i] = DoubleRows.max(row);
    ExactExponential.ofDifference(row, largestExponents[i], scratch[0], scratch[1]);
  }
}
