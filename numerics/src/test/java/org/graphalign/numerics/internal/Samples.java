package org.graphalign.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.numerics.Matrix;

/** Random inputs, and the textbook product to check against. */
public final class Samples {
  private Samples() {}

  public static Context threads(int count) {
    return Context.builder().threads(count).build();
  }

  public static Matrix random(int rows, int columns, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Matrix matrix = Matrix.zeros(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        matrix.row(i)[j] = (float) random.nextDouble(-1, 1);
      }
    }
    return matrix;
  }

  public static Graph graph(int nodes, double density, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph.Builder builder = Graph.builder(nodes);
    for (int u = 0; u < nodes; u++) {
      for (int v = 0; v < u; v++) {
        if (random.nextDouble() < density) {
          builder.addEdge(u, v);
        }
      }
    }
    return builder.build();
  }

  public static Matrix identity(int size) {
    Matrix identity = Matrix.zeros(size, size);
    for (int i = 0; i < size; i++) {
      identity.row(i)[i] = 1;
    }
    return identity;
  }

  public static Matrix product(Matrix left, Matrix right) {
    DMatrixRMaj product = new DMatrixRMaj(left.rows(), right.columns());
    for (int i = 0; i < left.rows(); i++) {
      for (int k = 0; k < right.rows(); k++) {
        for (int j = 0; j < right.columns(); j++) {
          product.add(i, j, (double) left.row(i)[k] * right.row(k)[j]);
        }
      }
    }
    return Matrix.of(product);
  }

  public static void assertClose(Matrix actual, Matrix expected, double tolerance) {
    actual.requireShape(expected.rows(), expected.columns());
    double worst = 0;
    for (int i = 0; i < actual.rows(); i++) {
      for (int j = 0; j < actual.columns(); j++) {
        worst = Math.max(worst, Math.abs(actual.row(i)[j] - expected.row(i)[j]));
      }
    }
    assertThat(worst).as("the largest difference").isBetween(0.0, tolerance);
  }
}
