package org.graphalign.numerics.internal.assignment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.Matrix;
import org.jgrapht.alg.matching.KuhnMunkresMinimalWeightBipartitePerfectMatching;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LinearAssignmentTest {
  private static final Context CONTEXT = Context.builder().build();

  static Matrix random(int rows, int columns, int levels, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Matrix scores = Matrix.zeros(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        scores.row(i)[j] = (random.nextInt(levels) - levels / 2) * 0.37f;
      }
    }
    return scores;
  }

  private static double total(Matrix scores, int[] partners) {
    Mapping mapping = Mapping.of(partners, scores.columns());
    assertThat(mapping.isOneToOne()).isTrue();
    assertThat(mapping.matchedCount()).isEqualTo(Math.min(scores.rows(), scores.columns()));
    return IntStream.range(0, scores.rows())
        .filter(i -> partners[i] != Mapping.NONE)
        .mapToDouble(i -> scores.row(i)[partners[i]])
        .sum();
  }

  private static double bruteForce(Matrix wide, int row, int usedColumns) {
    return row == wide.rows()
        ? 0
        : IntStream.range(0, wide.columns())
            .filter(j -> (usedColumns >> j & 1) == 0)
            .mapToDouble(j -> wide.row(row)[j] + bruteForce(wide, row + 1, usedColumns | 1 << j))
            .max()
            .orElseThrow();
  }

  @Property(seed = "1", tries = 400)
  void equalsBruteForce(
      @ForAll @IntRange(max = 7) int rows,
      @ForAll @IntRange(max = 7) int columns,
      @ForAll boolean ties,
      @ForAll long seed) {
    Matrix scores = random(rows, columns, ties ? 3 : 100_000, seed);
    assertThat(total(scores, LinearAssignment.maximize(scores, CONTEXT)))
        .isCloseTo(bruteForce(rows > columns ? scores.transposed() : scores, 0, 0), within(1e-9));
  }

  @Property(seed = "2")
  void isOptimalFromAnyPrices(@ForAll @IntRange(min = 1, max = 7) int size, @ForAll long seed) {
    Matrix scores = random(size, size, 20, seed);
    AugmentingPaths paths =
        new AugmentingPaths(scores, new SplittableRandom(seed).doubles(size, -9, 9).toArray());
    paths.assignAll(Double.POSITIVE_INFINITY, CONTEXT);
    assertThat(total(scores, paths.columnOfRow()))
        .isCloseTo(bruteForce(scores, 0, 0), within(1e-9));
  }

  // Products of two vectors are the hard case, and pairing both in sorted order is optimal.
  @ParameterizedTest
  @CsvSource({"300,300,20", "300,300,4000", "270,300,4000", "300,270,20", "100,300,4000"})
  void pairsTheFactorsOfAProductInOrder(int rows, int columns, int levels) {
    int[] left = new SplittableRandom(1).ints(rows, 0, levels).toArray();
    int[] right = new SplittableRandom(2).ints(columns, 0, levels).toArray();
    Matrix scores = Matrix.zeros(rows, columns);
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        scores.row(i)[j] = left[i] * right[j];
      }
    }
    Arrays.sort(left);
    Arrays.sort(right);
    double best =
        IntStream.rangeClosed(1, Math.min(rows, columns))
            .mapToDouble(k -> left[rows - k] * right[columns - k])
            .sum();
    assertThat(total(scores, LinearAssignment.maximize(scores, CONTEXT))).isEqualTo(best);
  }

  @Test
  void equalsJGraphTWhereAllRowsWantTheSameColumns() {
    int size = 120;
    Matrix scores = random(size, size, 50, 3);
    SimpleWeightedGraph<Integer, DefaultWeightedEdge> graph =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    IntStream.range(0, 2 * size).forEach(graph::addVertex);
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        scores.row(i)[j] += i * j;
        graph.setEdgeWeight(graph.addEdge(i, size + j), -scores.row(i)[j]);
      }
    }
    double best =
        -new KuhnMunkresMinimalWeightBipartitePerfectMatching<>(
                graph, SparseMatchingTest.range(0, size), SparseMatchingTest.range(size, 2 * size))
            .getMatching()
            .getWeight();
    assertThat(total(scores, LinearAssignment.maximize(scores, CONTEXT)))
        .isCloseTo(best, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(floats = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY})
  void refusesScoresThatAreNotFinite(float score) {
    Matrix scores = Matrix.of(2, 2, new float[] {1, 2, 3, score});
    assertThatThrownBy(() -> LinearAssignment.maximize(scores, CONTEXT))
        .hasMessage("row 1 holds " + score);
    assertThatThrownBy(() -> GreedyMatching.of(scores, CONTEXT)).hasMessage("row 1 holds " + score);
  }

  @Test
  void stopsWhenCancelled() {
    Context cancelled = Context.builder().cancelledWhen(() -> true).build();
    assertThatThrownBy(() -> LinearAssignment.maximize(random(3, 3, 5, 1), cancelled))
        .isInstanceOf(CancellationException.class);
  }
}
