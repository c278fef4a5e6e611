package org.graphalign.extra.internal.sgwl;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Vectors;

/**
 * A transport plan with its logarithms. An entry that underflows may grow back in later rounds, so
 * the logarithms are the state, and floats do.
 */
final class Plan {
  private final double[] rowMasses;
  private final double[] columnMasses;
  private final Matrix shares;
  private final Matrix logs;

  /** Starts as the product of the masses. */
  Plan(double[] rowMasses, double[] columnMasses) {
    this.rowMasses = rowMasses;
    this.columnMasses = columnMasses;
    shares = Matrix.zeros(rowMasses.length, columnMasses.length);
    logs = Matrix.zeros(rowMasses.length, columnMasses.length);
    float[] masses = Vectors.toFloats(columnMasses);
    float[] massLogs = logsOf(columnMasses);
    for (int i = 0; i < rowMasses.length; i++) {
      Vectors.add(shares.row(i), (float) rowMasses[i], masses);
      Arrays.fill(logs.row(i), (float) Math.log(rowMasses[i]));
      Vectors.add(logs.row(i), 1, massLogs);
    }
  }

  Matrix shares() {
    return shares;
  }

  Matrix logs() {
    return logs;
  }

  /**
   * Returns each row's column. Each node of the smaller side, the columns if they are equal, takes
   * the free node that sends it the largest share of its mass.
   */
  int[] chooseInTurn() {
    if (logs.rows() < logs.columns()) {
      return chooseInTurn(logs, columnMasses);
    }
    int[] rowOfColumn = chooseInTurn(logs.transposed(), rowMasses);
    int[] partners = Mapping.empty(logs.rows(), logs.columns()).toArray();
    for (int column = 0; column < rowOfColumn.length; column++) {
      partners[rowOfColumn[column]] = column;
    }
    return partners;
  }

  private static int[] chooseInTurn(Matrix logs, double[] masses) {
    float[] prices = logsOf(masses);
    int[] chosen = new int[logs.rows()];
    for (int i = 0; i < chosen.length; i++) {
      chosen[i] = best(logs.row(i), prices);
      prices[chosen[i]] = Float.POSITIVE_INFINITY;
    }
    return chosen;
  }

  /** Returns for each row the column of whose mass it has the largest share. */
  int[] favourites() {
    float[] prices = logsOf(columnMasses);
    return IntStream.range(0, logs.rows()).map(i -> best(logs.row(i), prices)).toArray();
  }

  private static int best(float[] values, float[] prices) {
    int best = 0;
    for (int j = 1; j < values.length; j++) {
      if (values[j] - prices[j] > values[best] - prices[best]) {
        best = j;
      }
    }
    return best;
  }

  private static float[] logsOf(double[] masses) {
    return Vectors.toFloats(Arrays.stream(masses).map(Math::log).toArray());
  }
}
