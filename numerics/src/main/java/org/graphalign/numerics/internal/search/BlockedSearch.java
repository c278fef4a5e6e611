package org.graphalign.numerics.internal.search;

import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * Compares every query with every point through {@code |q - p|^2 = |q|^2 + |p|^2 - 2 q.p}. The
 * inner products are floats, so they only rule points out, with room for their worst rounding
 * error. Whatever is left is measured exactly.
 */
final class BlockedSearch {
  private final Matrix points;
  private final double shrink;
  private final double[] squaredNorms;

  BlockedSearch(Matrix points) {
    this.points = points;
    shrink = 1 - (points.columns() + 2.0) * Math.ulp(1f);
    squaredNorms = new double[points.rows()];
    for (int j = 0; j < squaredNorms.length; j++) {
      squaredNorms[j] = shrunkSquaredNorm(points.row(j));
    }
  }

  void search(Matrix queries, Neighbors[] found, LinearAlgebra algebra) {
    algebra.innerProducts(
        queries, points, (i, products) -> scan(queries.row(i), products, found[i]));
  }

  private double shrunkSquaredNorm(float[] vector) {
    // The second term allows for products that underflow.
    return shrink * Vectors.dot(vector, vector) - Float.MIN_NORMAL;
  }

  private void scan(float[] query, float[] products, Neighbors found) {
    double own = shrunkSquaredNorm(query);
    double limit = Double.POSITIVE_INFINITY;
    for (int j = 0; j < products.length; j++) {
      if (squaredNorms[j] - 2.0 * products[j] <= limit) {
        found.offer(query, points.row(j), j);
        limit = found.bound() - own;
      }
    }
  }
}
