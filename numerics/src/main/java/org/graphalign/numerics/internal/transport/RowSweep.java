package org.graphalign.numerics.internal.transport;

import java.util.Arrays;
import org.graphalign.numerics.internal.Matrix;
import org.graphalign.numerics.internal.Vectors;

/**
 * Both halves of a Sinkhorn sweep over {@code diag(rowScales) entries diag(columnScales)}, done
 * while a row is in the cache.
 */
record RowSweep(Matrix entries, float[] rowMasses, float[] rowScales, float[] columnScales) {
  /** Scales these rows to their masses, and writes their column sums, without the column scales. */
  void run(int from, int to, float[] sums) {
    Arrays.fill(sums, 0);
    int i = from;
    for (; i + 4 <= to; i += 4) {
      scaleFourRows(i);
      Vectors.addFour(
          sums,
          rowScales[i],
          entries.row(i),
          rowScales[i + 1],
          entries.row(i + 1),
          rowScales[i + 2],
          entries.row(i + 2),
          rowScales[i + 3],
          entries.row(i + 3));
    }
    for (; i < to; i++) {
      rowScales[i] = (float) (rowMasses[i] / Vectors.dot(entries.row(i), columnScales));
      Vectors.add(sums, rowScales[i], entries.row(i));
    }
  }

  /** Multiplies a row of the entries by both scales. */
  void applyScales(int i) {
    Vectors.multiply(entries.row(i), columnScales);
    Vectors.scale(entries.row(i), rowScales[i]);
  }

  /** Four sums run side by side, since each on its own waits for its last addition. */
  private void scaleFourRows(int i) {
    float[] a = entries.row(i);
    float[] b = entries.row(i + 1);
    float[] c = entries.row(i + 2);
    float[] d = entries.row(i + 3);
    float[] scales = columnScales;
    float sumA = 0;
    float sumB = 0;
    float sumC = 0;
    float sumD = 0;
    for (int j = 0; j < scales.length; j++) {
      sumA += a[j] * scales[j];
      sumB += b[j] * scales[j];
      sumC += c[j] * scales[j];
      sumD += d[j] * scales[j];
    }
    rowScales[i] = rowMasses[i] / sumA;
    rowScales[i + 1] = rowMasses[i + 1] / sumB;
    rowScales[i + 2] = rowMasses[i + 2] / sumC;
    rowScales[i + 3] = rowMasses[i + 3] / sumD;
  }
}
