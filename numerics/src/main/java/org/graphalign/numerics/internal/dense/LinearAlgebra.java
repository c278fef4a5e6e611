package org.graphalign.numerics.internal.dense;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.MatrixFeatures_DDRM;
import org.graphalign.api.Context;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.Svd;
import org.graphalign.numerics.internal.Capacity;
import org.graphalign.numerics.internal.Vectors;

/**
 * Dense products and decompositions within a context's thread budget. No argument is changed, no
 * native memory outlives a call, and no result depends on the number of threads.
 *
 * <p>The work is OpenBLAS's, loaded on first use. It is EJML's where neither the bundled build nor
 * the system's will load, or if the system property {@code graphalign.backend} or the variable
 * {@code GRAPHALIGN_BACKEND} is {@code ejml}. Products with a {@link Matrix} on the left are
 * threaded; the rest take one thread.
 */
public final class LinearAlgebra {
  private static final int ENTRIES_PER_TILE = 1 << 22;
  private static final String SMALLER = "Use fewer dimensions or smaller graphs.";

  private final Backend backend;
  private final Parallel parallel;

  private LinearAlgebra(BackendChoice choice, Context context) {
    choice.notice().ifPresent(context::notice);
    backend = choice.backend();
    parallel = Parallel.of(context);
  }

  /** Uses the configured back end. Make one for each run, since each gives the fallback notice. */
  public static LinearAlgebra of(Context context) {
    return new LinearAlgebra(BackendChoice.configured(), context);
  }

  /** Uses the back end {@code openblas} or {@code ejml}, in order to compare them. */
  public static LinearAlgebra of(Context context, String backend) {
    return new LinearAlgebra(BackendChoice.named(backend), context);
  }

  /** Tells whether OpenBLAS does the work. */
  public boolean isNative() {
    return !(backend instanceof EjmlBackend);
  }

  public Parallel parallel() {
    return parallel;
  }

  /** Returns {@code left right}. */
  public Matrix multiply(Matrix left, Matrix right) {
    float[][] rows = new float[left.rows()][];
    multiply(left, right, (i, values) -> rows[i] = values.clone());
    return Matrix.wrap(rows, right.columns());
  }

  /** Hands over {@code left right} row by row, without ever holding all of it. */
  public void multiply(Matrix left, Matrix right, RowConsumer consumer) {
    right.requireShape(left.columns(), right.columns());
    product(left, right, false, consumer);
  }

  /** Returns a square matrix, yet to be filled, for many products. The caller closes it. */
  public HeldMatrix newHeld(int size) {
    return new HeldMatrix(size, backend, parallel);
  }

  /** Returns {@code left right}, formed in doubles. */
  public DMatrixRMaj multiply(Matrix left, DMatrixRMaj right) {
    left.requireShape(left.rows(), right.numRows);
    return multiply(left.rows(), i -> left.rowRange(i, i + 1).toDoubles().data, right);
  }

  /** Returns {@code left right}, for a left factor whose rows are made as they are needed. */
  public DMatrixRMaj multiply(int rows, IntFunction<double[]> left, DMatrixRMaj right) {
    DMatrixRMaj result = new DMatrixRMaj(rows, right.numCols);
    parallel.forRanges(
        rows,
        tileHeight(right.numRows),
        (from, to) -> {
          double[][] some = IntStream.range(from, to).mapToObj(left).toArray(double[][]::new);
          DMatrixRMaj tile = multiply(new DMatrixRMaj(some), right);
          System.arraycopy(tile.data, 0, result.data, from * right.numCols, tile.getNumElements());
        });
    return result;
  }

  /** Returns {@code left right}. */
  public DMatrixRMaj multiply(DMatrixRMaj left, DMatrixRMaj right) {
    if (left.numCols != right.numRows) {
      throw new IllegalArgumentException(left.numCols + " columns by " + right.numRows + " rows");
    }
    return left.getNumElements() == 0 || right.getNumElements() == 0
        ? new DMatrixRMaj(left.numRows, right.numCols)
        : backend.multiply(left, right);
  }

  /** Returns {@code left right'}: the inner product of each left row with each right row. */
  public Matrix innerProducts(Matrix left, Matrix right) {
    float[][] rows = new float[left.rows()][];
    innerProducts(left, right, (i, values) -> rows[i] = values.clone());
    return Matrix.wrap(rows, right.rows());
  }

  /** Hands over {@code left right'} row by row, without ever holding all of it. */
  public void innerProducts(Matrix left, Matrix right, RowConsumer consumer) {
    right.requireShape(right.rows(), left.columns());
    product(left, right, true, consumer);
  }

  private void product(Matrix left, Matrix right, boolean transposed, RowConsumer consumer) {
    if (right.rows() == 0 || right.columns() == 0) {
      int width = transposed ? right.rows() : right.columns();
      parallel.forEach(left.rows(), width, i -> consumer.accept(i, new float[width]));
      return;
    }
    try (Backend.RightFactor factor = backend.prepare(right, transposed)) {
      parallel.forRanges(
          left.rows(),
          tileHeight(Math.max(right.rows(), right.columns())),
          (from, to) -> factor.multiply(left, from, to, consumer));
    }
  }

  /** Estimates the native memory of products with rows this long, on two threads. */
  public static double tileBytes(long width) {
    return 2.0 * Double.BYTES * width * tileHeight((int) Math.min(width, Integer.MAX_VALUE));
  }

  private static int tileHeight(int width) {
    return Math.max(16, Math.min(192, ENTRIES_PER_TILE / Math.max(1, width)));
  }

  /**
   * Returns all eigenpairs of a symmetric matrix, the largest value first. For a few of them, see
   * {@link BlockLanczos}.
   */
  public Eigenpairs eigen(Matrix symmetric) {
    int size = symmetric.rows();
    symmetric.requireShape(size, size);
    Capacity.requireEigenproblem(size, SMALLER);
    for (int i = 0; i < size; i++) {
      requireFinite(Double.isFinite(Vectors.norm(symmetric.row(i))));
    }
    return size == 0
        ? new Eigenpairs(new double[0], symmetric)
        : backend.eigen(symmetric).largest(size, Eigenpairs.Order.VALUE);
  }

  public Svd svd(DMatrixRMaj matrix) {
    Capacity.requireSvd(Math.min(matrix.numRows, matrix.numCols), SMALLER);
    requireFinite(!MatrixFeatures_DDRM.hasUncountable(matrix));
    return matrix.getNumElements() == 0
        ? new Svd(
            new DMatrixRMaj(matrix.numRows, 0), new double[0], new DMatrixRMaj(0, matrix.numCols))
        : backend.svd(matrix);
  }

  /** Returns {@code U V'} of the SVD {@code U S V'}, which is the nearest orthogonal matrix. */
  public DMatrixRMaj orthogonalFactor(DMatrixRMaj matrix) {
    Svd svd = svd(matrix);
    return multiply(svd.u(), svd.vt());
  }

  private static void requireFinite(boolean finite) {
    if (!finite) {
      throw new IllegalArgumentException("cannot decompose a matrix that holds NaN or infinity");
    }
  }
}
