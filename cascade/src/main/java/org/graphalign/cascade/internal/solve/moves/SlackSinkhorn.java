package org.graphalign.cascade.internal.solve.moves;

import java.util.Arrays;
import org.graphalign.cascade.internal.collect.Shortlists;

/**
 * Turns shortlisted scores into probabilities whose rows and columns sum to at most 1, so that a
 * node may stay undecided. Each column's scale carries over from call to call as its price.
 */
final class SlackSinkhorn {
  private static final int SWEEPS = 10;

  /**
   * The logarithm of each column's scale, never above 0. Scores include it, so a target node that
   * is no column has minus infinity.
   */
  final float[] logScales;

  private final int[] columns;
  private final double[] columnSlack;
  private final double[] columnScales;
  private final double[] columnSums;
  private final double[] rowSlack;
  private final double[] rowScales;
  private final double[] kernel;

  SlackSinkhorn(int rows, int width, int[] columns, int targetCount) {
    this.columns = columns;
    logScales = new float[targetCount];
    Arrays.fill(logScales, Float.NEGATIVE_INFINITY);
    Arrays.stream(columns).forEach(column -> logScales[column] = 0);
    columnSlack = new double[targetCount];
    columnScales = new double[targetCount];
    columnSums = new double[targetCount];
    rowSlack = new double[rows];
    rowScales = new double[rows];
    kernel = new double[rows * width];
  }

  /** Takes in one row's scores. Rows may be loaded on several threads. */
  void load(Shortlists scores, int row) {
    // Scores reach thousands, so each row is shifted by its best.
    double shift = Math.max(0, scores.best(row));
    rowSlack[row] = Math.exp(-shift);
    for (int at = scores.start(row); at < scores.end(row); at++) {
      kernel[at] = Math.exp(scores.values[at] - shift);
    }
  }

  /** Balances the loaded rows, and returns the steps taken. */
  long balance(Shortlists scores) {
    for (int column : columns) {
      columnSlack[column] = Math.max(1e-100, Math.exp(logScales[column]));
      columnScales[column] = 1;
    }
    long entries = 0;
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int row = 0; row < rowScales.length; row++) {
        balanceRow(scores.targets, row, scores.start(row), scores.end(row));
        entries += scores.length(row) + 4;
      }
      for (int column : columns) {
        columnScales[column] = 1 / (columnSlack[column] + columnSums[column]);
        columnSums[column] = 0;
      }
    }
    for (int column : columns) {
      logScales[column] = (float) Math.min(0, logScales[column] + Math.log(columnScales[column]));
    }
    return 2 * entries;
  }

  private void balanceRow(int[] targets, int row, int start, int end) {
    double sum = rowSlack[row];
    for (int at = start; at < end; at++) {
      sum += kernel[at] * columnScales[targets[at]];
    }
    double scale = 1 / sum;
    rowScales[row] = scale;
    for (int at = start; at < end; at++) {
      columnSums[targets[at]] += scale * kernel[at];
    }
  }

  /** Returns the probability of the entry at this position of the shortlists. */
  float probability(Shortlists scores, int row, int at) {
    return (float) (rowScales[row] * kernel[at] * columnScales[scores.targets[at]]);
  }
}
