package org.graphalign.numerics.internal.assignment;

import java.util.Arrays;
import java.util.BitSet;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.Matrix;

/**
 * Assigns rows one at a time along shortest augmenting paths (Jonker and Volgenant, 1987). Every
 * assigned row always holds a column that is best for it by score less price.
 */
final class AugmentingPaths {
  private static final int RECENT_ROWS = 16;

  private final Matrix scores;
  private final double[] prices;
  private final int[] columnOfRow;
  private final int[] rowOfColumn;
  private final BitSet free = new BitSet();

  /** During a search: the prices, but infinite for the columns whose distance is final. */
  private final double[] openPrices;

  private final double[] distances;
  private final int[] reachedFrom;
  private final int[] settledColumns;
  private final double[] settledDistances;

  /** Takes over the prices, which must all be equal if there are more columns than rows. */
  AugmentingPaths(Matrix scores, double[] prices) {
    this.scores = scores;
    this.prices = prices;
    columnOfRow = LinearAssignment.unmatched(scores.rows());
    rowOfColumn = LinearAssignment.unmatched(scores.columns());
    free.set(0, scores.columns());
    openPrices = new double[scores.columns()];
    distances = new double[scores.columns()];
    reachedFrom = new int[scores.columns()];
    settledColumns = new int[scores.columns()];
    settledDistances = new double[scores.columns()];
  }

  int[] columnOfRow() {
    return columnOfRow;
  }

  /**
   * Assigns every row, or returns false once, at the recent pace, the rest would read more rows
   * than the budget.
   */
  boolean assignAll(double budget, Context context) {
    double pace = 0;
    for (int row = 0; row < scores.rows(); row++) {
      if (pace * (scores.rows() - row) > budget) {
        return false;
      }
      context.checkCancelled();
      pace += (assign(row) - pace) / RECENT_ROWS;
    }
    return true;
  }

  /** Runs Dijkstra's search to the nearest free column, and returns how many rows it read. */
  private int assign(int start) {
    System.arraycopy(prices, 0, openPrices, 0, prices.length);
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    int settled = 0;
    int column = relax(start, 0);
    while (rowOfColumn[column] != Mapping.NONE) {
      int row = rowOfColumn[column];
      double distance = distances[column];
      settledColumns[settled] = column;
      settledDistances[settled++] = distance;
      openPrices[column] = Double.POSITIVE_INFINITY;
      distances[column] = Double.POSITIVE_INFINITY;
      column = relax(row, distance + (scores.row(row)[column] - prices[column]));
    }
    for (int k = 0; k < settled; k++) {
      prices[settledColumns[k]] += distances[column] - settledDistances[k];
    }
    flipPath(column);
    return settled + 1;
  }

  /**
   * Offers each open column a path through the row, and returns the nearest, a free one if tied.
   */
  private int relax(int row, double offset) {
    float[] values = scores.row(row);
    int nearest = 0;
    double lowest = Double.MAX_VALUE;
    for (int j = 0; j < values.length; j++) {
      double through = offset + (openPrices[j] - values[j]);
      double distance = distances[j];
      if (through < distance) {
        distance = through;
        distances[j] = through;
        reachedFrom[j] = row;
      }
      if (distance < lowest) {
        lowest = distance;
        nearest = j;
      }
    }
    return freeIfTied(nearest);
  }

  /** A loop of its own, because testing for ties while relaxing makes that branch unpredictable. */
  private int freeIfTied(int nearest) {
    for (int j = free.nextSetBit(0); j >= 0; j = free.nextSetBit(j + 1)) {
      if (distances[j] == distances[nearest]) {
        return j;
      }
    }
    return nearest;
  }

  private void flipPath(int end) {
    free.clear(end);
    int column = end;
    while (column != Mapping.NONE) {
      int row = reachedFrom[column];
      int released = columnOfRow[row];
      columnOfRow[row] = column;
      rowOfColumn[column] = row;
      column = released;
    }
  }
}
