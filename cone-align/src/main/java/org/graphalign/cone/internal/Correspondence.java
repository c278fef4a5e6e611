package org.graphalign.cone.internal;

import org.ejml.data.DMatrixRMaj;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * A soft matching {@code P}, held as one entry for each pair of classes of nodes that look alike.
 *
 * @param sources the number of source nodes, without those that pad the graph
 */
record Correspondence(int sources, Quotient source, Quotient target, double[][] entries) {
  /** Returns {@code P Y2}. */
  DMatrixRMaj times(Matrix y2, LinearAlgebra algebra) {
    // In the nodes' order: the classes' order has neighbours side by side, whose like vectors make
    // the running sums large, and their rounding costs 0.04 on a sparse random graph.
    return algebra.multiply(
        sources, node -> target.spread(entries[source.classes()[node]], y2.rows()), y2.toDoubles());
  }
}
