package org.graphalign.numerics.internal.dense;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.graphalign.numerics.internal.Samples.assertClose;
import static org.graphalign.numerics.internal.Samples.identity;
import static org.graphalign.numerics.internal.Samples.product;
import static org.graphalign.numerics.internal.Samples.random;

import java.util.Arrays;
import java.util.Comparator;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Svd;
import org.graphalign.numerics.internal.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinearAlgebraTest {
  private final LinearAlgebra algebra = LinearAlgebra.of(Samples.threads(2));

  @ParameterizedTest
  @CsvSource({"0,3,2", "3,0,2", "3,2,0", "1,1,1", "5,7,3", "450,33,70"})
  void productsEqualTheTextbookOnes(int m, int k, int n) {
    Matrix left = random(m, k, 1);
    Matrix right = random(k, n, 2);
    Matrix expected = product(left, right);
    assertClose(algebra.multiply(left, right), expected, 1e-5);
    assertClose(algebra.innerProducts(left, right.transposed()), expected, 1e-5);
    assertClose(Matrix.of(algebra.multiply(left, right.toDoubles())), expected, 1e-6);
    assertClose(
        LinearAlgebra.of(Samples.threads(1)).multiply(left, right),
        algebra.multiply(left, right),
        0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 2, 40})
  void findsTheEigenpairsOfAPath(int n) {
    Matrix path = Matrix.zeros(n, n);
    for (int i = 1; i < n; i++) {
      path.row(i)[i - 1] = 1;
      path.row(i - 1)[i] = 1;
    }
    Eigenpairs pairs = algebra.eigen(path);
    Matrix diagonal = Matrix.zeros(n, n);
    for (int k = 0; k < n; k++) {
      diagonal.row(k)[k] = (float) (2 * Math.cos(Math.PI * (k + 1) / (n + 1)));
      assertThat(pairs.values()[k]).isCloseTo(diagonal.row(k)[k], within(1e-5));
    }
    Matrix vectors = pairs.vectors();
    assertClose(product(vectors.transposed(), product(diagonal, vectors)), path, 1e-5);
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "9,4,4", "4,9,4", "30,30,30", "30,30,3", "20,128,7", "6,6,0"})
  void svdHasOrthonormalFactorsAtAnyRank(int m, int n, int rank) {
    Matrix matrix = product(random(m, rank, 1), random(rank, n, 2));
    Svd svd = algebra.svd(matrix.toDoubles());
    Matrix u = Matrix.of(svd.u());
    Matrix vt = Matrix.of(svd.vt());
    assertClose(
        product(u, product(Matrix.of(CommonOps_DDRM.diag(svd.values())), vt)), matrix, 1e-5);
    assertClose(product(u.transposed(), u), identity(Math.min(m, n)), 1e-6);
    assertClose(product(vt, vt.transposed()), identity(Math.min(m, n)), 1e-6);
    assertThat(Arrays.stream(svd.values()).boxed().toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
  }

  @Test
  void theOrthogonalFactorUndoesAStretch() {
    DMatrixRMaj rotation = new DMatrixRMaj(new double[][] {{0.6, -0.8}, {0.8, 0.6}});
    DMatrixRMaj stretch = new DMatrixRMaj(new double[][] {{5, 1}, {1, 2}});
    assertThat(algebra.orthogonalFactor(algebra.multiply(rotation, stretch)).data)
        .containsExactly(rotation.data, within(1e-12));
  }

  @Test
  void refusesWrongShapesAndNaN() {
    Matrix broken = Matrix.filled(2, 2, Float.NaN);
    assertThatIllegalArgumentException().isThrownBy(() -> algebra.eigen(broken));
    assertThatIllegalArgumentException().isThrownBy(() -> algebra.svd(broken.toDoubles()));
    assertThatIllegalArgumentException().isThrownBy(() -> algebra.multiply(broken, identity(3)));
  }
}
