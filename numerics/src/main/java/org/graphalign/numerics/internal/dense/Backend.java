package org.graphalign.numerics.internal.dense;

import org.ejml.data.DMatrixRMaj;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Svd;

/**
 * The dense operations that a library supplies. Each runs on the calling thread alone, may be
 * called by several threads at once, leaves its arguments unchanged, and gets no empty matrix.
 */
interface Backend {
  String name();

  String version();

  /** Puts the right factor of a product, or its transpose, into the library's own layout. */
  RightFactor prepare(Matrix right, boolean transposed);

  /** Copies rows into the library's own layout, as the left factor of many products. */
  HeldRows hold(Matrix rows);

  DMatrixRMaj multiply(DMatrixRMaj left, DMatrixRMaj right);

  /** Returns all eigenpairs of a symmetric matrix, in any order. */
  Eigenpairs eigen(Matrix symmetric);

  Svd svd(DMatrixRMaj matrix);

  /** Rows that the library holds. */
  interface HeldRows extends AutoCloseable {
    /** Returns each held row's inner products with the other rows, end to end. */
    float[] innerProducts(Matrix others);

    /** Returns the held rows, end to end, only to be read. */
    float[] values();

    @Override
    default void close() {}
  }

  /** A factor that is ready for many products. */
  interface RightFactor extends AutoCloseable {
    /** Hands over the product's rows from {@code from} up to, but without, {@code to}. */
    void multiply(Matrix left, int from, int to, RowConsumer consumer);

    @Override
    default void close() {}
  }
}
