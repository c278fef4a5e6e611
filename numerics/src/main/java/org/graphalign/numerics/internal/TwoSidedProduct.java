package org.graphalign.numerics.internal;

import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;

/**
 * The map {@code X -> L X R'} on source-by-target matrices. With adjacency matrices on both sides,
 * it gives each pair of nodes the sum over the pairs of their neighbours.
 */
public final class TwoSidedProduct {
  private final SparseMatrix left;
  private final SparseMatrix right;
  private final Parallel parallel;
  private final Matrix halfway;

  public TwoSidedProduct(SparseMatrix left, SparseMatrix right, Parallel parallel) {
    this.left = left;
    this.right = right;
    this.parallel = parallel;
    halfway = Matrix.zeros(left.size(), right.size());
  }

  /** Sets {@code out = L in R'}. The two may be the same matrix. */
  public void apply(Matrix in, Matrix out) {
    left.multiplyLeft(in, halfway, parallel);
    right.multiplyRight(halfway, out, parallel);
  }
}
