package org.graphalign.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.graphalign.api.internal.Calls;
import org.junit.jupiter.api.Test;

/** What a plugin declares decides whether it is refused, and never what it sees. */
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

  private final Set<Input> seen = EnumSet.noneOf(Input.class);

  private Aligner declaring(Input... inputs) {
    return Calls.of(
        Descriptor.builder("witness", "Test.").uses(inputs).build(),
        (problem, context) -> {
          seen.addAll(problem.inputs());
          return Alignment.builder(problem.knownPairs()).build();
        });
  }

  @Test
  void anAlignerGetsTheProblemAsItIs() {
    GraphAlign.using(declaring(Input.NODE_TYPES)).align(TYPED);
    assertThat(seen).containsAll(EnumSet.range(Input.DIRECTIONS, Input.NODE_SETS));
  }

  @Test
  void anAnswerOfAnotherSizeIsRefused() {
    Aligner careless = (problem, context) -> Alignment.builder(Mapping.identity(2)).build();
    assertThatThrownBy(() -> GraphAlign.using(careless).align(PROBLEM))
        .hasMessageContaining("invalid mapping, of 2 onto 2 nodes, for graphs of 3 and 3");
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
