package org.graphalign.numerics;

import org.ejml.data.DMatrixRMaj;
import org.graphalign.numerics.internal.Capacity;

/**
 * The thin singular value decomposition {@code u diag(values) vt} of an m x n matrix.
 *
 * @param u m x min(m, n), with orthonormal columns
 * @param values the singular values, largest first
 * @param vt min(m, n) x n, with orthonormal rows
 */
public record Svd(DMatrixRMaj u, double[] values, DMatrixRMaj vt) {
  /**
   * Refuses, before any work starts, a matrix that no amount of memory could decompose.
   *
   * @param remedy a sentence that tells the user what to change
   */
  public static void requireFeasible(long shorterSide, String remedy) {
    Capacity.requireSvd(shorterSide, remedy);
  }
}
