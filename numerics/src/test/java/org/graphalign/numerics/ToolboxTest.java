package org.graphalign.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.internal.Samples;
import org.junit.jupiter.api.Test;

class ToolboxTest {
  private final Toolbox tools = Toolbox.of(Context.builder().candidateCount(2).build());
  private final Matrix scores = Matrix.of(2, 3, new float[] {5, 4, 0, 4, 1, 2});

  @Test
  void assignmentFindsTheLargestTotalWhereGreedDoesNot() {
    Alignment best = tools.assign(scores);

    assertThat(best.mapping().toArray()).containsExactly(1, 0);
    assertThat(best.score(0)).isEqualTo(4);
    assertThat(best.candidates().orElseThrow().target(1, 1)).isEqualTo(2);
    assertThat(tools.assignGreedily(scores, Mapping.empty(2, 3)).mapping().toArray())
        .containsExactly(0, 2);
  }

  @Test
  void aMethodCanAddADiagnosticToTheAnswer() {
    Alignment plain = tools.assign(scores);
    Alignment told = plain.toBuilder().diagnostic("rounds", 3).build();

    assertThat(told).usingRecursiveComparison().ignoringFields("diagnostics").isEqualTo(plain);
    assertThat(told.diagnostics()).containsEntry("rounds", 3.0);
    assertThat(plain.diagnostics()).isEmpty();
  }

  @Test
  void knownPairsStay() {
    Mapping known = Mapping.of(new int[] {Mapping.NONE, 1}, 3);

    assertThat(tools.assign(scores, known).mapping().toArray()).containsExactly(0, 1);
    assertThat(tools.assignGreedily(scores, known).mapping().toArray()).containsExactly(0, 1);
  }

  @Test
  void sparseAssignmentChoosesAmongPositiveScores() {
    Candidates pairs =
        Candidates.builder(3, 3).add(0, 0, 5).add(0, 1, 4).add(1, 0, 4).add(2, 2, -1).build();

    assertThat(tools.assign(pairs).mapping().toArray()).containsExactly(1, 0, Mapping.NONE);
  }

  @Test
  void sinkhornGivesTheClosedFormOfTwoByTwo() {
    Matrix square = Matrix.of(2, 2, new float[] {3, 1, 2, 1});
    float kept = (float) (1 / (1 + Math.exp(-(3 + 1 - 1 - 2) / (2 * 0.5))));

    Matrix plan = tools.sinkhorn(square, 0.5, 100);

    assertThat(plan.toArray())
        .containsExactly(new float[] {kept, 1 - kept, 1 - kept, kept}, within(2e-3f));
    assertThat(square.toArray()).containsExactly(3, 1, 2, 1);
  }

  @Test
  void procrustesUndoesARotationSoThatNearestVectorsArePartners() {
    Matrix rotation = Matrix.of(3, 3, new float[] {0.6f, 0.8f, 0, 0, 0, 1, -0.8f, 0.6f, 0});
    Matrix source = Samples.random(20, 3, 1);
    Matrix target = Samples.product(source, rotation);

    Matrix found = tools.procrustes(source, target);

    Samples.assertClose(found, rotation, 1e-5);
    assertThat(tools.matchNearest(tools.multiply(source, found), target).mapping())
        .isEqualTo(Mapping.identity(20));
  }

  @Test
  void nearestGivesRowsAndDistances() {
    Matrix points = Matrix.of(3, 2, new float[] {6, 8, 3, 4, 0, 20});

    assertThat(tools.nearest(Matrix.zeros(1, 2), points, 2)[0])
        .containsExactly(new Neighbor(1, 5), new Neighbor(0, 10));
  }

  @Test
  void theDegreePriorPairsTheHubs() {
    Graph.Builder star = Graph.builder(4);
    IntStream.range(0, 3).forEach(leaf -> star.addEdge(leaf, 3));

    Candidates prior = tools.priorOrDegreePrior(AlignmentProblem.of(star.build(), star.build()));

    assertThat(prior.target(3, 0)).isEqualTo(3);
    assertThat(prior.score(3, 1)).isEqualTo(1.0 / 3);
  }

  @Test
  void badScoresAndShapesAreRefused() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tools.sinkhorn(Matrix.filled(1, 1, Float.NaN), 1, 1));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tools.assign(scores, Mapping.empty(3, 2)));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> tools.procrustes(scores, Matrix.zeros(2, 2)));
  }
}
