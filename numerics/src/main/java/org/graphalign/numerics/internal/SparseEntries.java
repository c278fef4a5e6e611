package org.graphalign.numerics.internal;

import java.util.Arrays;

/** Collects the entries of a {@link SparseMatrix}, a row after the other. */
public final class SparseEntries {
  private int[] rows = new int[16];
  private int[] columns = new int[16];
  private float[] values = new float[16];
  private int count;

  /** Adds to the last entry, or starts one that comes after it by row and then column. */
  public void add(int row, int column, double value) {
    if (count > 0 && rows[count - 1] == row && columns[count - 1] == column) {
      values[count - 1] += (float) value;
      return;
    }
    if (count > 0
        && (row == rows[count - 1] ? column < columns[count - 1] : row < rows[count - 1])) {
      throw new IllegalArgumentException("the entry " + row + ", " + column + " is out of order");
    }
    if (count == rows.length) {
      int longer = (int) Math.min(Integer.MAX_VALUE - 8, 3L * count / 2);
      rows = Arrays.copyOf(rows, longer);
      columns = Arrays.copyOf(columns, longer);
      values = Arrays.copyOf(values, longer);
    }
    rows[count] = row;
    columns[count] = column;
    values[count++] = (float) value;
  }

  public SparseMatrix toMatrix(int height, int width) {
    return SparseMatrix.of(
        height,
        width,
        Arrays.copyOf(rows, count),
        Arrays.copyOf(columns, count),
        Arrays.copyOf(values, count));
  }
}
