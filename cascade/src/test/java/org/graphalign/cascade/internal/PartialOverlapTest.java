package org.graphalign.cascade.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.Mapping;
import org.junit.jupiter.api.Test;

/** Graphs that share only some of their nodes and edges, with known pairs to start from. */
class PartialOverlapTest {
  private static final int NODES = 600;
  private static final int SHARED = 480;

  @Test
  void beliefsBeatTheSearchAndKnowWhoHasNoPartner() {
    Graph graph = Samples.scaleFree(NODES, 6, 1);
    Graph target =
        Samples.thinned(graph, 0.45, 2)
            .renumber(IntStream.range(0, NODES).map(node -> node < SHARED ? node : -1).toArray());
    Mapping known =
        Mapping.of(
            IntStream.range(0, NODES)
                .map(node -> node < SHARED && node % 8 == 0 ? node : Mapping.NONE)
                .toArray(),
            SHARED);
    AlignmentProblem problem =
        AlignmentProblem.builder(Samples.thinned(graph, 0.45, 1), target).knownPairs(known).build();

    Alignment believed = Samples.align(problem);
    Alignment searched =
        GraphAlign.using("cascade", Map.of("without", "beliefs", "effort", 0)).align(problem);

    assertThat(Samples.accuracy(believed)).isGreaterThan(Samples.accuracy(searched));
    int[] sure =
        IntStream.range(0, NODES)
            .filter(node -> known.partner(node) == Mapping.NONE && believed.score(node) >= 0.9)
            .toArray();
    assertThat(sure).hasSizeGreaterThan(100);
    assertThat(Arrays.stream(sure).filter(node -> believed.partner(node) == node).count())
        .isGreaterThan((long) (0.95 * sure.length));
  }

  @Test
  void linkedTwinsAreNotSureOfEachOther() {
    Graph.Builder cliques = Graph.builder(NODES);
    Samples.scaleFree(SHARED, 4, 1).forEachEdge((u, v, edge) -> cliques.addEdge(u, v));
    for (int twin = SHARED; twin < NODES; twin++) {
      int first = twin - twin % 4;
      cliques.addEdge(twin, first - SHARED).addEdge(twin, first - SHARED + 1);
      for (int other = first; other < twin; other++) {
        cliques.addEdge(twin, other);
      }
    }
    Graph graph = cliques.build();
    Mapping known =
        Mapping.of(
            IntStream.range(0, NODES)
                .map(node -> node < SHARED && node % 8 == 0 ? node : Mapping.NONE)
                .toArray(),
            NODES);
    Alignment alignment =
        Samples.align(
            AlignmentProblem.builder(Samples.thinned(graph, 0.3, 1), Samples.thinned(graph, 0.3, 2))
                .knownPairs(known)
                .build());
    assertThat(IntStream.range(SHARED, NODES).filter(twin -> alignment.score(twin) >= 0.9).count())
        .isLessThan(6);
  }
}
