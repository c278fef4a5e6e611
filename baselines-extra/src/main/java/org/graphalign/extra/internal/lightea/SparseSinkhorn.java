package org.graphalign.extra.internal.lightea;

import java.util.stream.IntStream;
import org.graphalign.api.Context;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.assignment.Rounding;
import org.graphalign.numerics.internal.assignment.SparseScores;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/** Balances the similarities of each source to its most similar targets. */
final class SparseSinkhorn {
  static final int KEPT = 500;

  private static final double TEMPERATURE = 0.02;
  private static final int SWEEPS = 15;

  private SparseSinkhorn() {}

  /** Takes rows of length 1 at most. In the result, each column that has an entry sums to 1. */
  static SparseScores of(Matrix sources, Matrix targets, LinearAlgebra algebra, Context context) {
    int kept = Math.min(KEPT, targets.rows());
    int[] offsets = IntStream.rangeClosed(0, sources.rows()).map(i -> i * kept).toArray();
    int[] columns = new int[sources.rows() * kept];
    double[] values = new double[columns.length];
    algebra.innerProducts(
        sources,
        targets,
        (i, cosines) -> {
          int entry = offsets[i];
          for (int j : Rounding.largest(cosines, cosines.length, kept)) {
            columns[entry] = j;
            values[entry++] = Math.exp(cosines[j] / TEMPERATURE);
          }
        });
    SparseScores scores = new SparseScores(offsets, columns, values, targets.rows());
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      context.checkCancelled();
      balance(scores);
    }
    return scores;
  }

  private static void balance(SparseScores scores) {
    int[] offsets = scores.offsets();
    int[] columns = scores.targets();
    double[] values = scores.values();
    double[] columnSums = new double[scores.targetCount()];
    for (int i = 0; i < scores.sourceCount(); i++) {
      double sum = 0;
      for (int entry = offsets[i]; entry < offsets[i + 1]; entry++) {
        sum += values[entry];
      }
      for (int entry = offsets[i]; entry < offsets[i + 1]; entry++) {
        values[entry] /= sum;
        columnSums[columns[entry]] += values[entry];
      }
    }
    for (int entry = 0; entry < values.length; entry++) {
      values[entry] /= columnSums[columns[entry]];
    }
  }
}
