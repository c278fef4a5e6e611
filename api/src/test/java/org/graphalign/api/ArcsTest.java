package org.graphalign.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.graphalign.api.internal.Permutations;
import org.graphalign.api.internal.TargetShuffle;
import org.jgrapht.graph.builder.GraphTypeBuilder;
import org.junit.jupiter.api.Test;

class ArcsTest {
  private static final int NODES = 7;

  private record Arc(int from, int to, String type, double weight) {}

  private static List<Arc> draw(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    return Stream.generate(
            () ->
                new Arc(
                    random.nextInt(NODES),
                    random.nextInt(NODES),
                    List.of("b", "a", "").get(random.nextInt(3)),
                    random.nextInt(-2, 4)))
        .limit(random.nextInt(30))
        .toList();
  }

  private static Arcs build(List<Arc> given, boolean directed) {
    Arcs.Builder arcs = Arcs.builder().directed(directed);
    given.forEach(arc -> arcs.add(arc.from(), arc.to(), arc.type(), arc.weight()));
    return arcs.build();
  }

  private static List<Arc> listed(Arcs arcs) {
    return IntStream.range(0, arcs.count())
        .mapToObj(
            arc -> new Arc(arcs.from(arc), arcs.to(arc), arcs.typeName(arc), arcs.weight(arc)))
        .toList();
  }

  private static List<Arc> moved(List<Arc> arcs, int[] nodes) {
    return arcs.stream()
        .filter(arc -> nodes[arc.from()] >= 0 && nodes[arc.to()] >= 0)
        .map(arc -> new Arc(nodes[arc.from()], nodes[arc.to()], arc.type(), arc.weight()))
        .toList();
  }

  @Property(seed = "1")
  void keepsEveryArcAndNothingOfTheirOrder(@ForAll long seed, @ForAll boolean directed) {
    List<Arc> given = new ArrayList<>(draw(seed));
    Arcs arcs = build(given, directed);
    assertThat(listed(arcs))
        .containsExactlyInAnyOrderElementsOf(
            given.stream()
                .filter(arc -> arc.weight() != 0)
                .map(
                    arc ->
                        directed || arc.from() < arc.to()
                            ? arc
                            : new Arc(arc.to(), arc.from(), arc.type(), arc.weight()))
                .toList());
    Collections.shuffle(given, new Random(seed));
    assertThat(build(given, directed)).isEqualTo(arcs);
  }

  @Property(seed = "1")
  void anEdgeStandsForTheArcsBetweenItsEnds(@ForAll long seed) {
    Graph graph = Graph.of(NODES, build(draw(seed), true));
    List<Arc> arcs = listed(graph.arcs());
    for (int pair = 0; pair < NODES * NODES; pair++) {
      int u = pair / NODES;
      int v = pair % NODES;
      assertThat(graph.arcs().find(u, v))
          .isEqualTo(
              arcs.stream()
                  .filter(arc -> arc.from() == u && arc.to() == v)
                  .mapToInt(arcs::indexOf)
                  .findFirst()
                  .orElse(-1));
      double heaviest =
          arcs.stream()
              .filter(
                  arc ->
                      u != v
                          && ((arc.from() == u && arc.to() == v)
                              || (arc.from() == v && arc.to() == u)))
              .mapToDouble(arc -> Math.abs(arc.weight()))
              .max()
              .orElse(0);
      assertThat(graph.hasEdge(u, v) ? graph.edgeWeight(graph.edgeIndex(u, v)) : 0)
          .isEqualTo(heaviest);
    }
  }

  @Property(seed = "1")
  void renumberingCarriesTheArcs(@ForAll long seed, @ForAll boolean directed) {
    int[] nodes =
        Arrays.stream(Permutations.random(NODES, new SplittableRandom(seed)))
            .map(node -> node - 1)
            .toArray();
    assertThat(Graph.of(NODES, build(draw(seed), directed)).renumber(nodes))
        .isEqualTo(Graph.of(NODES - 1, build(moved(draw(seed), nodes), directed)));
  }

  @Property(seed = "1")
  void arcsGoWithTheirEdge(@ForAll long seed, @ForAll boolean directed) {
    Graph graph = Graph.of(NODES, build(draw(seed), directed));
    List<Arc> kept =
        listed(graph.arcs()).stream()
            .filter(arc -> graph.edgeIndex(arc.from(), arc.to()) % 2 != 1)
            .toList();
    assertThat(graph.retainEdges(edge -> edge % 2 == 0))
        .isEqualTo(Graph.of(NODES, build(kept, directed)));
  }

  @Property(seed = "1")
  void theShuffleCarriesArcsSetsAndTheArcsBetween(@ForAll long seed) {
    List<List<String>> own =
        IntStream.range(0, NODES).mapToObj(node -> List.of("n" + node)).toList();
    Graph graph =
        Graph.of(NODES, build(draw(seed), true)).withNodeSets(List.of(SetAttribute.of("own", own)));
    List<Arc> across =
        draw(seed + 1).stream()
            .map(arc -> new Arc(NODES + arc.from(), arc.to(), arc.type(), arc.weight()))
            .toList();
    TargetShuffle shuffle = new TargetShuffle(NODES, seed);
    AlignmentProblem shuffled =
        shuffle.apply(AlignmentProblem.builder(graph, graph).between(build(across, true)).build());
    int[] nodes = shuffle.apply(Mapping.identity(NODES)).toArray();
    int[] both =
        IntStream.range(0, 2 * NODES)
            .map(node -> node < NODES ? node : NODES + nodes[node - NODES])
            .toArray();
    assertThat(shuffled.target().arcs()).isEqualTo(build(moved(draw(seed), nodes), true));
    assertThat(shuffled.between()).contains(build(moved(across, both), true));
    assertThat(
            IntStream.range(0, NODES)
                .map(node -> shuffled.target().nodeSets().get(0).member(nodes[node], 0)))
        .isSorted();
  }

  @Property(seed = "1")
  void aPseudographKeepsItsArcs(@ForAll long seed, @ForAll boolean directed) {
    GraphTypeBuilder<Integer, Integer> kind =
        directed ? GraphTypeBuilder.directed() : GraphTypeBuilder.undirected();
    org.jgrapht.Graph<Integer, Integer> original =
        kind.weighted(true).allowingMultipleEdges(true).allowingSelfLoops(true).buildGraph();
    IntStream.range(0, NODES).forEach(original::addVertex);
    List<Arc> given = draw(seed);
    for (int edge = 0; edge < given.size(); edge++) {
      original.addEdge(given.get(edge).from(), given.get(edge).to(), edge);
      original.setEdgeWeight(edge, given.get(edge).weight());
    }
    assertThat(NamedGraph.fromJGraphT(original, edge -> given.get(edge).type()).graph())
        .isEqualTo(Graph.of(NODES, build(given, directed)));
  }

  @Test
  void aSimpleGraphHoldsNoArcs() {
    assertThat(Graph.of(3, Arcs.builder().add(1, 0, "", 2).build()))
        .isEqualTo(Graph.builder(3).addEdge(0, 1, 2).build());
  }
}
