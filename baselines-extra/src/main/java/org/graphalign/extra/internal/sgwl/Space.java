package org.graphalign.extra.internal.sgwl;

import org.graphalign.numerics.internal.SparseMatrix;

/**
 * What Gromov-Wasserstein transport compares.
 *
 * @param relation a symmetric matrix over the points
 * @param masses each point's mass, above 0 and with the sum 1
 */
record Space(SparseMatrix relation, double[] masses) {
  int size() {
    return masses.length;
  }
}
