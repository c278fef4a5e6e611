package org.graphalign.cone.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Attribute;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.Mapping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConeAlignPlusTest {
  private final Graph graph = Graphs.uneven(300, 1200, 1);
  private final AlignmentProblem noisy =
      AlignmentProblem.of(graph, graph.retainEdges(edge -> edge % 7 != 0));

  private static final Map<String, Integer> SMALL_CORE =
      Map.of("dimension", 32, "core", 250, "landmarks", 100);

  private static Alignment align(AlignmentProblem problem, Map<String, ?> parameters, int threads) {
    return GraphAlign.using("cone-align-plus", parameters)
        .withContext(Context.builder().candidateCount(3).threads(threads).build())
        .align(problem);
  }

  private Alignment align(int rounds) {
    return align(noisy, Map.of("dimension", 48, "rounds", rounds), 2);
  }

  @Test
  void theRoundsImproveOnTheConvexStartAndTheMappingIsOneToOne() {
    Alignment alignment = align(20);
    assertThat(Graphs.accuracy(alignment))
        .isGreaterThan(Math.max(0.85, Graphs.accuracy(align(0)) + 0.05));
    assertThat(alignment.mapping().isOneToOne()).isTrue();
    assertThat(alignment.mapping().matchedCount()).isEqualTo(300);
    assertThat(alignment.candidates().orElseThrow().size()).isEqualTo(900);
  }

  @Test
  void alignsAGraphLargerThanTheCoreAlikeOnAnyNumberOfThreads() {
    Graph large = Graphs.preferential(800, 4, 1);
    AlignmentProblem problem = AlignmentProblem.of(large, large.retainEdges(e -> e % 50 != 0));
    Alignment alignment = align(problem, SMALL_CORE, 3);
    assertThat(Graphs.accuracy(alignment)).isGreaterThan(0.8);
    assertThat(alignment.mapping().isOneToOne()).isTrue();
    assertThat(alignment.mapping().matchedCount()).isEqualTo(800);
    assertThat(alignment.candidates().orElseThrow().size()).isEqualTo(2400);
    assertThat(align(problem, SMALL_CORE, 1).mapping()).isEqualTo(alignment.mapping());
  }

  /** A ring looks the same from each node, so the edges alone give no partner. */
  private static Graph ring() {
    Graph.Builder ring = Graph.builder(120);
    IntStream.range(0, 120).forEach(node -> ring.addEdge(node, (node + 1) % 120));
    return ring.build();
  }

  @ParameterizedTest
  @ValueSource(ints = {7, 3})
  void knownPairsFixTheRotationAndAreKept(int spacing) {
    int[] known = IntStream.range(0, 120).map(u -> u % spacing == 0 ? u : Mapping.NONE).toArray();
    AlignmentProblem problem =
        AlignmentProblem.builder(ring(), ring()).knownPairs(Mapping.of(known, 120)).build();
    Alignment alignment = align(problem, Map.of("dimension", 11), 2);
    assertThat(Graphs.accuracy(alignment)).isGreaterThan(0.9);
    assertThat(IntStream.range(0, 120).filter(u -> known[u] == u))
        .allMatch(u -> alignment.partner(u) == u);
  }

  @Test
  void attributesTellApartWhatTheEdgesCannot() {
    List<String> colours = new SplittableRandom(1).ints(120, 0, 20).mapToObj(k -> "c" + k).toList();
    Graph coloured = ring().withNodeAttributes(List.of(Attribute.categorical("colour", colours)));
    AlignmentProblem problem = AlignmentProblem.of(coloured, coloured);
    assertThat(Graphs.accuracy(align(problem, Map.of("dimension", 11), 2))).isGreaterThan(0.9);
    assertThat(Graphs.accuracy(align(problem, Map.of("dimension", 11, "attribute-weight", 0), 2)))
        .isLessThan(0.1);
  }
}
