package org.graphalign.cone.internal;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/** The kernels that give an orthogonal matrix, as {@code U V'} of an SVD {@code U S V'}. */
final class Procrustes {
  private Procrustes() {}

  /** Returns the {@code Q} that brings {@code Y Q} closest to these partners' vectors. */
  static DMatrixRMaj solve(Matrix y, DMatrixRMaj partners, LinearAlgebra algebra) {
    return algebra.orthogonalFactor(algebra.multiply(y.transposed(), partners));
  }

  /**
   * Returns the orthogonal factor of {@code Q - eta G}. With {@code G = c L' R}, that is {@code Q
   * (I - eta c (L Q)' R)}. The bracket moves only the span of the rows of {@code L Q} and {@code
   * R}, so an SVD of twice the batch does for one of the whole dimension.
   */
  static DMatrixRMaj descend(DMatrixRMaj q, double eta, ThinProduct g, LinearAlgebra algebra) {
    DMatrixRMaj from = algebra.multiply(g.left(), q);
    DMatrixRMaj to = g.right().toDoubles();
    DMatrixRMaj basis = algebra.svd(CommonOps_DDRM.concatRowsMulti(from, to)).vt();
    DMatrixRMaj intoBasis = CommonOps_DDRM.transpose(basis, null);
    DMatrixRMaj identity = CommonOps_DDRM.identity(basis.numRows);

    DMatrixRMaj bracket = identity.copy();
    CommonOps_DDRM.multAddTransA(
        -eta * g.factor(),
        algebra.multiply(from, intoBasis),
        algebra.multiply(to, intoBasis),
        bracket);
    DMatrixRMaj change = CommonOps_DDRM.subtract(algebra.orthogonalFactor(bracket), identity, null);
    DMatrixRMaj turned =
        algebra.multiply(algebra.multiply(q, intoBasis), algebra.multiply(change, basis));
    CommonOps_DDRM.addEquals(turned, q);
    return turned;
  }
}
