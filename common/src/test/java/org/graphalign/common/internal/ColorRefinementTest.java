package org.graphalign.common.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graphalign.api.Graph;
import org.junit.jupiter.api.Test;

class ColorRefinementTest {
  @Property(seed = "1", tries = 300)
  void agreesWithRefiningEveryNodeInRounds(
      @ForAll @IntRange(max = 40) int nodes,
      @ForAll @IntRange(max = 50) int edges,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Graph.Builder builder = Graph.builder(nodes);
    for (int edge = 0; nodes > 0 && edge < edges; edge++) {
      builder.addEdge(random.nextInt(nodes), random.nextInt(nodes));
    }
    Graph graph = builder.build();
    assertThat(classSizes(graph)).isEqualTo(inRounds(graph));
    int[] singledOut = IntStream.range(0, nodes).filter(node -> random.nextInt(8) == 0).toArray();
    int[] colors = new int[nodes];
    Arrays.stream(singledOut).forEach(node -> colors[node] = node + 1);
    assertThat(
            new ColorRefinement(graph.offsets(), graph.adjacency(), new int[0], colors)
                .classSizes())
        .isEqualTo(inRounds(graph, singledOut));
  }

  @Test
  void pairsTheTwoHalvesOfALongPath() {
    Graph.Builder path = Graph.builder(0);
    IntStream.range(1, 200_000).forEach(node -> path.addEdge(node - 1, node));
    assertThat(Arrays.stream(classSizes(path.build())).distinct()).containsExactly(2);
  }

  private static int[] inRounds(Graph graph, int... singledOut) {
    int[] colors = new int[graph.nodeCount()];
    Arrays.stream(singledOut).forEach(node -> colors[node] = node + 1);
    for (int round = 0; round < colors.length; round++) {
      int[] old = colors.clone();
      Map<String, Integer> names = new HashMap<>();
      for (int node = 0; node < colors.length; node++) {
        int[] around = Arrays.stream(graph.neighbors(node)).map(v -> old[v]).sorted().toArray();
        colors[node] =
            names.computeIfAbsent(old[node] + Arrays.toString(around), key -> names.size());
      }
    }
    return Arrays.stream(colors)
        .map(own -> (int) Arrays.stream(colors).filter(c -> c == own).count())
        .toArray();
  }

  private static int[] classSizes(Graph graph) {
    return ColorRefinement.classSizes(graph.offsets(), graph.adjacency());
  }
}
