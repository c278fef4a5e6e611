package org.graphalign.cone.internal.embed;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.Graph;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.SparseMatrix;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.Eigenpairs;
import org.graphalign.numerics.internal.dense.HeldMatrix;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.graphalign.numerics.internal.strip.SharedSums;
import org.graphalign.numerics.internal.strip.Strips;

/**
 * The matrix {@code log max(M, 1)}, where {@code M = vol / (w b) D^-1/2 (X + ... + X^w) D^-1/2},
 * formed for one component at a time.
 */
final class NetMfMatrix {
  /** The strips are the factors of dense products afterwards, for which narrower ones are slow. */
  private static final int STRIP = 500;

  private final int window;
  private final double scale;

  NetMfMatrix(Graph graph, int window, int negative) {
    this.window = window;
    scale = 2.0 * graph.edgeCount() / window / negative;
  }

  static NetMfMatrix of(Graph graph, Parameters parameters) {
    return new NetMfMatrix(
        graph, parameters.get(NetMfProvider.WINDOW), parameters.get(NetMfProvider.NEGATIVE));
  }

  /** Takes the wanted columns from {@code from} up to {@code to}, as the first ones of a strip. */
  @FunctionalInterface
  interface StripConsumer {
    void accept(int from, int to, Matrix strip);
  }

  /** Fills the matrix of a component, from its block of {@code X}. */
  void exact(SparseMatrix x, HeldMatrix out, LinearAlgebra algebra) {
    columns(
        x.pattern(),
        IntStream.range(0, x.size()).toArray(),
        STRIP,
        algebra,
        (from, to, strip) -> out.hold(from, strip.transposed().rowRange(0, to - from)));
  }

  /**
   * Forms some columns. It sums the powers of the walk {@code D^-1 A} by Horner's rule, on a strip
   * of about this width that stays in the cache through all.
   */
  void columns(
      int[][] neighbors, int[] wanted, int width, LinearAlgebra algebra, StripConsumer consumer) {
    SharedSums adjacency = new SharedSums(neighbors);
    int sparsePowers = Math.min(2, window);
    Strips.ofFloats(neighbors.length, width, algebra.parallel())
        .forEach(
            wanted.length,
            (from, to, first, second) -> {
              int[] nodes = Arrays.copyOfRange(wanted, from, to);
              Matrix[] sums = {first, second};
              firstPowers(neighbors, sparsePowers, nodes, sums[sparsePowers % 2]);
              for (int power = sparsePowers; power < window; power++) {
                Matrix sum = sums[power % 2];
                divideByDegrees(sum, neighbors);
                for (int k = 0; k < nodes.length; k++) {
                  sum.row(nodes[k])[k] += (float) (scale / Math.max(1, neighbors[nodes[k]].length));
                }
                adjacency.multiply(sum, sums[1 - power % 2]);
              }
              Matrix sum = sums[window % 2];
              divideByDegrees(sum, neighbors);
              consumer.accept(from, to, truncatedLogarithm(sum));
            });
  }

  /** Writes these columns of {@code D M} for a window of at most 2, where it is still sparse. */
  private void firstPowers(int[][] neighbors, int powers, int[] nodes, Matrix strip) {
    for (int i = 0; i < strip.rows(); i++) {
      Arrays.fill(strip.row(i), 0);
    }
    for (int j = 0; j < nodes.length; j++) {
      float once = (float) (scale / neighbors[nodes[j]].length);
      for (int middle : neighbors[nodes[j]]) {
        strip.row(middle)[j] += once;
        float twice = once / neighbors[middle].length;
        for (int k = 0; powers > 1 && k < neighbors[middle].length; k++) {
          strip.row(neighbors[middle][k])[j] += twice;
        }
      }
    }
  }

  private static void divideByDegrees(Matrix strip, int[][] neighbors) {
    for (int i = 0; i < neighbors.length; i++) {
      Vectors.scale(strip.row(i), 1f / Math.max(1, neighbors[i].length));
    }
  }

  /** Returns {@code F}, a row a node, for which {@code F F'} approximates the sum of powers. */
  Matrix lowRankFactor(Eigenpairs ofX) {
    Matrix factor = ofX.vectors().copy();
    for (int k = 0; k < factor.rows(); k++) {
      double sum = 0;
      for (int power = 0; power < window; power++) {
        sum = Math.min(1, ofX.values()[k]) * (1 + sum);
      }
      Vectors.scale(factor.row(k), (float) Math.sqrt(Math.max(0, sum)));
    }
    return factor.transposed();
  }

  /** Fills the matrix of a component, from its rows of the {@link #lowRankFactor}. */
  void approximate(
      Matrix factor, float[] inverseRootDegrees, HeldMatrix out, LinearAlgebra algebra) {
    Matrix scaled = factor.copy();
    for (int i = 0; i < scaled.rows(); i++) {
      Vectors.scale(scaled.row(i), (float) (Math.sqrt(scale) * inverseRootDegrees[i]));
    }
    for (int from = 0; from < scaled.rows(); from += STRIP) {
      int to = Math.min(scaled.rows(), from + STRIP);
      out.hold(from, truncatedLogarithm(algebra.innerProducts(scaled.rowRange(from, to), scaled)));
    }
  }

  private static Matrix truncatedLogarithm(Matrix strip) {
    int[] large = new int[strip.columns()];
    float[] values = new float[large.length];
    for (int i = 0; i < strip.rows(); i++) {
      truncatedLogarithm(strip.row(i), large, values);
    }
    return strip;
  }

  /** Lists the entries above 1 first, since a branch on each would often be mispredicted. */
  private static void truncatedLogarithm(float[] row, int[] large, float[] values) {
    int count = 0;
    for (int j = 0; j < row.length; j++) {
      large[count] = j;
      count += Float.floatToRawIntBits(1 - row[j]) >>> 31;
    }
    for (int k = 0; k < count; k++) {
      values[k] = (float) Math.log(row[large[k]]);
    }
    Arrays.fill(row, 0);
    for (int k = 0; k < count; k++) {
      row[large[k]] = values[k];
    }
  }
}
