package org.graphalign.cascade.internal.confidence;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphalign.api.Graph;
import org.graphalign.cascade.internal.graph.Links;
import org.jgrapht.alg.color.ColorRefinementAlgorithm;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.SimpleGraph;

class LookalikesTest {
  /**
   * Sparse graphs have twins, and paths that take more rounds to tell apart than the hashing has.
   */
  @Property(tries = 100, seed = "1")
  void countsAsJGraphTsColourRefinementDoes(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int nodes = random.nextInt(1, 60);
    Graph.Builder builder = Graph.builder(nodes);
    for (int node = 1; node < nodes; node++) {
      builder.addEdge(node, random.nextInt(8) == 0 ? random.nextInt(nodes) : node - 1);
    }
    Graph graph = builder.build();
    SimpleGraph<Integer, DefaultEdge> reference = new SimpleGraph<>(DefaultEdge.class);
    IntStream.range(0, nodes).forEach(reference::addVertex);
    graph.forEachEdge((u, v, edge) -> reference.addEdge(u, v));
    int[] expected = new int[nodes];
    new ColorRefinementAlgorithm<>(reference)
        .getColoring()
        .getColorClasses()
        .forEach(members -> members.forEach(node -> expected[node] = members.size()));

    int[] own = IntStream.range(0, nodes).toArray();
    assertThat(Lookalikes.count(Links.of(graph, own, own), new int[0], new int[nodes]))
        .isEqualTo(expected);
  }
}
