package org.graphalign.cone.internal;

import org.ejml.data.DMatrixRMaj;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * Both graphs' normalised embeddings, a row a node. A node that has no embedding has a row of
 * zeros.
 *
 * @param source the paper's {@code Y1}
 * @param target the paper's {@code Y2}
 */
record Spaces(Matrix source, Matrix target) {
  /** Writes the costs under which a cheap matching pairs vectors that point the same way. */
  static void negatedInnerProducts(
      Matrix sources, Matrix targets, Matrix cost, LinearAlgebra algebra) {
    algebra.innerProducts(
        sources,
        targets,
        (i, products) -> {
          System.arraycopy(products, 0, cost.row(i), 0, products.length);
          Vectors.scale(cost.row(i), -1);
        });
  }

  Spaces withoutZeroRows() {
    return new Spaces(
        source.selectRows(source.nonzeroRows()), target.selectRows(target.nonzeroRows()));
  }

  /** Returns {@code Y1 Q}. */
  Matrix rotatedSource(DMatrixRMaj rotation, LinearAlgebra algebra) {
    return algebra.multiply(source, Matrix.of(rotation));
  }

  /** Returns the rotation {@code Q} that brings {@code Y1 Q} closest to these partners' vectors. */
  DMatrixRMaj rotationOnto(DMatrixRMaj partners, LinearAlgebra algebra) {
    return algebra.orthogonalFactor(algebra.multiply(source.transposed(), partners));
  }
}
