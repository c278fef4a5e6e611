package org.graphalign.numerics.internal.dense;

import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Svd;

/** OpenBLAS and its LAPACK, on copies of the matrices in native memory. */
final class OpenBlasBackend implements Backend {
  private static final int ASK_FOR_SIZE = -1;
  private static final String THIN = "S";

  private final OpenBlas blas;

  OpenBlasBackend(NativeLibrary library) {
    blas = new OpenBlas(library);
  }

  @Override
  public String name() {
    return "OpenBLAS";
  }

  @Override
  public String version() {
    return blas.version();
  }

  @Override
  public RightFactor prepare(Matrix right, boolean transposed) {
    return new NativeFactor(right, transposed);
  }

  @Override
  public HeldRows hold(Matrix rows) {
    return new NativeRows(rows);
  }

  @Override
  public DMatrixRMaj multiply(DMatrixRMaj left, DMatrixRMaj right) {
    int m = left.numRows;
    int n = right.numCols;
    try (NativeMemory memory = new NativeMemory()) {
      Pointer product = memory.doubles((long) m * n);
      blas.dgemm(m, n, left.numCols, memory.copyOf(left), memory.copyOf(right), product);
      return read(product, m, n);
    }
  }

  @Override
  public Eigenpairs eigen(Matrix symmetric) {
    int n = symmetric.rows();
    // The documented sizes. A query would answer in a float, which rounds a large one down.
    int floats = Math.toIntExact(2L * n * n + 6L * n + 1);
    int ints = 5 * n + 3;
    try (NativeMemory memory = new NativeMemory()) {
      // LAPACK's columns are our rows.
      Pointer a = memory.copyOf(symmetric);
      Pointer values = memory.floats(n);
      try (NativeMemory work = new NativeMemory()) {
        check(
            "ssyevd",
            blas.lapack(
                "ssyevd",
                "V",
                "L",
                n,
                a,
                n,
                values,
                work.floats(floats),
                floats,
                work.ints(ints),
                ints));
      }
      Matrix vectors = Matrix.zeros(n, n);
      for (int i = 0; i < n; i++) {
        NativeMemory.readRow(a, i, vectors.row(i));
      }
      float[] found = values.getFloatArray(0, n);
      return new Eigenpairs(IntStream.range(0, n).mapToDouble(k -> found[k]).toArray(), vectors);
    }
  }

  @Override
  public Svd svd(DMatrixRMaj matrix) {
    int m = matrix.numRows;
    int n = matrix.numCols;
    int k = Math.min(m, n);
    try (NativeMemory memory = new NativeMemory()) {
      Pointer s = memory.doubles(k);
      Pointer u = memory.doubles((long) m * k);
      Pointer vt = memory.doubles((long) k * n);
      Pointer a = memory.copyOf(transpose(matrix));
      Pointer ints = memory.ints(8L * k);
      int status =
          withWorkspace(
              (work, size) ->
                  blas.lapack("dgesdd", THIN, m, n, a, m, s, u, m, vt, k, work, size, ints));
      if (status > 0) {
        // Divide and conquer can fail to converge where the slower QR iteration does not.
        Pointer again = memory.copyOf(transpose(matrix));
        status =
            withWorkspace(
                (work, size) ->
                    blas.lapack("dgesvd", THIN, THIN, m, n, again, m, s, u, m, vt, k, work, size));
      }
      check("SVD", status);
      return new Svd(transpose(read(u, k, m)), s.getDoubleArray(0, k), transpose(read(vt, n, k)));
    }
  }

  /** Calls a routine twice: to learn how many doubles it needs, and with them. */
  private static int withWorkspace(ToIntBiFunction<Pointer, Integer> routine) {
    try (NativeMemory memory = new NativeMemory()) {
      Pointer wanted = memory.doubles(1);
      check("query of its workspace", routine.applyAsInt(wanted, ASK_FOR_SIZE));
      int size = Math.toIntExact((long) wanted.getDouble(0));
      return routine.applyAsInt(memory.doubles(size), size);
    }
  }

  private static DMatrixRMaj transpose(DMatrixRMaj matrix) {
    return CommonOps_DDRM.transpose(matrix, new DMatrixRMaj(matrix.numCols, matrix.numRows));
  }

  private static DMatrixRMaj read(Pointer values, int rows, int columns) {
    DMatrixRMaj matrix = new DMatrixRMaj(rows, columns);
    values.read(0, matrix.data, 0, matrix.data.length);
    return matrix;
  }

  private static void check(String routine, int status) {
    if (status != 0) {
      throw new ArithmeticException("LAPACK's " + routine + " failed with status " + status);
    }
  }

  private final class NativeRows implements HeldRows {
    private final NativeMemory held = new NativeMemory();
    private final Pointer a;
    private final int m;
    private final int columns;

    NativeRows(Matrix rows) {
      a = held.copyOf(rows);
      m = rows.rows();
      columns = rows.columns();
    }

    @Override
    public float[] innerProducts(Matrix others) {
      int n = others.rows();
      try (NativeMemory memory = new NativeMemory()) {
        Pointer c = memory.floats((long) m * n);
        blas.sgemm(m, n, others.columns(), a, memory.copyOf(others), true, c);
        return c.getFloatArray(0, m * n);
      }
    }

    @Override
    public float[] values() {
      return a.getFloatArray(0, m * columns);
    }

    @Override
    public void close() {
      held.close();
    }
  }

  private final class NativeFactor implements RightFactor {
    private final NativeMemory held = new NativeMemory();
    private final Pointer b;
    private final boolean transposed;
    private final int n;

    NativeFactor(Matrix right, boolean transposed) {
      b = held.copyOf(right);
      this.transposed = transposed;
      n = transposed ? right.rows() : right.columns();
    }

    @Override
    public void multiply(Matrix left, int from, int to, RowConsumer consumer) {
      int m = to - from;
      try (NativeMemory memory = new NativeMemory()) {
        Pointer c = memory.floats((long) m * n);
        blas.sgemm(m, n, left.columns(), memory.copyOf(left.rowRange(from, to)), b, transposed, c);
        float[] row = new float[n];
        for (int i = 0; i < m; i++) {
          NativeMemory.readRow(c, i, row);
          consumer.accept(from + i, row);
        }
      }
    }

    @Override
    public void close() {
      held.close();
    }
  }
}
