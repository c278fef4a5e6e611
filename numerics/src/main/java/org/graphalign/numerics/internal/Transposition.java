package org.graphalign.numerics.internal;

import org.graphalign.numerics.Matrix;

/** Moves entries between rows and columns, four rows at a time and in tiles that fit the cache. */
public final class Transposition {
  /** Long enough for the processor to fetch ahead along the long rows. */
  private static final int TILE = 256;

  private Transposition() {}

  /** Writes the source's rows from {@code from} to {@code to} into the target's first columns. */
  public static void gather(float factor, Matrix source, int from, int to, Matrix target) {
    inTiles(
        source.columns(),
        TILE,
        from,
        to,
        (i, start, end) -> gatherFour(factor, source, i, start, end, target, i - from),
        (i, j) -> target.row(j)[i - from] = factor * source.row(i)[j]);
  }

  private static void gatherFour(
      float factor, Matrix source, int i, int start, int end, Matrix target, int at) {
    float[] a = source.row(i);
    float[] b = source.row(i + 1);
    float[] c = source.row(i + 2);
    float[] d = source.row(i + 3);
    for (int j = start; j < end; j++) {
      float[] out = target.row(j);
      out[at] = factor * a[j];
      out[at + 1] = factor * b[j];
      out[at + 2] = factor * c[j];
      out[at + 3] = factor * d[j];
    }
  }

  /**
   * Adds the source's first {@code count} rows to the target's columns from {@code column} on, in
   * its rows from {@code from} to {@code to}.
   */
  public static void scatterAdd(
      Matrix source, int count, Matrix target, int from, int to, int column) {
    inTiles(
        count,
        TILE,
        from,
        to,
        (i, start, end) -> scatterFour(source, start, end, i - from, target, i, column),
        (i, k) -> target.row(i)[column + k] += source.row(k)[i - from]);
  }

  private static void scatterFour(
      Matrix source, int start, int end, int at, Matrix target, int i, int j) {
    float[] a = target.row(i);
    float[] b = target.row(i + 1);
    float[] c = target.row(i + 2);
    float[] d = target.row(i + 3);
    for (int k = start; k < end; k++) {
      float[] in = source.row(k);
      a[j + k] += in[at];
      b[j + k] += in[at + 1];
      c[j + k] += in[at + 2];
      d[j + k] += in[at + 3];
    }
  }

  static void inTiles(int columns, int tile, int from, int to, FourRows four, OneEntry one) {
    for (int start = 0; start < columns; start += tile) {
      int end = Math.min(columns, start + tile);
      int i = from;
      for (; i + 4 <= to; i += 4) {
        four.move(i, start, end);
      }
      for (; i < to; i++) {
        for (int j = start; j < end; j++) {
          one.move(i, j);
        }
      }
    }
  }

  interface FourRows {
    void move(int firstRow, int start, int end);
  }

  interface OneEntry {
    void move(int row, int column);
  }
}
