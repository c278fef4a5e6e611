package org.graphalign.numerics.internal.dense;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Vectors;

/**
 * An orthonormal basis {@code V}, a vector a row, of a block Krylov space of a symmetric matrix
 * {@code M}, with the projection {@code V M V'}.
 */
final class KrylovBasis {
  /** What is left of a vector at this share of the matrix's scale is rounding error. */
  private static final double EXHAUSTED = 1e-6;

  private final UnaryOperator<Matrix> matrix;
  private final LinearAlgebra algebra;
  private final SplittableRandom random;
  private final List<float[]> vectors = new ArrayList<>();
  private final List<float[]> lowerTriangle = new ArrayList<>();

  /** The part of {@code M} times the last block that lies outside the basis. */
  private Matrix remainder;

  private double scale;

  /** Takes the map from a block of rows to that block times {@code M}. */
  KrylovBasis(
      UnaryOperator<Matrix> matrix,
      int dimension,
      int blockSize,
      LinearAlgebra algebra,
      SplittableRandom random) {
    this.matrix = matrix;
    this.algebra = algebra;
    this.random = random;
    remainder = Matrix.zeros(blockSize, dimension);
  }

  int size() {
    return vectors.size();
  }

  /** Adds one block. */
  void grow() {
    // In floats, a single pass does not keep the basis orthogonal.
    Matrix block = remainder;
    orthonormalize(block, EXHAUSTED * scale);
    projectOut(block, 0);
    orthonormalize(block, EXHAUSTED);
    for (int k = 0; k < block.rows(); k++) {
      vectors.add(block.row(k));
    }
    remainder = matrix.apply(block);
    for (int k = 0; k < block.rows(); k++) {
      scale = Math.max(scale, Vectors.norm(remainder.row(k)));
    }
    // But for rounding, the product has no part in earlier blocks than the last two.
    int first = Math.max(0, size() - 2 * block.rows());
    Matrix coefficients = projectOut(remainder, first);
    for (int k = 0; k < block.rows(); k++) {
      float[] row = new float[size()];
      System.arraycopy(coefficients.row(k), 0, row, first, size() - first);
      lowerTriangle.add(row);
    }
  }

  Matrix projection() {
    Matrix projection = Matrix.zeros(size(), size());
    for (int i = 0; i < size(); i++) {
      for (int j = 0; j <= i; j++) {
        projection.row(i)[j] = lowerTriangle.get(i)[j];
        projection.row(j)[i] = lowerTriangle.get(i)[j];
      }
    }
    return projection;
  }

  /** Returns the vectors that have these coordinates in the basis. */
  Matrix expand(Matrix coordinates) {
    return algebra.multiply(coordinates, asMatrix());
  }

  /** Returns {@code M x - value x} for the projection's eigenvectors {@code x}, a row each. */
  Matrix residuals(Matrix coordinates) {
    Matrix inLastBlock = coordinates.transposed().rowRange(size() - remainder.rows(), size());
    return algebra.multiply(inLastBlock.transposed(), remainder);
  }

  private Matrix asMatrix() {
    return Matrix.wrap(vectors.toArray(float[][]::new), remainder.columns());
  }

  /**
   * Takes from each row its part in the vectors from {@code first} on, and returns its coordinates.
   */
  private Matrix projectOut(Matrix block, int first) {
    Matrix basis = asMatrix().rowRange(first, size());
    Matrix coordinates = algebra.innerProducts(basis, block).transposed();
    Matrix within = algebra.multiply(coordinates, basis);
    for (int k = 0; k < block.rows(); k++) {
      Vectors.add(block.row(k), -1, within.row(k));
    }
    return coordinates;
  }

  /** Gram-Schmidt, with a random direction in place of each row that has nothing new. */
  private void orthonormalize(Matrix block, double negligible) {
    for (int k = 0; k < block.rows(); k++) {
      float[] row = block.row(k);
      if (Vectors.norm(row) <= negligible) {
        for (int j = 0; j < row.length; j++) {
          row[j] = (float) random.nextDouble(-1, 1);
        }
      }
      Vectors.scale(row, (float) (1 / Vectors.norm(row)));
      takeFromLaterRows(block, k);
    }
  }

  private static void takeFromLaterRows(Matrix block, int unit) {
    float[] direction = block.row(unit);
    float[] dots = new float[4];
    for (int k = unit + 1; k < block.rows(); k += 4) {
      int last = block.rows() - 1;
      Vectors.fourDots(
          direction,
          block.row(k),
          block.row(Math.min(last, k + 1)),
          block.row(Math.min(last, k + 2)),
          block.row(Math.min(last, k + 3)),
          dots);
      for (int later = k; later <= Math.min(last, k + 3); later++) {
        Vectors.add(block.row(later), -dots[later - k], direction);
      }
    }
  }
}
