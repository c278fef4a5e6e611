package org.graphalign.cone.internal.embed;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.util.Map;
import java.util.stream.IntStream;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleMatrix;
import org.graphalign.api.Context;
import org.graphalign.api.Embedding;
import org.graphalign.api.Graph;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.cone.internal.Graphs;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Svd;
import org.graphalign.numerics.internal.SparseMatrix;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.Eigenpairs;
import org.graphalign.numerics.internal.dense.HeldMatrix;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetMfTest {
  private final Context context = Context.builder().seed(1).build();
  private final LinearAlgebra algebra = LinearAlgebra.of(context);

  private Matrix wholeMatrix(Graph graph) {
    return wholeMatrix(graph, 10);
  }

  private Matrix wholeMatrix(Graph graph, int window) {
    try (HeldMatrix held = algebra.newHeld(graph.nodeCount())) {
      new NetMfMatrix(graph, window, 1).exact(SparseMatrix.adjacency(graph), held, algebra);
      return held.toMatrix();
    }
  }

  @ParameterizedTest
  @CsvSource({"9,1", "9,2", "9,5", "150,4"})
  void theMatrixEqualsADenseSumOfPowers(int nodes, int window) {
    Graph graph = Graphs.uneven(nodes, 4 * nodes, 1);
    assertThat(wholeMatrix(graph, window).toArray())
        .containsExactly(byDefinition(graph, window).toArray(), within(1e-5f));
  }

  private static Matrix byDefinition(Graph graph, int window) {
    int nodes = graph.nodeCount();
    SimpleMatrix adjacency = new SimpleMatrix(SparseMatrix.adjacency(graph).toDense().toDoubles());
    SimpleMatrix inverseDegrees =
        SimpleMatrix.diag(
            IntStream.range(0, nodes)
                .mapToDouble(v -> 1.0 / Math.max(1, graph.degree(v)))
                .toArray());
    SimpleMatrix sum = new SimpleMatrix(nodes, nodes);
    for (int power = 0; power < window; power++) {
      sum = inverseDegrees.mult(adjacency).mult(sum.plus(inverseDegrees));
    }
    double scale = adjacency.elementSum() / window;
    return Matrix.of(
        CommonOps_DDRM.apply(sum.getDDRM(), entry -> Math.log(Math.max(1, scale * entry))));
  }

  private Matrix embed(Graph graph, int dimension, Map<String, ?> parameters) {
    return embed("netmf", graph, dimension, parameters);
  }

  private Matrix embed(String id, Graph graph, int dimension, Map<String, ?> parameters) {
    Embedding embedding =
        Plugins.load().create(PluginKind.EMBEDDER, id, parameters).embed(graph, dimension, context);
    return Matrix.of(graph.nodeCount(), dimension, embedding.toArray());
  }

  @Test
  void formsTheMatrixOfTheAuthorsProgram() throws IOException {
    JsonObject reference =
        JsonParser.parseString(Graphs.shared("reference/small-pair.json")).getAsJsonObject();
    Graph.Builder graph = Graph.builder(9);
    for (int[] edge :
        new Gson().fromJson(reference.getAsJsonObject("source").get("edges"), int[][].class)) {
      graph.addEdge(edge[0], edge[1]);
    }
    float[][] expected =
        new Gson().fromJson(reference.get("netmf_matrix_of_source"), float[][].class);
    assertThat(wholeMatrix(graph.build()).toArray())
        .containsExactly(Matrix.wrap(expected, 9).toArray(), within(1e-5f));
  }

  @Test
  void findsTheReferenceSingularValuesOfArenas() throws IOException {
    Matrix columns = embed(Graphs.arenas(), 128, Map.of()).transposed();
    assertThat(
            IntStream.of(0, 1, 2, 63, 127)
                .mapToDouble(k -> Vectors.dot(columns.row(k), columns.row(k)))
                .toArray())
        .containsExactly(
            new double[] {163.5305, 146.4004, 130.9329, 23.9130, 10.5389}, within(1e-3));
  }

  @Test
  void componentsSolvedApartGiveTheWholeMatrixsFactors() {
    Graph scattered = Graphs.uneven(80, 80, 2).retainEdges(edge -> edge % 4 != 0);
    Eigenpairs whole = algebra.eigen(byDefinition(scattered, 10));
    Matrix factor = whole.vectors();
    for (int k = 0; k < 80; k++) {
      Vectors.scale(factor.row(k), (float) Math.sqrt(Math.abs(whole.values()[k])));
    }
    assertSameGeometry(embed(scattered, 100, Map.of()), factor.transposed());
  }

  @Test
  void theLowRankFormIsExactWhereItDropsNothing() {
    // The sum of ten powers is not positive at a negative eigenvalue, and is 0 at a star's -1.
    Graph.Builder stars = Graph.builder(12);
    IntStream.range(1, 12)
        .filter(leaf -> leaf != 5)
        .forEach(leaf -> stars.addEdge(leaf < 5 ? 0 : 5, leaf));
    assertSameGeometry(
        embed(stars.build(), 4, Map.of("rank", 2)), embed(stars.build(), 4, Map.of()));
    assertThat(embed(stars.build(), 4, Map.of("rank", 1)).nonzeroRows().length).isIn(5, 7);
  }

  @Test
  void landmarksFactorTheHubsColumnsOfTheMatrix() {
    Graph graph = Graphs.uneven(120, 240, 4).retainEdges(edge -> edge % 5 != 0);
    int[] hubs = Hubs.of(graph, 30);
    Svd columns = algebra.svd(byDefinition(graph, 10).selectRows(hubs).toDoubles());
    Matrix factor = Matrix.of(columns.vt());
    for (int k = 0; k < hubs.length; k++) {
      factor.scaleRow(k, (float) Math.sqrt(columns.values()[k]));
    }
    Matrix expected = factor.transposed();

    // 120 nodes by 30 columns have the entries of a whole matrix of 2.5 x 24 nodes.
    Matrix found = embed("landmark-netmf", graph, 40, Map.of("landmarks", 24));

    assertThat(IntStream.of(hubs).map(graph::degree).min().orElseThrow())
        .isEqualTo(IntStream.range(0, 120).map(graph::degree).sorted().toArray()[90]);
    // The entries are rounded to sixteenths.
    assertThat(algebra.innerProducts(found, found).toArray())
        .containsExactly(algebra.innerProducts(expected, expected).toArray(), within(0.06f));
  }

  private void assertSameGeometry(Matrix actual, Matrix expected) {
    assertThat(algebra.innerProducts(actual, actual).toArray())
        .containsExactly(algebra.innerProducts(expected, expected).toArray(), within(1e-3f));
  }
}
