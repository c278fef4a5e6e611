package org.graphalign.numerics.internal.dense;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.graphalign.numerics.Matrix;

/**
 * Eigenvalues of a symmetric matrix with their orthonormal eigenvectors.
 *
 * @param values the eigenvalues
 * @param vectors the eigenvectors, one a <em>row</em>
 */
public record Eigenpairs(double[] values, Matrix vectors) {
  /** What makes an eigenvalue large. */
  public enum Order {
    VALUE,
    MAGNITUDE;

    public double size(double value) {
      return this == VALUE ? value : Math.abs(value);
    }
  }

  /** Returns at most {@code count} of the pairs, the largest first. */
  public Eigenpairs largest(int count, Order order) {
    int[] chosen =
        IntStream.range(0, values.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -order.size(values[k])))
            .limit(count)
            .mapToInt(Integer::intValue)
            .toArray();
    return new Eigenpairs(
        Arrays.stream(chosen).mapToDouble(k -> values[k]).toArray(), vectors.selectRows(chosen));
  }
}
