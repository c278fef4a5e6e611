package org.graphalign.evaluation.internal.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.InputException;
import org.graphalign.api.NamedGraph;
import org.graphalign.api.Plugins;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.generate.BarabasiAlbertGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;
import org.jgrapht.util.SupplierUtil;
import org.junit.jupiter.api.Test;

class GeneratorsTest {
  private static final Generators GENERATORS = new Generators(Plugins.load());

  private static Graph generate(String id, Map<String, ?> given, long seed) {
    return GENERATORS.generate(id, given, Context.builder().seed(seed).build());
  }

  private static double clustering(Graph graph) {
    var named = NamedGraph.of(graph, IntStream.range(0, graph.nodeCount()).boxed().toList());
    return new ClusteringCoefficient<>(named.toJGraphT()).getAverageClusteringCoefficient();
  }

  @Property(seed = "1", tries = 40)
  void eachGivesTheSizeThatItPromisesAndRepeatsItself(
      @ForAll @IntRange(min = 7, max = 60) int nodes,
      @ForAll @IntRange(min = 1, max = 3) int edges,
      @ForAll long seed) {
    Map<String, Integer> given = Map.of("nodes", nodes, "edges-per-node", edges);
    for (String id : GENERATORS.ids()) {
      Graph graph = generate(id, given, seed);
      assertThat(graph.nodeCount()).isEqualTo(nodes);
      assertThat((long) graph.edgeCount()).isEqualTo(GENERATORS.size(id, given).sourceEdges());
      assertThat(generate(id, given, seed)).isEqualTo(graph);
    }
  }

  @Test
  void preferentialAttachmentHasJGraphTsShareOfSmallestNodes() {
    var theirs =
        new SimpleGraph<Integer, DefaultEdge>(
            SupplierUtil.createIntegerSupplier(), SupplierUtil.DEFAULT_EDGE_SUPPLIER, false);
    new BarabasiAlbertGraphGenerator<Integer, DefaultEdge>(4, 3, 5000, 1).generateGraph(theirs);
    Graph ours = generate("barabasi-albert", Map.of("nodes", 5000, "edges-per-node", 3), 1);

    assertThat(IntStream.range(0, 5000).filter(node -> ours.degree(node) == 3).count())
        .isCloseTo(
            theirs.vertexSet().stream().filter(node -> theirs.degreeOf(node) == 3).count(),
            within(150L));
  }

  @Test
  void clusteringFollowsTheModels() {
    assertThat(clustering(generate("holme-kim", Map.of("triangle-probability", 0.9), 1)))
        .isGreaterThan(5 * clustering(generate("barabasi-albert", Map.of(), 1)));
    // A ring of degree k has clustering 3(k-2)/(4(k-1)), which rewiring scales by about (1-p)^3.
    assertThat(clustering(generate("watts-strogatz", Map.of("rewire-probability", 0.1), 1)))
        .isCloseTo(2.0 / 3 * 0.729, within(0.03));
  }

  @Test
  void independentEdgesComeAtTheirProbability() {
    assertThat(generate("erdos-renyi", Map.of("edge-probability", 0.02), 1).edgeCount())
        .isCloseTo(9990, within(400));
    assertThat(generate("erdos-renyi", Map.of("nodes", 10, "edge-probability", 1), 1).edgeCount())
        .isEqualTo(45);
  }

  @Test
  void impossibleSizesAreRefused() {
    for (String id : GENERATORS.ids()) {
      assertThatThrownBy(() -> generate(id, Map.of("nodes", 5, "edges-per-node", 5), 1))
          .isInstanceOf(InputException.class);
    }
  }
}
