package org.graphalign.numerics.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphalign.numerics.internal.Samples.assertClose;
import static org.graphalign.numerics.internal.Samples.product;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graphalign.api.Graph;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Samples;
import org.graphalign.numerics.internal.SparseMatrix;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.Eigenpairs.Order;
import org.junit.jupiter.api.Test;

class BlockLanczosTest {
  private final BlockLanczos lanczos =
      new BlockLanczos(LinearAlgebra.of(Samples.threads(2)), new SplittableRandom(1));

  @Test
  void findsTheLargestMagnitudesOfEitherSign() {
    assertFinds(500, 12, k -> Math.pow(-0.9, k));
  }

  @Test
  void findsMoreCopiesOfAnEigenvalueThanABlockHolds() {
    assertFinds(600, 45, k -> k < 40 ? 1.2 : Math.pow(0.9, k - 40));
  }

  @Test
  void copesWithALowRankAndWithZero() {
    assertFinds(300, 10, k -> Math.max(0, 3 - k));
    assertFinds(300, 10, k -> 0);
  }

  @Test
  void givesAllPairsOfASmallMatrix() {
    assertFinds(5, 128, k -> 5 - k);
  }

  @Test
  void findsTheLargestValuesOfASparseMatrix() {
    // A star with d leaves has the eigenvalues sqrt(d), -sqrt(d) and 0.
    Graph.Builder stars = Graph.builder(500);
    for (int leaves = 1, hub = 0; leaves <= 25; hub += ++leaves) {
      for (int leaf = 1; leaf <= leaves; leaf++) {
        stars.addEdge(hub, hub + leaf);
      }
    }
    assertThat(lanczos.largest(SparseMatrix.adjacency(stars.build()), 3, Order.VALUE).values())
        .containsExactly(new double[] {5, Math.sqrt(24), Math.sqrt(23)}, within(1e-4));
  }

  /** Hides the spectrum, given in order of magnitude, behind a reflection. */
  private void assertFinds(int size, int count, IntToDoubleFunction spectrum) {
    double[] values = IntStream.range(0, size).mapToDouble(spectrum).toArray();
    Matrix normal = Samples.random(1, size, 2);
    normal.normalizeRows(0);
    float[] w = normal.row(0);
    double mean = IntStream.range(0, size).mapToDouble(k -> values[k] * w[k] * w[k]).sum();
    Matrix matrix = Matrix.zeros(size, size);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double reflected = (4 * mean - 2 * (values[i] + values[j])) * w[i] * w[j];
        matrix.row(i)[j] = (float) (reflected + (i == j ? values[i] : 0));
      }
    }

    Eigenpairs pairs;
    try (HeldMatrix held = LinearAlgebra.of(Samples.threads(2)).newHeld(size)) {
      for (int from = 0; from < size; from += 100) {
        held.hold(from, matrix.rowRange(from, Math.min(size, from + 100)));
      }
      pairs = lanczos.largest(held, count, Order.MAGNITUDE);
    }

    int found = Math.min(size, count);
    Matrix vectors = pairs.vectors();
    Matrix stretched = vectors.copy();
    for (int k = 0; k < found; k++) {
      assertThat(pairs.values()[k]).isCloseTo(values[k], within(1e-4));
      Vectors.scale(stretched.row(k), (float) values[k]);
    }
    assertClose(product(vectors, matrix), stretched, 1e-3);
    assertClose(product(vectors, vectors.transposed()), Samples.identity(found), 1e-4);
  }
}
