package org.graphalign.cone.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Context;
import org.graphalign.api.Embedding;
import org.graphalign.api.Graph;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Vectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EmbeddersTest {
  private static final int GROUP = 20;

  private static Embedding embed(String id, Graph graph, int dimension, long seed, int threads) {
    return Plugins.load()
        .create(PluginKind.EMBEDDER, id)
        .embed(graph, dimension, Context.builder().seed(seed).threads(threads).build());
  }

  /** Three dense groups that single edges join, and one isolated node. */
  private static Graph groups() {
    SplittableRandom random = new SplittableRandom(1);
    Graph.Builder graph = Graph.builder(3 * GROUP + 1).addEdge(0, GROUP).addEdge(1, 2 * GROUP);
    for (int edge = 0; edge < 15 * GROUP; edge++) {
      int node = edge % (3 * GROUP);
      graph.addEdge(node, node - node % GROUP + random.nextInt(GROUP));
    }
    return graph.build();
  }

  @ParameterizedTest
  @ValueSource(strings = {"netmf", "spectral", "deepwalk", "node2vec"})
  void keepsGroupsTogetherAndLeavesAnIsolatedNodeAtZero(String id) {
    Matrix vectors = Matrix.of(3 * GROUP + 1, 3, embed(id, groups(), 3, 1, 2).toArray());
    vectors.normalizeRows(0);
    double[] sums = new double[2];
    for (int u = 0; u < 3 * GROUP; u++) {
      for (int v = 0; v < 3 * GROUP; v++) {
        sums[u / GROUP == v / GROUP ? 0 : 1] +=
            Vectors.dot(vectors.row(u), vectors.row(v)) / (3 * GROUP * GROUP);
      }
    }
    assertThat(sums[0]).as("mean cosine within groups").isGreaterThan(0.6);
    assertThat(sums[1] / 2).as("mean cosine between groups").isLessThan(sums[0] - 0.4);
    assertThat(Vectors.norm(vectors.row(3 * GROUP))).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"deepwalk", "node2vec"})
  void theSeedAloneDecidesTheVectors(String id) {
    float[] first = embed(id, groups(), 4, 1, 1).toArray();
    assertThat(embed(id, groups(), 4, 1, 4).toArray()).isEqualTo(first);
    assertThat(embed(id, groups(), 4, 2, 1).toArray()).isNotEqualTo(first);
  }

  @ParameterizedTest
  @ValueSource(strings = {"netmf", "spectral", "deepwalk", "node2vec"})
  void staysBoundedOnTinyGraphs(String id) {
    Graph.Builder star = Graph.builder(9);
    IntStream.range(1, 9).forEach(leaf -> star.addEdge(0, leaf));
    for (Graph graph :
        List.of(
            Graph.builder(0).build(),
            Graph.builder(3).build(),
            Graph.builder(2).addEdge(0, 1).build(),
            star.build())) {
      Embedding embedding = embed(id, graph, 16, 1, 2);
      assertThat(embedding.toArray()).hasSize(16 * graph.nodeCount());
      IntStream.range(0, graph.nodeCount())
          .forEach(node -> assertThat(Vectors.norm(embedding.vector(node))).isLessThan(20));
    }
  }

  @Test
  void theSpectralEmbeddingOfAPathIsACosineWave() {
    Graph.Builder path = Graph.builder(30);
    IntStream.range(1, 30).forEach(node -> path.addEdge(node - 1, node));
    float[] wave = embed("spectral", path.build(), 1, 1, 2).toArray();
    for (int node = 0; node < 30; node++) {
      assertThat((double) wave[node] / wave[0])
          .isCloseTo(Math.cos(Math.PI * node / 29), within(1e-3));
    }
  }
}
