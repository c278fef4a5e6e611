package org.graphalign.cone.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameters;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.cone.Spaces;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Toolbox;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchingTest {
  private final Context context = Context.builder().threads(2).build();
  private final LinearAlgebra algebra = LinearAlgebra.of(context);
  private final Parameters defaults =
      Plugins.load().parameters(PluginKind.ALIGNER, "cone-align", Map.of());

  private static Spaces random(int sources, int targets) {
    Random random = new Random(1);
    return new Spaces(
        FaithfulnessTest.unitRows(sources, random), FaithfulnessTest.unitRows(targets, random));
  }

  private static Matrix byDefinition(Spaces y) {
    int sources = y.source().rows();
    Matrix scores = Matrix.zeros(sources, y.target().rows());
    for (int j = 0; j < scores.columns(); j++) {
      float[] target = y.target().row(j);
      double[] cosines =
          IntStream.range(0, sources)
              .mapToDouble(i -> Vectors.dot(y.source().row(i), target))
              .toArray();
      double crowding = Arrays.stream(cosines).sorted().skip(sources - 10).sum() / 10;
      for (int i = 0; i < sources; i++) {
        scores.row(i)[j] = (float) (cosines[i] - crowding / 2);
      }
    }
    return scores;
  }

  private static double total(Alignment alignment) {
    return IntStream.range(0, alignment.mapping().sourceCount())
        .mapToDouble(alignment::score)
        .sum();
  }

  @Test
  void cslsTakesEachSourcesBestCorrectedScoreAndSkipsZeroVectors() {
    Spaces y = random(60, 50);
    Matrix scores = byDefinition(y);
    Spaces padded = new Spaces(y.source().resized(61, 12), y.target().resized(51, 12));

    Alignment found = Matching.CSLS.match(padded, defaults, context);

    for (int i = 0; i < 60; i++) {
      assertThat(found.score(i)).isCloseTo(Vectors.max(scores.row(i)), within(1e-5));
      assertThat(found.score(i)).isCloseTo(scores.row(i)[found.partner(i)], within(1e-5));
    }
    assertThat(found.partner(60)).isEqualTo(Mapping.NONE);
    assertThat(found.mapping())
        .isNotEqualTo(Matching.NEAREST.match(padded, defaults, context).mapping());
  }

  @ParameterizedTest
  @CsvSource({"200,200", "150,220", "220,150"})
  void theAssignmentIsExactAndNearlySoInASmallCore(int sources, int targets) {
    Spaces y = random(sources, targets);
    double best = total(Toolbox.of(context).assign(byDefinition(y)));

    assertThat(total(Matching.ASSIGNMENT.match(y, defaults, context)))
        .isCloseTo(best, within(1e-3));
    Alignment sparse = OneToOne.match(Csls.of(y, algebra), 20, context);
    assertThat(total(sparse)).isBetween(0.98 * best, best + 1e-3);
    assertThat(sparse.mapping().isOneToOne()).isTrue();
    assertThat(sparse.mapping().matchedCount()).isEqualTo(Math.min(sources, targets));
  }

  @Test
  void nodesThatAllWantTheSameTargetsStillGetOneEach() {
    Spaces alike = new Spaces(Matrix.filled(203, 1, 1), Matrix.filled(204, 1, 1));
    Mapping found = OneToOne.match(Csls.of(alike, algebra), 30, context).mapping();
    assertThat(found.isOneToOne()).isTrue();
    assertThat(found.matchedCount()).isEqualTo(203);
  }
}
