package org.graphalign.extra.internal.sana;

import org.graphalign.numerics.internal.Capacity;

/** A matrix of bits in one array, so that a look-up follows no pointer. */
final class BitRows {
  private final long[] words;
  private final int stride;

  BitRows(int rows, int columns) {
    stride = columns / Long.SIZE + 1;
    int length =
        Capacity.requireArray(
            (long) rows * stride, "sana's table of pairs", "Choose another aligner.");
    words = new long[length];
  }

  void set(int row, int column) {
    words[row * stride + (column >>> 6)] |= 1L << column;
  }

  /** Returns 0 or 1. The column just past the last may be asked for, and is 0. */
  int get(int row, int column) {
    return (int) (words[row * stride + (column >>> 6)] >>> column) & 1;
  }
}
