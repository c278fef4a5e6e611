package org.graphalign.numerics.internal.strip;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.graphalign.numerics.internal.Samples.assertClose;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.Samples;
import org.junit.jupiter.api.Test;

class SharedSumsTest {
  @Property(seed = "1", tries = 200)
  void aProductEqualsTheDenseOneOnAnyNumberOfThreads(
      @ForAll @IntRange(min = 1, max = 70) int size,
      @ForAll @IntRange(min = 1, max = 90) int longest,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int[][] rows = new int[size][];
    Matrix dense = Matrix.zeros(size, size);
    for (int i = 0; i < size; i++) {
      rows[i] = random.ints(random.nextInt(longest), 0, size).sorted().toArray();
      for (int j : rows[i]) {
        dense.row(i)[j]++;
      }
    }
    Matrix in = Samples.random(size, 11, seed);
    Matrix alone = Matrix.filled(size, 11, Float.NaN);
    double[][] doubles = Matrix.filled(size, 11, Float.NaN).toDoubles().get2DData();
    double[][] shared = Matrix.filled(size, 11, Float.NaN).toDoubles().get2DData();

    SharedSums sums = new SharedSums(rows);
    sums.multiply(in, alone);
    sums.multiply(in.toDoubles().get2DData(), doubles);
    sums.multiply(in.toDoubles().get2DData(), shared, Parallel.of(Samples.threads(3)));

    assertClose(alone, Samples.product(dense, in), 1e-4);
    assertThat(new DMatrixRMaj(doubles).data)
        .containsExactly(
            CommonOps_DDRM.mult(dense.toDoubles(), in.toDoubles(), null).data, within(1e-12));
    assertThat(shared).isDeepEqualTo(doubles);
  }

  @Test
  void theRowsOfACliqueShareMostOfTheirTerms() {
    int[][] clique = new int[64][];
    Arrays.setAll(clique, i -> IntStream.range(0, 64).filter(j -> j != i).toArray());
    assertThat(SumTree.forest(clique).stream().mapToInt(SharedSumsTest::terms).sum())
        .isLessThan(64 * 63 / 8);
  }

  private static int terms(SumTree tree) {
    return tree.terms().length + tree.branches().stream().mapToInt(SharedSumsTest::terms).sum();
  }
}
