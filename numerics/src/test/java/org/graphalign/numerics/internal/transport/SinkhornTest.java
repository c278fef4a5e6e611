package org.graphalign.numerics.internal.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.graphalign.numerics.internal.Samples.assertClose;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SinkhornTest {
  private final Parallel parallel = Parallel.of(Samples.threads(2));

  @ParameterizedTest
  @CsvSource({"1,1,1", "2,2,1", "9,5,0.3", "5,9,0.3", "135,135,0.2", "40,40,0.05"})
  void equalsPlainScalingInDoubles(int rows, int columns, double regularization) {
    Matrix cost = Samples.random(rows, columns, 1);
    TransportPlan plan = planFor(cost);
    assertThat(solve(new Sinkhorn(regularization, 1e-12, 1000), cost, plan).error())
        .isLessThanOrEqualTo(1e-12);
    assertThat(new DMatrixRMaj(plan.entries()).data)
        .containsExactly(plainScaling(cost, regularization, 10_000).data, within(1e-10));
  }

  @Test
  void mayReplaceTheCostsByTheirPlan() {
    Matrix matrix = Samples.random(9, 5, 1);
    Matrix expected = Matrix.of(plainScaling(matrix, 0.3, 500));
    new Sinkhorn(0.3, 1e-9, 1000).solveInPlace(matrix, planFor(matrix), parallel);
    assertClose(matrix, expected, 1e-6);
  }

  @Test
  void needsFarFewerSweepsThanPlainScaling() {
    Matrix cost = Samples.random(40, 40, 1);
    Sinkhorn.Convergence end = solve(new Sinkhorn(0.02, 1e-3, 1000), cost, planFor(cost));
    DMatrixRMaj plain = plainScaling(cost, 0.02, 3 * end.sweeps());
    DMatrixRMaj rowSums = CommonOps_DDRM.sumRows(plain, null);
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
    DMatrixRMaj plain = plainScaling(repeated, 0.5, 500);
    TransportPlan plan =
        new TransportPlan(
            new Side(new double[] {1, 2, 1}, new int[][] {{2}, {0, 1}}, true),
            new Side(new double[] {3, 1}, new int[][] {{0, 1}}, true),
            parallel);
    solve(new Sinkhorn(0.5, 1e-6, 100), cost, plan);
    assertThat(plan.entries()[1][0]).isCloseTo(6 * plain.get(1, 0), within(1e-5));
    assertThat(plan.entries()[2][1]).isCloseTo(plain.get(3, 3), within(1e-5));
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
    Side side = new Side(Side.ofOnes(120).counts(), groups, true);
    Sinkhorn sinkhorn = new Sinkhorn(1, 1e-3, 1000);
    TransportPlan plain = planFor(cost);
    TransportPlan grouped = new TransportPlan(side, side, parallel);

    int without = solve(sinkhorn, cost, plain).sweeps();
    int with = solve(sinkhorn, cost, grouped).sweeps();

    assertThat(with).isLessThan(without / 3);
    assertPlan(grouped, new DMatrixRMaj(plain.entries()), 2e-3);
  }

  @Test
  void aWarmStartGivesTheSamePlanInFewerSweeps() {
    Matrix cost = Samples.random(40, 40, 1);
    TransportPlan plan = planFor(cost);
    Sinkhorn sinkhorn = new Sinkhorn(0.05, 1e-5, 1000);
    int coldSweeps = solve(sinkhorn, cost, plan).sweeps();
    cost.row(3)[5] += 0.001f;
    assertThat(solve(sinkhorn, cost, plan).sweeps()).isLessThan(coldSweeps / 2);
    assertPlan(plan, plainScaling(cost, 0.05, 3000), 1e-4);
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
    TransportPlan plan = planFor(cost);
    assertThat(solve(new Sinkhorn(1, 1e-3, 5000), cost, plan).error()).isLessThan(1e-3);
    assertPlan(plan, Samples.identity(n).toDoubles(), 0.05);
  }

  @ParameterizedTest
  @ValueSource(floats = {-900, 900})
  void undoesALargeChangeInTheCostsOfAFewColumns(float change) {
    Matrix cost = Samples.random(150, 150, 1);
    DMatrixRMaj expected = plainScaling(cost, 1, 100);
    TransportPlan plan = planFor(cost);
    Sinkhorn sinkhorn = new Sinkhorn(1, 1e-4, 1000);
    solve(sinkhorn, cost, plan);
    for (int i = 0; i < 150; i++) {
      cost.row(i)[7] += change;
      cost.row(i)[90] += change / 2;
    }
    solve(sinkhorn, cost, plan);
    assertPlan(plan, expected, 1e-5);
  }

  @Test
  void givesTheSamePlanOnAnyNumberOfThreads() {
    Matrix cost = Samples.random(400, 300, 1);
    TransportPlan first = planFor(cost);
    TransportPlan second = planFor(cost);
    Sinkhorn sinkhorn = new Sinkhorn(0.01, 0, 20);
    assertThat(solve(sinkhorn, cost, first).sweeps()).isEqualTo(20);
    sinkhorn.solve(Costs.of(cost), second, Parallel.of(Samples.threads(1)), (i, masses) -> {});
    assertThat(first.entries()).isDeepEqualTo(second.entries());
  }

  @Test
  void refusesNaN() {
    Matrix cost = Samples.random(3, 3, 1);
    cost.row(1)[2] = Float.NaN;
    assertThatIllegalArgumentException()
        .isThrownBy(() -> solve(new Sinkhorn(1, 0, 5), cost, planFor(cost)));
  }

  private TransportPlan planFor(Matrix cost) {
    return new TransportPlan(cost.rows(), cost.columns(), parallel);
  }

  private Sinkhorn.Convergence solve(Sinkhorn sinkhorn, Matrix cost, TransportPlan plan) {
    return sinkhorn.solve(Costs.of(cost.toDoubles().get2DData()), plan, parallel, (i, row) -> {});
  }

  private static void assertPlan(TransportPlan plan, DMatrixRMaj expected, double tolerance) {
    assertThat(new DMatrixRMaj(plan.entries()).data)
        .containsExactly(expected.data, within(tolerance));
  }

  private static DMatrixRMaj plainScaling(Matrix cost, double regularization, int sweeps) {
    DMatrixRMaj plan = cost.toDoubles();
    CommonOps_DDRM.apply(plan, value -> Math.exp(-value / regularization));
    for (int sweep = 0; sweep < sweeps; sweep++) {
      CommonOps_DDRM.divideRows(CommonOps_DDRM.sumRows(plan, null).data, plan);
      CommonOps_DDRM.divideCols(plan, CommonOps_DDRM.sumCols(plan, null).data);
    }
    CommonOps_DDRM.scale((double) cost.rows() / cost.columns(), plan);
    return plan;
  }
}
