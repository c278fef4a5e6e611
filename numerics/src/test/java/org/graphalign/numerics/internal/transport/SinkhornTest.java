package org.graphalign.numerics.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.graphalign.numerics.internal.Samples.assertClose;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphalign.numerics.internal.Matrix;
import org.graphalign.numerics.internal.Parallel;
import org.graphalign.numerics.internal.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SinkhornTest {
  private final Parallel parallel = Parallel.of(Samples.threads(2));

  @ParameterizedTest
  @CsvSource({"1,1,1", "2,2,1", "9,5,0.3", "5,9,0.3", "135,135,0.05", "40,40,0.02"})
  void equalsPlainScalingInDoubles(int rows, int columns, double regularization) {
    Matrix cost = Samples.random(rows, columns, 1);
    Matrix plan = Matrix.zeros(rows, columns);
    Sinkhorn.Convergence end = new Sinkhorn(regularization, 1e-5, 1000).solve(cost, plan, parallel);
    assertThat(end.error()).isLessThanOrEqualTo(1e-5);
    assertClose(plan, plainScaling(cost, regularization, 3000), 1e-4);
  }

  @Test
  void needsFarFewerSweepsThanPlainScaling() {
    Matrix cost = Samples.random(40, 40, 1);
    Sinkhorn.Convergence end =
        new Sinkhorn(0.02, 1e-3, 1000).solve(cost, Matrix.zeros(40, 40), parallel);
    Matrix plain = plainScaling(cost, 0.02, 3 * end.sweeps());
    DMatrixRMaj rowSums = CommonOps_DDRM.sumRows(plain.toDoubles(), null);
    CommonOps_DDRM.add(rowSums, -1);
    assertThat(Math.sqrt(CommonOps_DDRM.dot(rowSums, rowSums))).isGreaterThan(end.error());
  }

  @Test
  void aRowOrColumnThatStandsForSeveralGetsTheSumOfTheirEntries() {
    Matrix cost = Samples.random(3, 2, 1);
    Matrix repeated =
        cost.selectRows(new int[] {0, 1, 1, 2})
            .transposed()
            .selectRows(new int[] {0, 0, 0, 1})
            .transposed();
    Matrix plain = plainScaling(repeated, 0.5, 500);
    Matrix plan = Matrix.zeros(3, 2);
    new Sinkhorn(0.5, 1e-6, 100)
        .solve(
            cost,
            new Side(new float[] {1, 2, 1}, new int[][] {{2}, {0, 1}}, true),
            new Side(new float[] {3, 1}, new int[][] {{0, 1}}, true),
            plan,
            new Sinkhorn.WarmStart(),
            parallel,
            (i, row) -> {});
    assertThat(plan.row(1)[0]).isCloseTo(6 * plain.row(1)[0], within(1e-5f));
    assertThat(plan.row(2)[1]).isCloseTo(plain.row(3)[3], within(1e-5f));
  }

  @Test
  void groupsOfLikeRowsSaveMostSweeps() {
    Matrix noise = Samples.random(120, 120, 1);
    Matrix blocks = Samples.random(30, 30, 2);
    Matrix cost = Matrix.zeros(120, 120);
    for (int i = 0; i < 120; i++) {
      for (int j = 0; j < 120; j++) {
        cost.row(i)[j] = 25 * blocks.row(i % 30)[j % 30] + noise.row(i)[j] / 10;
      }
    }
    int[][] groups = new int[30][];
    Arrays.setAll(groups, g -> new int[] {g, g + 30, g + 60, g + 90});
    Side side = new Side(Matrix.filled(1, 120, 1).row(0), groups, true);
    Sinkhorn sinkhorn = new Sinkhorn(1, 1e-3, 1000);
    Matrix plain = Matrix.zeros(120, 120);
    Matrix grouped = Matrix.zeros(120, 120);

    int without = sinkhorn.solve(cost, plain, parallel).sweeps();
    int with =
        sinkhorn
            .solve(cost, side, side, grouped, new Sinkhorn.WarmStart(), parallel, (i, row) -> {})
            .sweeps();

    assertThat(with).isLessThan(without / 3);
    assertClose(grouped, plain, 2e-3);
  }

  @Test
  void aWarmStartGivesTheSamePlanInFewerSweeps() {
    Matrix cost = Samples.random(40, 40, 1);
    Matrix plan = Matrix.zeros(40, 40);
    Sinkhorn sinkhorn = new Sinkhorn(0.05, 1e-5, 1000);
    Sinkhorn.WarmStart start = new Sinkhorn.WarmStart();
    int coldSweeps = sinkhorn.solve(cost, plan, start, parallel).sweeps();
    cost.row(3)[5] += 0.001f;
    assertThat(sinkhorn.solve(cost, plan, start, parallel).sweeps()).isLessThan(coldSweeps / 2);
    assertClose(plan, plainScaling(cost, 0.05, 3000), 1e-4);
  }

  @Test
  void sortsPointsOnALineThoughTheCostsSpanThousands() {
    int n = 30;
    Matrix cost = Matrix.zeros(n, n);
    for (int i = 0; i < n; i++) {
      for (int j = 0; j < n; j++) {
        cost.row(i)[j] = -8f * i * j;
      }
    }
    Matrix plan = Matrix.zeros(n, n);
    assertThat(new Sinkhorn(1, 1e-3, 5000).solve(cost, plan, parallel).error()).isLessThan(1e-3);
    assertClose(plan, Samples.identity(n), 0.05);
  }

  @ParameterizedTest
  @ValueSource(floats = {-150, 150})
  void undoesALargeChangeInTheCostsOfAFewColumns(float change) {
    Matrix cost = Samples.random(150, 150, 1);
    Matrix expected = plainScaling(cost, 1, 100);
    Matrix plan = Matrix.zeros(150, 150);
    Sinkhorn sinkhorn = new Sinkhorn(1, 1e-4, 1000);
    Sinkhorn.WarmStart start = new Sinkhorn.WarmStart();
    sinkhorn.solve(cost, plan, start, parallel);
    for (int i = 0; i < 150; i++) {
      cost.row(i)[7] += change;
      cost.row(i)[90] += change / 2;
    }
    sinkhorn.solve(cost, plan, start, parallel);
    assertClose(plan, expected, 1e-5);
  }

  @Test
  void givesTheSamePlanOnAnyNumberOfThreads() {
    Matrix cost = Samples.random(400, 300, 1);
    Matrix first = Matrix.zeros(400, 300);
    Matrix second = Matrix.zeros(400, 300);
    Sinkhorn sinkhorn = new Sinkhorn(0.01, 0, 20);
    assertThat(sinkhorn.solve(cost, first, parallel).sweeps()).isEqualTo(20);
    sinkhorn.solve(cost, second, Parallel.of(Samples.threads(1)));
    assertClose(first, second, 0);
  }

  @Test
  void refusesNaN() {
    Matrix cost = Samples.random(3, 3, 1);
    cost.row(1)[2] = Float.NaN;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new Sinkhorn(1, 0, 5).solve(cost, Matrix.zeros(3, 3), parallel));
  }

  private static Matrix plainScaling(Matrix cost, double regularization, int sweeps) {
    DMatrixRMaj plan = cost.toDoubles();
    CommonOps_DDRM.apply(plan, value -> Math.exp(-value / regularization));
    for (int sweep = 0; sweep < sweeps; sweep++) {
      CommonOps_DDRM.divideRows(CommonOps_DDRM.sumRows(plan, null).data, plan);
      CommonOps_DDRM.divideCols(plan, CommonOps_DDRM.sumCols(plan, null).data);
    }
    CommonOps_DDRM.scale((double) cost.rows() / cost.columns(), plan);
    return Matrix.of(plan);
  }
}
