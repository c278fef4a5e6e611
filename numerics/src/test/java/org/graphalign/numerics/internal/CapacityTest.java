package org.graphalign.numerics.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.LongStream;
import org.graphalign.api.InputException;
import org.graphalign.numerics.Matrix;
import org.junit.jupiter.api.Test;

class CapacityTest {
  /** The workspaces are those that LAPACK documents for ssyevd and dgesdd. */
  @Test
  void limitsAreWhereTheWorkspacesPassAnInt() {
    long eigen = firstRefused(n -> 2 * n * n + 6 * n + 1);
    long svd = firstRefused(n -> 4 * n * n + 7 * n);
    Capacity.requireEigenproblem(eigen - 1, "");
    Capacity.requireSvd(svd - 1, "");
    assertThatThrownBy(() -> Capacity.requireEigenproblem(eigen, "Do less."))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("32,767", "Do less.");
    assertThatThrownBy(() -> Capacity.requireSvd(svd, "")).isInstanceOf(InputException.class);
  }

  private static long firstRefused(DoubleUnaryOperator workspace) {
    return LongStream.iterate(1, n -> n + 1)
        .filter(n -> workspace.applyAsDouble((double) n) > Integer.MAX_VALUE)
        .findFirst()
        .orElseThrow();
  }

  @Test
  void aMatrixTooLargeForOneArrayIsNotFlattened() {
    float[][] rows = new float[70_000][];
    Arrays.fill(rows, new float[70_000]);
    Matrix huge = Matrix.wrap(rows, 70_000);
    assertThatThrownBy(huge::toArray).isInstanceOf(InputException.class);
    assertThatThrownBy(huge::toDoubles).hasMessageContaining("4,900,000,000");
  }
}
