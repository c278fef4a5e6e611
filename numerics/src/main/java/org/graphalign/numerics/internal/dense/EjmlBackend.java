package org.graphalign.numerics.internal.dense;

import java.util.Objects;
import org.ejml.EjmlVersion;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.FMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.CommonOps_FDRM;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Svd;

/** EJML: plain Java, which runs anywhere. */
final class EjmlBackend implements Backend {
  @Override
  public String name() {
    return "EJML";
  }

  @Override
  public String version() {
    return EjmlVersion.VERSION;
  }

  @Override
  public RightFactor prepare(Matrix right, boolean transposed) {
    FMatrixRMaj b = flat(transposed ? right.transposed() : right);
    return (left, from, to, consumer) -> {
      FMatrixRMaj product = new FMatrixRMaj(to - from, b.numCols);
      CommonOps_FDRM.mult(flat(left.rowRange(from, to)), b, product);
      float[] row = new float[b.numCols];
      for (int i = from; i < to; i++) {
        System.arraycopy(product.data, (i - from) * row.length, row, 0, row.length);
        consumer.accept(i, row);
      }
    };
  }

  @Override
  public HeldRows hold(Matrix rows) {
    FMatrixRMaj a = flat(rows);
    return new HeldRows() {
      @Override
      public float[] innerProducts(Matrix others) {
        FMatrixRMaj products = new FMatrixRMaj(a.numRows, others.rows());
        return CommonOps_FDRM.mult(a, flat(others.transposed()), products).data;
      }

      @Override
      public float[] values() {
        return a.data;
      }
    };
  }

  private static FMatrixRMaj flat(Matrix matrix) {
    return FMatrixRMaj.wrap(matrix.rows(), matrix.columns(), matrix.toArray());
  }

  @Override
  public DMatrixRMaj multiply(DMatrixRMaj left, DMatrixRMaj right) {
    return CommonOps_DDRM.mult(left, right, new DMatrixRMaj(left.numRows, right.numCols));
  }

  @Override
  public Eigenpairs eigen(Matrix symmetric) {
    int n = symmetric.rows();
    EigenDecomposition_F64<DMatrixRMaj> solver = DecompositionFactory_DDRM.eig(n, true, true);
    if (!solver.decompose(symmetric.toDoubles())) {
      throw new ArithmeticException("EJML's eigensolver did not converge on a " + symmetric);
    }
    double[] values = new double[n];
    Matrix vectors = Matrix.zeros(n, n);
    for (int k = 0; k < n; k++) {
      values[k] = solver.getEigenvalue(k).real;
      DMatrixRMaj vector = Objects.requireNonNull(solver.getEigenVector(k));
      for (int j = 0; j < n; j++) {
        vectors.row(k)[j] = (float) vector.data[j];
      }
    }
    return new Eigenpairs(values, vectors);
  }

  @Override
  public Svd svd(DMatrixRMaj matrix) {
    SingularValueDecomposition_F64<DMatrixRMaj> solver =
        DecompositionFactory_DDRM.svd(matrix.numRows, matrix.numCols, true, true, true);
    if (!solver.decompose(matrix.copy())) {
      throw new ArithmeticException("EJML's singular value decomposition did not converge");
    }
    DMatrixRMaj u = solver.getU(null, false);
    DMatrixRMaj w = solver.getW(null);
    DMatrixRMaj vt = solver.getV(null, true);
    SingularOps_DDRM.descendingOrder(u, false, w, vt, true);
    DMatrixRMaj values = new DMatrixRMaj(w.numRows, 1);
    CommonOps_DDRM.extractDiag(w, values);
    return new Svd(u, values.data, vt);
  }
}
