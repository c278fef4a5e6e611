package org.graphalign.cone.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Attribute;
import org.graphalign.api.Graph;
import org.graphalign.cone.Spaces;
import org.graphalign.numerics.internal.Vectors;
import org.junit.jupiter.api.Test;

class AttributesTest {
  private static Spaces of(Graph bare, Attribute... columns) {
    Graph graph = bare.withNodeAttributes(List.of(columns));
    return Attributes.of(AlignmentProblem.of(graph, graph), 1, 7);
  }

  private static double similarity(Spaces vectors, int source, int target) {
    return Vectors.dot(vectors.source().row(source), vectors.target().row(target));
  }

  @Test
  void theNeighboursCountHalfAndAGapNothing() {
    Graph edges = Graph.builder(6).addEdge(0, 1).addEdge(2, 3).addEdge(4, 5).build();
    Spaces vectors =
        of(edges, Attribute.categorical("kind", Arrays.asList("a", "b", "a", "c", null, "b")));
    assertThat(IntStream.range(0, 6).mapToDouble(j -> similarity(vectors, 0, j)).toArray())
        .containsExactly(new double[] {1.5, 0, 1, 0, 0.5, 0}, within(1e-6));
  }

  @Test
  void aColumnsUnitDoesNotMatterAndALoneNumberHasMoreThanASign() {
    Graph bare = Graph.builder(3).build();
    Attribute age = Attribute.numeric("age", 20, 40, 90);
    assertThat(of(bare, age, Attribute.numeric("height", 1.5, 2, Double.NaN)).source().toArray())
        .containsExactly(
            of(bare, age, Attribute.numeric("height", 150, 200, Double.NaN)).source().toArray(),
            within(1e-6f));
    Spaces lone = of(bare, age);
    assertThat(similarity(lone, 0, 1)).isBetween(similarity(lone, 0, 2) + 0.1, 0.99);
  }

  @Test
  void manyCategoriesTakeFewCoordinatesAndStayApart() {
    List<String> names = IntStream.range(0, 1000).mapToObj(k -> "n" + k).toList();
    Spaces vectors = of(Graph.builder(1000).build(), Attribute.categorical("name", names));
    assertThat(vectors.source().columns()).isEqualTo(256);
    assertThat(similarity(vectors, 0, 0)).isCloseTo(1, within(1e-6));
    assertThat(IntStream.range(1, 1000)).allMatch(j -> Math.abs(similarity(vectors, 0, j)) < 0.4);
  }
}
