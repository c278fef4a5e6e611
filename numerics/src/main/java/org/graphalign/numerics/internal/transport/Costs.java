package org.graphalign.numerics.internal.transport;

import org.graphalign.numerics.Matrix;

/** The finite costs of a transport problem, in floats or in doubles. */
public interface Costs {
  double entry(int row, int column);

  void copyRow(int row, double[] out);

  static Costs of(double[][] rows) {
    return new Costs() {
      @Override
      public double entry(int row, int column) {
        return rows[row][column];
      }

      @Override
      public void copyRow(int row, double[] out) {
        System.arraycopy(rows[row], 0, out, 0, out.length);
      }
    };
  }

  static Costs of(Matrix matrix) {
    return new Costs() {
      @Override
      public double entry(int row, int column) {
        return matrix.row(row)[column];
      }

      @Override
      public void copyRow(int row, double[] out) {
        float[] costs = matrix.row(row);
        for (int j = 0; j < out.length; j++) {
          out[j] = costs[j];
        }
      }
    };
  }
}
