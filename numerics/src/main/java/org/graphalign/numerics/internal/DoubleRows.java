package org.graphalign.numerics.internal;

import java.util.Arrays;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;

/**
 * Kernels for a large matrix of doubles, which is an array a row for the same reasons as a {@link
 * Matrix} is.
 */
public final class DoubleRows {
  /** Long enough for the processor to fetch ahead along the long rows. */
  private static final int TILE = 128;

  private DoubleRows() {}

  /** Makes a matrix on all threads, since the system takes long to provide its pages. */
  public static double[][] filled(int rows, int columns, double value, Parallel parallel) {
    double[][] all = new double[rows][];
    parallel.forEach(
        rows,
        columns,
        i -> {
          all[i] = new double[columns];
          Arrays.fill(all[i], value);
        });
    return all;
  }

  public static double dot(double[] x, double[] y) {
    double sum = 0;
    for (int j = 0; j < x.length; j++) {
      sum += x[j] * y[j];
    }
    return sum;
  }

  /** Returns four inner products with {@code x}, in the time of one. */
  public static double[] fourDots(double[] x, double[] a, double[] b, double[] c, double[] d) {
    double sumA = 0;
    double sumB = 0;
    double sumC = 0;
    double sumD = 0;
    for (int j = 0; j < x.length; j++) {
      sumA += a[j] * x[j];
      sumB += b[j] * x[j];
      sumC += c[j] * x[j];
      sumD += d[j] * x[j];
    }
    return new double[] {sumA, sumB, sumC, sumD};
  }

  /** Adds four multiples at once, which reads and writes {@code y} a quarter as often. */
  public static void addFour(
      double[] y,
      double p,
      double[] a,
      double q,
      double[] b,
      double r,
      double[] c,
      double s,
      double[] d) {
    for (int j = 0; j < y.length; j++) {
      y[j] += (p * a[j] + q * b[j]) + (r * c[j] + s * d[j]);
    }
  }

  /** Returns the largest entry, or negative infinity if there is none. */
  public static double max(double[] x) {
    double largest = Double.NEGATIVE_INFINITY;
    for (double value : x) {
      if (value > largest) {
        largest = value;
      }
    }
    return largest;
  }

  public static void clear(double[][] rows) {
    for (double[] row : rows) {
      Arrays.fill(row, 0);
    }
  }

  /**
   * Adds a multiple of the source's rows from {@code from} up to {@code to} to the first columns.
   */
  public static void gatherAdd(
      double factor, double[][] source, int from, int to, double[][] turned) {
    Transposition.inTiles(
        turned.length,
        TILE,
        from,
        to,
        (i, start, end) -> {
          double[] a = source[i];
          double[] b = source[i + 1];
          double[] c = source[i + 2];
          double[] d = source[i + 3];
          int at = i - from;
          for (int j = start; j < end; j++) {
            double[] out = turned[j];
            out[at] += factor * a[j];
            out[at + 1] += factor * b[j];
            out[at + 2] += factor * c[j];
            out[at + 3] += factor * d[j];
          }
        },
        (i, j) -> turned[j][i - from] += factor * source[i][j]);
  }

  /** Adds {@code turned'} to the target's rows from {@code from} up to {@code to}. */
  public static void scatterAdd(double[][] turned, double[][] target, int from, int to) {
    Transposition.inTiles(
        turned.length,
        TILE,
        from,
        to,
        (i, start, end) -> {
          double[] a = target[i];
          double[] b = target[i + 1];
          double[] c = target[i + 2];
          double[] d = target[i + 3];
          int at = i - from;
          for (int j = start; j < end; j++) {
            double[] in = turned[j];
            a[j] += in[at];
            b[j] += in[at + 1];
            c[j] += in[at + 2];
            d[j] += in[at + 3];
          }
        },
        (i, j) -> target[i][j] += turned[j][i - from]);
  }
}
