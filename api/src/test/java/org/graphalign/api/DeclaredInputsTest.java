package org.graphalign.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.graphalign.api.internal.Screen;
import org.junit.jupiter.api.Test;

/** A plugin meets the later inputs only if it declares them. */
class DeclaredInputsTest {
  private static final Graph GRAPH =
      Graph.of(
              3,
              Arcs.builder()
                  .directed(true)
                  .add(0, 1, "a", -2)
                  .add(1, 2, "b", 1)
                  .add(1, 2, "b", 1)
                  .add(2, 2)
                  .build())
          .withNodeAttributes(List.of(Attribute.categorical("kind", List.of("x", "y", "x"))))
          .withNodeSets(
              List.of(
                  SetAttribute.of(
                      "terms", List.of(List.of("q", "p", "q"), List.of(), List.of("r")))));
  private static final AlignmentProblem PROBLEM =
      AlignmentProblem.builder(GRAPH, GRAPH).between(Arcs.builder().add(0, 4).build()).build();
  private static final AlignmentProblem TYPED = PROBLEM.toBuilder().nodeType("kind").build();

  static final class Witness implements Aligner, Refiner, Metric {
    Set<Input> seen = Set.of();

    @Override
    public Alignment align(AlignmentProblem problem, Context context) {
      seen = problem.inputs();
      return Alignment.builder(problem.knownPairs()).build();
    }

    @Override
    public Alignment refine(AlignmentProblem problem, Alignment start, Context context) {
      return align(problem, context);
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
      seen = outcome.problem().inputs();
      return OptionalDouble.of(outcome.absentPartners());
    }
  }

  private static Witness declaring(Input... inputs) {
    Descriptor declared = Descriptor.builder("witness", "Test.").uses(inputs).build();
    return (Witness)
        Plugins.builder()
            .provider(new PluginsTest.AlignerOf(declared, Witness.class))
            .build()
            .create(PluginKind.ALIGNER, "witness");
  }

  @Test
  void aPluginOfTheFirstReleaseSeesWhatItSaw() {
    Witness old = declaring();
    Alignment answer = GraphAlign.using(old).align(PROBLEM);
    assertThat(old.seen).containsExactly(Input.NODE_ATTRIBUTES, Input.WEIGHTS);
    Screen.refiner(old).refine(PROBLEM, answer, Context.builder().build());
    assertThat(old.seen).containsExactly(Input.NODE_ATTRIBUTES, Input.WEIGHTS);
    assertThat(Screen.measure(old, Outcome.of(TYPED, answer).withTruth(Mapping.identity(3), 2)))
        .hasValue(2);
    assertThat(old.seen).containsExactly(Input.NODE_ATTRIBUTES, Input.WEIGHTS);
  }

  @Test
  void whatIsDeclaredArrives() {
    Witness witness = declaring(Input.values());
    GraphAlign.using(witness).align(TYPED);
    assertThat(witness.seen).containsAll(EnumSet.range(Input.DIRECTIONS, Input.NODE_SETS));
    witness = declaring(Input.EDGES_BETWEEN);
    GraphAlign.using(witness).align(PROBLEM);
    assertThat(witness.seen)
        .containsExactly(Input.NODE_ATTRIBUTES, Input.WEIGHTS, Input.EDGES_BETWEEN);
  }

  @Test
  void nodeTypesAreNeverIgnored() {
    assertThatThrownBy(
            () ->
                GraphAlign.using((problem, context) -> Alignment.of(problem, new int[3]))
                    .align(TYPED))
        .hasMessageContaining("different types");
    assertThatThrownBy(() -> GraphAlign.using(declaring()).align(TYPED))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("witness cannot keep its pairs within a node type");
    assertThatThrownBy(
            () -> TYPED.toBuilder().knownPairs(Mapping.of(new int[] {1, -1, -1}, 3)).build())
        .hasMessageContaining("differs in 'kind'");
    assertThatThrownBy(() -> PROBLEM.toBuilder().nodeType("size").build())
        .hasMessageContaining("no node attribute 'size'");
    assertThatThrownBy(() -> PROBLEM.toBuilder().between(Arcs.builder().add(0, 2).build()))
        .hasMessageContaining("one end in each graph");
  }

  @Test
  void equalCodesMeanEqualLabelsAndTypes() {
    Graph other =
        Graph.builder(2)
            .build()
            .withNodeAttributes(List.of(Attribute.categorical("kind", List.of("y", "a"))))
            .withNodeSets(
                List.of(
                    SetAttribute.of("terms", List.of(List.of("r", "a"), List.of("q"))),
                    SetAttribute.of("lone", List.of(List.of(), List.of()))));
    AlignmentProblem problem = AlignmentProblem.builder(GRAPH, other).nodeType("kind").build();
    assertThat(problem.sourceTypes()).containsExactly(1, 2, 1);
    assertThat(problem.targetTypes()).containsExactly(2, 0);
    assertThat(problem.target().nodeSets())
        .singleElement()
        .satisfies(sets -> assertThat(sets.members(0)).containsExactly(0, 3));
    assertThat(problem.source().nodeSets().get(0).labels()).containsExactly("a", "p", "q", "r");
    assertThat(problem.source().nodeSets().get(0).members(0)).containsExactly(1, 2);
  }
}
