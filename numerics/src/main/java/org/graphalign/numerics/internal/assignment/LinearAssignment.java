package org.graphalign.numerics.internal.assignment;

import java.util.Arrays;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.Matrix;

/**
 * The exact solution of the dense assignment problem.
 *
 * <p>{@link AugmentingPaths} alone solves most matrices in a few passes. On those that aligners
 * produce, whose rows nearly all want the same columns, it takes cubic time. So once that looks
 * likely, an {@link Auction} finds prices that are nearly right, and it starts again from those.
 * The prices decide only how long it takes: the result is optimal from any.
 *
 * <p>It runs on one thread, in memory linear in the sides, but copies a matrix that has more rows
 * than columns. It is written by hand because JGraphT's needs an object for each entry.
 */
public final class LinearAssignment {
  /** About what an auction costs, in passes over the matrix. */
  private static final double AUCTION_PASSES = 64;

  private LinearAssignment() {}

  /**
   * Returns each row's column in an assignment of the largest total. The shorter side is matched in
   * full, and rows that are left over get {@link Mapping#NONE}.
   *
   * @throws IllegalArgumentException if a score is NaN or infinite
   */
  public static int[] maximize(Matrix scores, Context context) {
    scores.requireFinite();
    if (scores.rows() <= scores.columns()) {
      return assignRows(scores, context);
    }
    int[] rowOfColumn = assignRows(scores.transposed(), context);
    int[] columnOfRow = unmatched(scores.rows());
    for (int column = 0; column < rowOfColumn.length; column++) {
      columnOfRow[rowOfColumn[column]] = column;
    }
    return columnOfRow;
  }

  private static int[] assignRows(Matrix scores, Context context) {
    int size = scores.columns();
    // An auction needs a square, and many rows of padding cost more than it saves.
    boolean nearlySquare = size - scores.rows() <= size / 4;
    double budget = nearlySquare ? AUCTION_PASSES * size : Double.POSITIVE_INFINITY;
    AugmentingPaths paths =
        new AugmentingPaths(
            scores, scores.rows() == size ? columnMaxima(scores) : new double[size]);
    if (!paths.assignAll(budget, context)) {
      Matrix square = padded(scores);
      paths = new AugmentingPaths(square, Auction.prices(square, context));
      paths.assignAll(Double.POSITIVE_INFINITY, context);
    }
    return Arrays.copyOf(paths.columnOfRow(), scores.rows());
  }

  /** At these prices no column is one that nobody wants, which only a long search would reach. */
  private static double[] columnMaxima(Matrix scores) {
    double[] maxima = new double[scores.columns()];
    Arrays.fill(maxima, Double.NEGATIVE_INFINITY);
    for (int i = 0; i < scores.rows(); i++) {
      float[] row = scores.row(i);
      for (int j = 0; j < row.length; j++) {
        if (row[j] > maxima[j]) {
          maxima[j] = row[j];
        }
      }
    }
    return maxima;
  }

  private static Matrix padded(Matrix scores) {
    float[] zeros = new float[scores.columns()];
    float[][] rows = new float[scores.columns()][];
    Arrays.setAll(rows, i -> i < scores.rows() ? scores.row(i) : zeros);
    return Matrix.wrap(rows, scores.columns());
  }

  static int[] unmatched(int count) {
    int[] partners = new int[count];
    Arrays.fill(partners, Mapping.NONE);
    return partners;
  }
}
