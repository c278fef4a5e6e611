package org.graphalign.numerics.internal.assignment;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graphalign.api.Alignment;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.Matrix;
import org.junit.jupiter.api.Test;

class RoundingTest {
  private static final Context CONTEXT = Context.builder().candidateCount(2).build();

  @Property(seed = "1", tries = 300)
  void greedyEqualsTakingTheSortedEntriesInTurn(
      @ForAll @IntRange(max = 15) int rows,
      @ForAll @IntRange(max = 15) int columns,
      @ForAll boolean ties,
      @ForAll long seed) {
    Matrix scores = LinearAssignmentTest.random(rows, columns, ties ? 4 : 100_000, seed);
    float[] flat = scores.toArray();
    int[] expected = Mapping.empty(rows, columns).toArray();
    Set<Integer> taken = new HashSet<>();
    for (int k :
        IntStream.range(0, flat.length)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -flat[k]))
            .toList()) {
      if (expected[k / columns] == Mapping.NONE && taken.add(k % columns)) {
        expected[k / columns] = k % columns;
      }
    }
    assertThat(GreedyMatching.of(scores, CONTEXT)).isEqualTo(expected);
  }

  @Property(seed = "2")
  void largestEqualsAStableSort(
      @ForAll @IntRange(max = 20) int length,
      @ForAll @IntRange(max = 25) int count,
      @ForAll long seed) {
    float[] values = LinearAssignmentTest.random(1, 20, 8, seed).row(0);
    assertThat(Arrays.stream(Rounding.largest(values, length, count)).boxed().toList())
        .isEqualTo(
            IntStream.range(0, length)
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -values[k]))
                .limit(count)
                .toList());
  }

  @Test
  void keepsKnownPairsAndScoresTheRest() {
    Matrix scores = Matrix.of(3, 3, new float[] {9, 8, 20, 7, 1, 20, 5, 6, 0});
    Mapping known = Mapping.of(new int[] {-1, -1, 2}, 3);
    Alignment exact = Rounding.exact(scores, known, CONTEXT).build();
    assertThat(exact.mapping().toArray()).containsExactly(1, 0, 2);
    assertThat(exact.score(0)).isEqualTo(8);
    assertThat(exact.candidates().orElseThrow().count(0)).isEqualTo(2);
    assertThat(exact.candidates().orElseThrow().target(0, 1)).isZero();
    assertThat(Rounding.greedy(scores, known, CONTEXT).build().mapping().toArray())
        .containsExactly(0, 1, 2);
  }

  @Property(seed = "1", tries = 300)
  void largestAreTheFirstOfAStableSort(
      @ForAll @IntRange(max = 40) int length,
      @ForAll @IntRange(max = 45) int count,
      @ForAll long seed) {
    float[] choices = {Float.NEGATIVE_INFINITY, -2.5f, -1, -0f, 0, 1e-40f, 1, 3};
    SplittableRandom random = new SplittableRandom(seed);
    float[] values = new float[length + 2];
    IntStream.range(0, values.length).forEach(j -> values[j] = choices[random.nextInt(8)]);
    assertThat(Rounding.largest(values, length, count))
        .containsExactly(
            IntStream.range(0, length)
                .boxed()
                .sorted(Comparator.comparingDouble(j -> 0.0 - values[j]))
                .limit(count)
                .mapToInt(Integer::intValue)
                .toArray());
  }
}
