package org.graphalign.cone.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameters;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.internal.TargetShuffle;
import org.graphalign.cone.Spaces;
import org.graphalign.numerics.Matrix;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds {@code cone-align} against {@link DenseConeAlign}, and against its authors' figures. */
class FaithfulnessTest {
  private static final int PAIRS = 5;

  private final Context context = Context.builder().seed(5).threads(2).build();

  @Test
  void isAsAccurateAsTheDenseVersionOnAGeometricGraph() {
    assertLevelWithTheDenseVersion(Graphs.geometric(320, 0.085, 1));
  }

  @Test
  void isAsAccurateAsTheDenseVersionOnAGraphThatIsNearlyATree() {
    assertLevelWithTheDenseVersion(Graphs.uneven(300, 330, 1));
  }

  /** The figures are those of the authors' program, on other pairs at the same noise. */
  @ParameterizedTest
  @CsvSource({"netscience,0.458", "euroroad,0.147"})
  void isAsAccurateAsTheAuthorsProgramOnSparseGraphs(String name, double theirs)
      throws IOException {
    assertThat(meanAccuracy(Graphs.edgeList(name), this::ours)).isCloseTo(theirs, within(0.04));
  }

  /** Sparse graphs have leaves that look alike, and the smaller one gets isolated nodes. */
  @ParameterizedTest
  @CsvSource({"9,16,7,10", "30,30,40,44", "70,500,66,480"})
  void theConvexStartEqualsTheDenseOne(int sources, int sourceEdges, int targets, int targetEdges) {
    Graph source = Graphs.uneven(sources, sourceEdges, 2);
    Graph target = Graphs.uneven(targets, targetEdges, 3);
    int n = Math.max(sources, targets);
    Quotient rows = Quotient.of(source, n);
    Quotient columns = Quotient.of(target, n);

    double[][] found = new ConvexStart(3, 1).correspondence(rows, columns, context);

    assertThat(rows.count() * columns.count()).isLessThan(n * n);
    SimpleMatrix p =
        DenseConeAlign.convex(
            DenseConeAlign.adjacency(source, n), DenseConeAlign.adjacency(target, n), 3);
    assertThat(
            Arrays.stream(rows.classes())
                .mapToObj(k -> columns.spread(found[k], n))
                .flatMapToDouble(Arrays::stream)
                .toArray())
        .containsExactly(p.getDDRM().data, within(2e-3));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 4, 30})
  void theStochasticStepsEqualTheDenseOnes(int batch) {
    Random random = new Random(3);
    Spaces y = new Spaces(unitRows(40, random), unitRows(30, random));
    Graph a = Graphs.uneven(40, 120, 1);
    Graph b = Graphs.uneven(30, 90, 2);
    DMatrixRMaj start = new ConvexStart(10, 1).rotation(y, a, b, context);
    Parameters parameters =
        Plugins.load()
            .parameters(PluginKind.ALIGNER, "cone-align", Map.of("iterations", 6, "batch", batch));

    DMatrixRMaj found =
        new SpaceAlignment(parameters, context).alignEmbeddings(y.source(), y.target(), a, b);

    SimpleMatrix expected =
        DenseConeAlign.stochastic(
            SimpleMatrix.wrap(start),
            SimpleMatrix.wrap(y.source().toDoubles()),
            SimpleMatrix.wrap(y.target().toDoubles()),
            6,
            batch,
            context.derive("batches").random());
    assertThat(expected.minus(SimpleMatrix.wrap(start)).elementMaxAbs()).isGreaterThan(0.02);
    assertThat(found.data).containsExactly(expected.getDDRM().data, within(1e-3));
  }

  static Matrix unitRows(int rows, Random random) {
    Matrix vectors = Matrix.of(RandomMatrices_DDRM.rectangle(rows, 12, -1, 1, random));
    vectors.normalizeRows(0);
    return vectors;
  }

  private void assertLevelWithTheDenseVersion(Graph graph) {
    double dense =
        meanAccuracy(
            graph,
            (source, target) -> DenseConeAlign.align(source, target, new SplittableRandom(1)));
    assertThat(dense).isGreaterThan(0.2);
    assertThat(meanAccuracy(graph, this::ours)).isCloseTo(dense, within(0.03));
  }

  private int[] ours(Graph source, Graph target) {
    return GraphAlign.using("cone-align")
        .withContext(context)
        .align(AlignmentProblem.of(source, target))
        .mapping()
        .toArray();
  }

  /** Each target is a shuffled copy without 5% of the edges. */
  private static double meanAccuracy(Graph graph, BiFunction<Graph, Graph, int[]> aligner) {
    int n = graph.nodeCount();
    double right = 0;
    for (int pair = 0; pair < PAIRS; pair++) {
      SplittableRandom random = new SplittableRandom(pair);
      TargetShuffle shuffle = new TargetShuffle(n, pair);
      Graph target =
          shuffle
              .apply(
                  AlignmentProblem.of(graph, graph.retainEdges(edge -> random.nextDouble() > 0.05)))
              .target();
      Mapping truth = shuffle.apply(Mapping.identity(n));
      int[] partners = aligner.apply(graph, target);
      right += IntStream.range(0, n).filter(node -> partners[node] == truth.partner(node)).count();
    }
    return right / PAIRS / n;
  }
}
