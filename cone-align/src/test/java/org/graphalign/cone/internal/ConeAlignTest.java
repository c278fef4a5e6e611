package org.graphalign.cone.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Embedding;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConeAlignTest {
  private final Context context = Context.builder().seed(5).threads(2).candidateCount(5).build();
  private final LinearAlgebra algebra = LinearAlgebra.of(context);
  private final Graph graph = Graphs.uneven(200, 900, 1);
  private final AlignmentProblem noisy =
      AlignmentProblem.of(graph, graph.retainEdges(edge -> edge % 50 != 0));

  @ParameterizedTest
  @CsvSource({
    "dimension,64",
    "normalization,matrix",
    "rank,100",
    "search,kd-tree",
    "matching,csls"
  })
  void recoversANoisyCopy(String name, String value) {
    Alignment alignment =
        GraphAlign.using("cone-align", Map.of(name, value)).withContext(context).align(noisy);
    assertThat(Graphs.accuracy(alignment)).isGreaterThan(0.8);
    Candidates candidates = alignment.candidates().orElseThrow();
    assertThat(candidates.count(7)).isEqualTo(5);
    assertThat(candidates.target(7, 0)).isEqualTo(alignment.partner(7));
  }

  /** The authors' program reaches 0.79. Rounding errors in the convex start bring that to 0.62. */
  @Test
  void reachesTheAuthorsAccuracyOnArenas() throws IOException {
    Graph arenas = Graphs.arenas();
    SplittableRandom random = new SplittableRandom(1);
    AlignmentProblem problem =
        AlignmentProblem.of(arenas, arenas.retainEdges(edge -> random.nextDouble() > 0.05));
    assertThat(Graphs.accuracy(GraphAlign.using("cone-align").align(problem)))
        .isBetween(0.74, 0.85);
  }

  @Test
  void givesTheSameAnswerOnAnyNumberOfThreads() {
    GraphAlign aligner = GraphAlign.using("cone-align");
    assertThat(
            aligner.withContext(context.toBuilder().threads(1).build()).align(noisy).candidates())
        .isEqualTo(
            aligner.withContext(context.toBuilder().threads(5).build()).align(noisy).candidates());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-6, 1e20})
  void undoesARotationOfSuppliedEmbeddingsAndSkipsZeroVectors(double scale) {
    DMatrixRMaj vectors = RandomMatrices_DDRM.rectangle(200, 12, -scale, scale, new Random(1));
    Arrays.fill(vectors.data, 0, 12, 0);
    DMatrixRMaj rotated =
        algebra.multiply(vectors, RandomMatrices_DDRM.orthogonal(12, 12, new Random(2)));
    AlignmentProblem problem =
        AlignmentProblem.builder(graph, graph)
            .embeddings(
                Embedding.of(200, 12, Matrix.of(vectors).toArray()),
                Embedding.of(200, 12, Matrix.of(rotated).toArray()))
            .build();

    Alignment alignment = GraphAlign.using("cone-align", Map.of("iterations", 0)).align(problem);
    assertThat(Graphs.accuracy(alignment)).isGreaterThan(0.9);
    assertThat(alignment.partner(0)).isEqualTo(Mapping.NONE);
    assertThat(alignment.mapping().toArray()).doesNotContain(0);
  }

  @Test
  void saysSoWhereTheConvexStartDoesNotConverge() {
    List<String> heard = new ArrayList<>();
    Context listening = context.toBuilder().onNotice(heard::add).build();
    GraphAlign.using("cone-align").withContext(listening).align(noisy);
    assertThat(heard).noneMatch(notice -> notice.contains("converge"));

    GraphAlign.using("cone-align", Map.of("convex-regularization", 1e-6, "convex-iterations", 2))
        .withContext(listening)
        .align(noisy);
    assertThat(heard).filteredOn(notice -> notice.contains("did not converge")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource({"30,4", "6,5", "1,1"})
  void aStepInTheBatchsSpanEqualsTheFullDecomposition(int dimension, int batch) {
    Random random = new Random(4);
    DMatrixRMaj rotation = RandomMatrices_DDRM.orthogonal(dimension, dimension, random);
    Matrix sources = Matrix.of(RandomMatrices_DDRM.rectangle(batch, dimension, -1, 1, random));
    Matrix partners = Matrix.of(RandomMatrices_DDRM.rectangle(batch, dimension, -1, 1, random));
    partners.scaleRow(0, 0);
    DMatrixRMaj moved = rotation.copy();
    CommonOps_DDRM.multAddTransA(0.3, sources.toDoubles(), partners.toDoubles(), moved);

    assertThat(
            Procrustes.descend(rotation, 0.15, new ThinProduct(-2, sources, partners), algebra)
                .data)
        .containsExactly(algebra.orthogonalFactor(moved).data, within(1e-9));
  }

  @Test
  void passesOnARepeatedNoticeOnce() {
    List<String> heard = new ArrayList<>();
    Context once = Notices.eachOnce(context.toBuilder().onNotice(heard::add).build());
    List.of("a", "b", "a").forEach(message -> once.derive(message).notice(message));
    assertThat(heard).containsExactly("a", "b");
  }
}
