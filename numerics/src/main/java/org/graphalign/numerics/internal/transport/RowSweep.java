package org.graphalign.numerics.internal.transport;

import java.util.Arrays;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Vectors;

/**
 * Both halves of a Sinkhorn sweep over {@code diag(rowScales) entries diag(columnScales)}, done
 * while a row is in the cache.
 */
record RowSweep(Matrix entries, float[] rowMasses, float[] rowScales, float[] columnScales) {
  /** Scales these rows to their masses, and writes their column sums, without the column scales. */
  void run(int[] rows, float[] sums) {
    Arrays.fill(sums, 0);
    int k = 0;
    for (; k + 4 <= rows.length; k += 4) {
      runFour(rows[k], rows[k + 1], rows[k + 2], rows[k + 3], sums);
    }
    for (; k < rows.length; k++) {
      int i = rows[k];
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
  private void runFour(int p, int q, int r, int s, float[] sums) {
    float[] a = entries.row(p);
    float[] b = entries.row(q);
    float[] c = entries.row(r);
    float[] d = entries.row(s);
    float[] dots = new float[4];
    Vectors.fourDots(columnScales, a, b, c, d, dots);
    rowScales[p] = rowMasses[p] / dots[0];
    rowScales[q] = rowMasses[q] / dots[1];
    rowScales[r] = rowMasses[r] / dots[2];
    rowScales[s] = rowMasses[s] / dots[3];
    Vectors.addFour(sums, rowScales[p], a, rowScales[q], b, rowScales[r], c, rowScales[s], d);
  }
}
