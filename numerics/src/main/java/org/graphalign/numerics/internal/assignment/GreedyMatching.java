package org.graphalign.numerics.internal.assignment;

import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.Matrix;

/**
 * The matching that takes the best remaining score first, and among equal scores the lowest row,
 * then the lowest column.
 *
 * <p>It sorts nothing. A pair that is the best of both its row and its column is in that matching
 * (Preis, 1999), and following best partners from any row ends at such a pair. So the time is
 * linear in the entries, and the memory in the sides.
 */
public final class GreedyMatching {
  private GreedyMatching() {}

  /**
   * Returns each row's column. The shorter side is matched in full, and rows that are left over get
   * {@link Mapping#NONE}.
   *
   * @throws IllegalArgumentException if a score is NaN or infinite
   */
  public static int[] of(Matrix scores, Context context) {
    scores.requireFinite();
    int[] columnOfRow = LinearAssignment.unmatched(scores.rows());
    boolean[] taken = new boolean[scores.columns()];
    int pairsLeft = Math.min(scores.rows(), scores.columns());
    int[] chain = new int[scores.rows()];
    int length = 0;
    int firstFree = 0;
    while (pairsLeft > 0) {
      context.checkCancelled();
      if (length == 0) {
        while (columnOfRow[firstFree] != Mapping.NONE) {
          firstFree++;
        }
        chain[length++] = firstFree;
      }
      int row = chain[length - 1];
      int column = bestColumn(scores.row(row), taken);
      int rival = bestRow(scores, column, columnOfRow);
      if (rival == row) {
        columnOfRow[row] = column;
        taken[column] = true;
        pairsLeft--;
        length--;
      } else {
        chain[length++] = rival;
      }
    }
    return columnOfRow;
  }

  private static int bestColumn(float[] row, boolean[] taken) {
    int best = 0;
    float highest = Float.NEGATIVE_INFINITY;
    for (int j = 0; j < row.length; j++) {
      if (row[j] > highest && !taken[j]) {
        highest = row[j];
        best = j;
      }
    }
    return best;
  }

  private static int bestRow(Matrix scores, int column, int[] columnOfRow) {
    int best = 0;
    float highest = Float.NEGATIVE_INFINITY;
    for (int i = 0; i < columnOfRow.length; i++) {
      if (columnOfRow[i] == Mapping.NONE && scores.row(i)[column] > highest) {
        highest = scores.row(i)[column];
        best = i;
      }
    }
    return best;
  }
}
