package org.graphalign.cascade.internal.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Attribute;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.SetAttribute;
import org.graphalign.cascade.internal.Samples;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Pairs;
import org.graphalign.cascade.internal.model.node.DegreeModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each node is of one of eight sorts, which some input gives away. */
class NodeTermsTest {
  private static final int NODES = 800;
  private static final int SORTS = 8;
  private static final Graph GRAPH = Samples.scaleFree(NODES, 3, 1);
  private final Context context = Context.builder().build();

  private static AlignmentProblem twice(Graph graph) {
    return AlignmentProblem.of(graph, graph);
  }

  static Stream<AlignmentProblem> problems() {
    Candidates.Builder prior = Candidates.builder(NODES, NODES);
    Arcs.Builder loops = Arcs.builder();
    GRAPH.forEachEdge((u, v, edge) -> loops.add(u, v));
    for (int node = 0; node < NODES; node++) {
      loops.add(node, node, "", 1 + node % SORTS);
      for (int other = node % SORTS; other < NODES; other += SORTS) {
        prior.add(node, other, 1);
      }
    }
    List<String> sorts =
        IntStream.range(0, NODES).mapToObj(node -> "sort " + node % SORTS).toList();
    return Stream.of(
        twice(GRAPH.withNodeAttributes(List.of(Attribute.categorical("sort", sorts)))),
        twice(
            GRAPH.withNodeAttributes(
                List.of(
                    Attribute.numeric(
                        "sort",
                        IntStream.range(0, NODES).mapToDouble(node -> node % SORTS).toArray())))),
        twice(
            GRAPH.withNodeSets(
                List.of(SetAttribute.of("sort", sorts.stream().map(List::of).toList())))),
        twice(Graph.of(NODES, loops.build())),
        AlignmentProblem.builder(GRAPH, GRAPH).prior(prior.build()).build());
  }

  private double learntNats(
      AlignmentProblem problem, IntUnaryOperator examples, int node, int other) {
    Instance instance = new Instance(problem, context);
    Matching taught =
        instance.matching(Mapping.of(IntStream.range(0, NODES).map(examples).toArray(), NODES));
    return Model.of(problem, instance, context)
        .learntFrom(Pairs.of(taught, any -> true))
        .of(instance.source.renumbered[node], instance.target.renumbered[other]);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aMatchIsWorthTheLogOfItsRarity(AlignmentProblem problem) {
    assertThat(learntNats(problem, node -> node, 500, 500 + SORTS))
        .isCloseTo(Math.log(SORTS), within(0.7));
    assertThat(learntNats(problem, node -> node, 500, 503)).isLessThan(-2);
  }

  @ParameterizedTest
  @MethodSource("problems")
  void aHintThatTheExamplesDoNotBearOutSaysNothing(AlignmentProblem problem) {
    IntUnaryOperator anySort = node -> node - node % SORTS + (node + node / SORTS) % SORTS;
    assertThat(learntNats(problem, anySort, 500, 500 + SORTS)).isCloseTo(0, within(0.2));
  }

  @Test
  void degreesAgreeAsTheExamplesDo() {
    Instance instance =
        new Instance(
            AlignmentProblem.of(Samples.thinned(GRAPH, 0.2, 1), Samples.thinned(GRAPH, 0.2, 2)),
            context);
    DegreeModel degrees =
        new DegreeModel(
            instance, Pairs.of(instance.matching(Mapping.identity(NODES)), any -> true), true);
    // Nodes are numbered by falling degree.
    assertThat(degrees.of(20, 20)).isPositive();
    assertThat(degrees.of(20, NODES - 20)).isNegative();
  }
}
