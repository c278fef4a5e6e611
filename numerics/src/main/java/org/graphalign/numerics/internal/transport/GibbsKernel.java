package org.graphalign.numerics.internal.transport;

import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import org.graphalign.numerics.internal.Matrix;
import org.graphalign.numerics.internal.Parallel;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.RowConsumer;

/**
 * The matrix {@code exp(potential[j] - cost[i][j] / regularization)} with its rows scaled to their
 * counts.
 *
 * <p>Costs may span far more than a float's exponent. So the stored entries have a recent potential
 * built in and 1 as each row's largest, and only the drift since then is applied as a scaling. When
 * the drift grows large they are formed afresh (Schmitzer, 2019).
 */
final class GibbsKernel {
  private static final double LARGEST_DRIFT = 20;

  /** A column on its own costs a cache miss in each row. */
  private static final double SHARE_FORMED_ALONE = 0.02;

  private static final int ROWS_PER_RANGE = 128;
  private static final int TERMS_PER_RANGE = 1 << 16;

  private final Matrix cost;
  private final float sharpness;
  private final Matrix entries;
  private final Parallel parallel;
  private final int[][] groups;
  private final RowSweep sweep;
  private final float[] columnScales;

  /** Column sums for each group of rows, so that they add up alike on any number of threads. */
  private final Matrix partialSums;

  /** What each row's exponents were lowered by. */
  private final float[] largestExponents;

  private double[] builtIn;

  GibbsKernel(Matrix cost, double regularization, Side rows, Matrix entries, Parallel parallel) {
    this.cost = cost;
    this.entries = entries;
    this.parallel = parallel;
    sharpness = (float) (1 / regularization);
    columnScales = new float[cost.columns()];
    groups = rows.groups();
    sweep = new RowSweep(entries, rows.counts(), new float[cost.rows()], columnScales);
    partialSums = Matrix.zeros(groups.length, cost.columns());
    largestExponents = new float[cost.rows()];
    builtIn = new double[cost.columns()];
    Arrays.fill(builtIn, Double.POSITIVE_INFINITY);
  }

  /** Returns a potential at which each column holds the largest entry of some row. */
  double[] initialPotential() {
    forGroups(
        group -> {
          float[] lowest = partialSums.row(group);
          Arrays.fill(lowest, Float.POSITIVE_INFINITY);
          for (int i : groups[group]) {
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

  private void forGroups(IntConsumer body) {
    long entriesEach = (long) cost.rows() * cost.columns() / groups.length;
    parallel.forEach(groups.length, (int) Math.min(Integer.MAX_VALUE, entriesEach), body);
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
    int[] drifted =
        IntStream.range(0, potential.length)
            .filter(j -> Math.abs(potential[j] - builtIn[j]) > LARGEST_DRIFT)
            .toArray();
    if (drifted.length > 0) {
      buildIn(potential, drifted);
    }
    for (int j = 0; j < potential.length; j++) {
      columnScales[j] = (float) Math.exp(potential[j] - builtIn[j]);
    }
    forGroups(group -> sweep.run(groups[group], partialSums.row(group)));
    double[] sums = new double[potential.length];
    parallel.forRanges(
        sums.length,
        Math.max(1, TERMS_PER_RANGE / groups.length),
        (from, to) -> addPartialSums(from, to, sums));
    return sums;
  }

  private void addPartialSums(int from, int to, double[] sums) {
    for (int group = 0; group < groups.length; group++) {
      float[] partial = partialSums.row(group);
      for (int j = from; j < to; j++) {
        sums[j] += (double) partial[j] * columnScales[j];
      }
    }
  }

  /** Turns the stored entries into the plan at the last potential. */
  void applyScales(RowConsumer consumer) {
    parallel.forEach(
        cost.rows(),
        cost.columns(),
        i -> {
          sweep.applyScales(i);
          consumer.accept(i, entries.row(i));
        });
  }

  /** Returns the mass that the last sweep's plan has in a group of rows and in these columns. */
  double mass(int group, int[] columns) {
    float[] partial = partialSums.row(group);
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
    float[] rounded = Vectors.toFloats(builtIn);
    parallel.forRanges(
        cost.rows(),
        ROWS_PER_RANGE,
        () -> new float[cost.columns()],
        (scratch, from, to) -> {
          for (int i = from; i < to; i++) {
            if (!(few && formEntries(i, rounded, drifted))) {
              formRow(i, rounded, scratch);
            }
          }
        });
  }

  /** Gives up, and returns false, where the row's largest entry changes. */
  private boolean formEntries(int i, float[] potential, int[] columns) {
    float[] row = entries.row(i);
    for (int j : columns) {
      float exponent = potential[j] - sharpness * cost.row(i)[j] - largestExponents[i];
      if (row[j] >= 1 || exponent > 0) {
        return false;
      }
      row[j] = Exponential.of(exponent);
    }
    return true;
  }

  private void formRow(int i, float[] potential, float[] scratch) {
    float[] costs = cost.row(i);
    float[] row = entries.row(i);
    for (int j = 0; j < row.length; j++) {
      row[j] = potential[j] - sharpness * costs[j];
    }
    largestExponents[i] = Vectors.max(row);
    Exponential.ofDifference(row, largestExponents[i], scratch);
  }
}
