package org.graphalign.numerics.internal.transport;

import java.util.Arrays;
import org.graphalign.numerics.internal.Matrix;
import org.graphalign.numerics.internal.Parallel;

/**
 * The matrix {@code exp(potential[j] - cost[i][j] / regularization)} with its rows scaled to sum 1.
 *
 * <p>Costs may span far more than a float's exponent. So the stored entries have a recent potential
 * built in and 1 as each row's largest, and only the drift since then is applied as a scaling. When
 * the drift grows large they are formed afresh (Schmitzer, 2019).
 */
final class GibbsKernel {
  private static final double LARGEST_DRIFT = 20;

  private static final int ROWS_PER_RANGE = 128;

  private final Matrix cost;
  private final double sharpness;
  private final Matrix entries;
  private final Parallel parallel;
  private final RowSweep sweep;
  private final float[] columnScales;

  /** Column sums for each range of rows, so that they add up alike on any number of threads. */
  private final Matrix partialSums;

  private double[] builtIn;

  GibbsKernel(Matrix cost, double regularization, Matrix entries, Parallel parallel) {
    this.cost = cost;
    this.entries = entries;
    this.parallel = parallel;
    sharpness = 1 / regularization;
    columnScales = new float[cost.columns()];
    float[] ones = Matrix.filled(1, cost.rows(), 1).row(0);
    sweep = new RowSweep(entries, ones, new float[cost.rows()], columnScales);
    partialSums = Matrix.zeros((cost.rows() - 1) / ROWS_PER_RANGE + 1, cost.columns());
    builtIn = new double[cost.columns()];
    Arrays.fill(builtIn, Double.POSITIVE_INFINITY);
  }

  /** Returns a potential at which each column holds the largest entry of some row. */
  double[] initialPotential() {
    parallel.forRanges(
        cost.rows(),
        ROWS_PER_RANGE,
        (from, to) -> {
          float[] lowest = partialSums.row(from / ROWS_PER_RANGE);
          Arrays.fill(lowest, Float.POSITIVE_INFINITY);
          for (int i = from; i < to; i++) {
            lowerToReducedCosts(lowest, cost.row(i));
          }
        });
    double[] potential = new double[cost.columns()];
    Arrays.fill(potential, Double.POSITIVE_INFINITY);
    for (int range = 0; range < partialSums.rows(); range++) {
      for (int j = 0; j < potential.length; j++) {
        potential[j] = Math.min(potential[j], sharpness * partialSums.row(range)[j]);
      }
    }
    if (!Arrays.stream(potential).allMatch(Double::isFinite)) {
      throw new IllegalArgumentException("the costs hold NaN or infinity");
    }
    return potential;
  }

  private static void lowerToReducedCosts(float[] lowest, float[] costs) {
    float cheapest = Float.POSITIVE_INFINITY;
    for (float value : costs) {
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
    if (drift(potential) > LARGEST_DRIFT) {
      builtIn = potential.clone();
      parallel.forRanges(
          cost.rows(),
          ROWS_PER_RANGE,
          () -> new double[cost.columns()],
          (exponents, from, to) -> {
            for (int i = from; i < to; i++) {
              formRow(i, exponents);
            }
          });
    }
    for (int j = 0; j < potential.length; j++) {
      columnScales[j] = (float) Math.exp(potential[j] - builtIn[j]);
    }
    parallel.forRanges(
        cost.rows(),
        ROWS_PER_RANGE,
        (from, to) -> sweep.run(from, to, partialSums.row(from / ROWS_PER_RANGE)));
    double[] sums = new double[potential.length];
    for (int range = 0; range < partialSums.rows(); range++) {
      float[] partial = partialSums.row(range);
      for (int j = 0; j < sums.length; j++) {
        sums[j] += (double) partial[j] * columnScales[j];
      }
    }
    return sums;
  }

  /** Turns the stored entries into the plan at the last potential. */
  void applyScales() {
    parallel.forEach(cost.rows(), cost.columns(), sweep::applyScales);
  }

  private double drift(double[] potential) {
    double drift = 0;
    for (int j = 0; j < potential.length; j++) {
      drift = Math.max(drift, Math.abs(potential[j] - builtIn[j]));
    }
    return drift;
  }

  private void formRow(int i, double[] exponents) {
    float[] costs = cost.row(i);
    double[] potential = builtIn;
    double largest = Double.NEGATIVE_INFINITY;
    for (int j = 0; j < exponents.length; j++) {
      double exponent = potential[j] - sharpness * costs[j];
      exponents[j] = exponent;
      if (exponent > largest) {
        largest = exponent;
      }
    }
    Exponential.ofDifference(exponents, largest, entries.row(i));
  }
}
