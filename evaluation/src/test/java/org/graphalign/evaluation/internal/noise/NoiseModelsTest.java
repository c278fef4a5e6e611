package org.graphalign.evaluation.internal.noise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.graphalign.api.Arcs;
import org.graphalign.api.Attribute;
import org.graphalign.api.Context;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphPair;
import org.graphalign.api.InputException;
import org.graphalign.api.Mapping;
import org.graphalign.api.NoiseModel;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class NoiseModelsTest {
  private static final Plugins PLUGINS = Plugins.load();
  private static final Graph GRAPH = labelled(2000, 10_000);

  /** Each edge's weight and attribute, and each node's attribute, tell where they came from. */
  private static Graph labelled(int nodes, int edges) {
    Graph.Builder builder = Graph.builder(nodes);
    new EdgeSet(edges)
        .drawNew(
            nodes, edges, new SplittableRandom(1), (u, v, edge) -> builder.addEdge(u, v, edge + 2));
    builder.edgeAttribute(
        Attribute.numeric("weight", IntStream.range(2, edges + 2).asDoubleStream().toArray()));
    return builder
        .build()
        .withNodeAttributes(
            List.of(
                Attribute.numeric("node", IntStream.range(0, nodes).asDoubleStream().toArray())));
  }

  private static GraphPair apply(String id, Graph graph, double level, long seed) {
    return PLUGINS
        .create(PluginKind.NOISE_MODEL, id)
        .apply(graph, level, Context.builder().seed(seed).build());
  }

  private static int shared(Graph first, Graph second) {
    return first.retainEdges(edgesIn(first, second)::get).edgeCount();
  }

  private static BitSet edgesIn(Graph first, Graph second) {
    BitSet found = new BitSet();
    first.forEachEdge((u, v, edge) -> found.set(edge, second.hasEdge(u, v)));
    return found;
  }

  static List<String> models() {
    return List.of("remove", "remove-keep-degree", "add", "rewire", "two-way", "remove-nodes");
  }

  @Test
  void aModelThatAsksForTheStreamAtEachEdgeKeepsItsShareAndRepeats() {
    NoiseModel model =
        (whole, level, context) ->
            GraphPair.of(whole, whole.retainEdges(edge -> context.random().nextDouble() >= level));
    Graph.Builder path = Graph.builder(1001);
    IntStream.range(0, 1000).forEach(node -> path.addEdge(node, node + 1));
    Descriptor declared = Descriptor.builder("mine", "").build();
    Context seeded = Context.builder().seed(1).build();

    Graph first = NoisyCopies.make(model, declared, path.build(), 0.3, seeded).target();

    assertThat(first.edgeCount()).isBetween(650, 750);
    assertThat(NoisyCopies.make(model, declared, path.build(), 0.3, seeded).target())
        .isEqualTo(first);
  }

  @ParameterizedTest
  @MethodSource("models")
  void followsItsSeedAndLeavesLevelZeroAlone(String id) {
    assertThat(apply(id, GRAPH, 0, 1).target()).isEqualTo(GRAPH);
    assertThat(apply(id, GRAPH, 0.2, 1).target())
        .isEqualTo(apply(id, GRAPH, 0.2, 1).target())
        .isNotEqualTo(apply(id, GRAPH, 0.2, 2).target());
  }

  @ParameterizedTest
  @MethodSource("models")
  void weightsAndAttributesStayWithTheirOwners(String id) {
    GraphPair pair = apply(id, GRAPH, 0.2, 1);
    Graph target = pair.target();
    Attribute origin = target.nodeAttributes().get(0);
    target.forEachEdge(
        (u, v, edge) -> {
          assertThat(pair.truth().partner((int) origin.value(u))).isEqualTo(u);
          assertThat(target.edgeAttributes().get(0).value(edge)).isEqualTo(target.edgeWeight(edge));
          int original = GRAPH.edgeIndex((int) origin.value(u), (int) origin.value(v));
          if (original >= 0) {
            assertThat(target.edgeWeight(edge)).isEqualTo(GRAPH.edgeWeight(original));
          }
        });
  }

  @ParameterizedTest
  @MethodSource("models")
  void endsOnGraphsWithoutEdgesOrWithoutRoom(String id) {
    assertThat(apply(id, Graph.builder(1).build(), 1, 1).target().nodeCount()).isOne();
    assertThat(apply(id, labelled(6, 15), 1, 1).target().edgeCount()).isLessThanOrEqualTo(15);
  }

  @ParameterizedTest
  @CsvSource({
    "remove,10000,8000,8000",
    "remove-keep-degree,10000,8000,8000",
    "add,10000,12000,10000",
    "rewire,10000,10000,8000",
    "two-way,8000,8000,6400"
  })
  void changesTheExpectedNumberOfEdges(String id, int source, int target, int common) {
    GraphPair pair = apply(id, GRAPH, 0.2, 1);
    // Four standard deviations of the widest of these binomials; a count that involves no chance is
    // exact.
    IntUnaryOperator slack = expected -> expected >= 10_000 ? 0 : 200;
    assertThat(pair.source().edgeCount()).isCloseTo(source, within(slack.applyAsInt(source)));
    assertThat(pair.target().edgeCount()).isCloseTo(target, within(slack.applyAsInt(target)));
    assertThat(shared(pair.source(), pair.target()))
        .isCloseTo(common, within(slack.applyAsInt(common)));
  }

  @Test
  void keepingDegreeIsolatesNoNodeAndSparesOnlyLastEdges() {
    Graph target = apply("remove-keep-degree", GRAPH, 1, 1).target();
    assertThat(IntStream.range(0, GRAPH.nodeCount()))
        .allMatch(node -> target.degree(node) > 0 || GRAPH.degree(node) == 0);
    target.forEachEdge(
        (u, v, edge) -> assertThat(Math.min(target.degree(u), target.degree(v))).isOne());
  }

  @Test
  void removingNodesLeavesTheInducedSubgraph() {
    GraphPair pair = apply("remove-nodes", GRAPH, 0.2, 1);
    Mapping truth = pair.truth();
    BitSet surviving = new BitSet();
    GRAPH.forEachEdge(
        (u, v, edge) ->
            surviving.set(
                edge, truth.partner(u) != Mapping.NONE && truth.partner(v) != Mapping.NONE));
    assertThat(pair.target().nodeCount())
        .isCloseTo(1600, within(72))
        .isEqualTo(truth.matchedCount());
    assertThat(pair.target().edgeCount()).isEqualTo(surviving.cardinality());
  }

  /** Arcs of every kind, on a third of the nodes a loop, and all others from the lower end. */
  private static Graph tangled(boolean directed) {
    Arcs.Builder arcs = Arcs.builder().directed(directed);
    GRAPH.forEachEdge(
        (u, v, edge) -> {
          arcs.add(u, v, "t" + edge % 3, -edge - 2);
          if (edge % 4 == 0) {
            arcs.add(v, u, "back", 1);
          }
        });
    IntStream.range(0, 600).forEach(node -> arcs.add(3 * node, 3 * node, "loop", 5));
    return Graph.of(GRAPH.nodeCount(), arcs.build())
        .withNodeAttributes(GRAPH.nodeAttributes())
        .withEdgeAttributes(GRAPH.edgeAttributes());
  }

  @Property(seed = "1", tries = 30)
  void arcsChangeNoEdgeAndStayWithTheirs(
      @ForAll long seed, @ForAll boolean directed, @ForAll @IntRange(max = 5) int model) {
    Graph graph = tangled(directed);
    GraphPair pair = apply(models().get(model), graph, 0.2, seed);
    GraphPair simple = apply(models().get(model), graph.withoutArcs(), 0.2, seed);
    assertThat(pair.source().withoutArcs()).isEqualTo(simple.source());
    assertThat(pair.target().withoutArcs()).isEqualTo(simple.target());
    Graph moved = graph.renumber(pair.truth().toArray());
    Arcs before = moved.arcs();
    Arcs after = pair.target().arcs();
    assertThat(after.retain(arc -> moved.hasEdge(after.from(arc), after.to(arc))))
        .isEqualTo(before.retain(arc -> pair.target().hasEdge(before.from(arc), before.to(arc))));
  }

  @ParameterizedTest
  @CsvSource({
    "remove,480,480",
    "remove-keep-degree,480,480",
    "add,720,600",
    "rewire,600,480",
    "two-way,480,384"
  })
  void loopsSufferAsEdgesDo(String id, int loops, int common) {
    GraphPair pair = apply(id, tangled(true), 0.2, 1);
    int[] looped =
        IntStream.range(0, GRAPH.nodeCount())
            .filter(node -> pair.target().arcs().find(node, node) >= 0)
            .toArray();
    assertThat(looped.length).isCloseTo(loops, within(45));
    assertThat(
            (int)
                Arrays.stream(looped)
                    .filter(node -> pair.source().arcs().find(node, node) >= 0)
                    .count())
        .isCloseTo(common, within(45));
  }

  @Test
  void addedArcsLookLikeTheOthers() {
    Arcs all = apply("add", tangled(true), 0.4, 1).target().arcs();
    Arcs added =
        all.retain(
            arc -> all.from(arc) != all.to(arc) && !GRAPH.hasEdge(all.from(arc), all.to(arc)));
    Arcs back = added.retain(arc -> added.typeName(arc).equals("back"));
    Arcs forth = added.retain(arc -> added.weight(arc) < 0);
    assertThat(back.count()).isCloseTo(1000, within(110));
    assertThat(forth.count()).isEqualTo(4000);
    assertThat(forth.typeNames()).containsExactly("t0", "t1", "t2");
    assertThat(forth.retain(arc -> forth.from(arc) < forth.to(arc)).count())
        .isCloseTo(2000, within(130));
    assertThat(IntStream.range(0, back.count()))
        .allMatch(arc -> forth.find(back.to(arc), back.from(arc)) >= 0);
  }

  @Test
  void aModelThatLosesTheArcsIsRefused() {
    Context context = Context.builder().build();
    Descriptor old = Descriptor.builder("old", "Test.").build();
    NoiseModel keeping =
        (graph, level, call) -> GraphPair.of(graph, graph.retainEdges(edge -> edge > 9));
    assertThat(NoisyCopies.make(keeping, old, tangled(true), 0, context).target().hasArcs())
        .isTrue();
    NoiseModel losing = (graph, level, call) -> GraphPair.of(graph, GRAPH);
    assertThatThrownBy(() -> NoisyCopies.make(losing, old, tangled(true), 0, context))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(
            "old does not keep the graph's directions, edge types, signs and loops");
    assertThat(NoisyCopies.make(losing, old, GRAPH, 0, context).target()).isEqualTo(GRAPH);
  }
}
