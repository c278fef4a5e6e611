package org.graphalign.numerics.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.graphalign.api.Graph;
import org.junit.jupiter.api.Test;

class LocalityTest {
  @Test
  void keepsEachOfSeveralInterleavedCliquesTogether() {
    Graph.Builder cliques = Graph.builder(41);
    for (int u = 0; u < 40; u++) {
      for (int v = u + 4; v < 40; v += 4) {
        cliques.addEdge(u, v);
      }
    }
    int[] order = Locality.order(cliques.addEdge(36, 37).addEdge(38, 39).build());

    assertThat(order).containsExactlyInAnyOrder(IntStream.range(0, 41).toArray());
    assertThat(IntStream.range(1, 40).filter(k -> order[k] % 4 != order[k - 1] % 4)).hasSize(3);
  }
}
