package org.graphalign.evaluation.internal.noise;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.graphalign.api.Arcs;
import org.graphalign.api.Attribute;
import org.graphalign.api.Graph;
import org.graphalign.api.SetAttribute;
import org.junit.jupiter.api.Test;

class GiveawayTest {
  private static final Optional<String> NO_TYPE = Optional.empty();
  private static final Attribute KIND = Attribute.categorical("kind", List.of("a", "a", "b"));
  private static final Arcs WEIGHED =
      Arcs.builder()
          .directed(true)
          .add(0, 1, "p", -2.5)
          .add(0, 1, "p", 3)
          .add(0, 1, "p", 4)
          .add(0, 1, "q", 5)
          .add(2, 1, "p", 0.5)
          .add(2, 2, "p", 7)
          .build();
  private static final Arcs SIGNED =
      Arcs.builder()
          .directed(true)
          .add(0, 1, "p", -1)
          .add(0, 1, "p", 1)
          .add(0, 1, "q", 1)
          .add(2, 1, "p", 1)
          .add(2, 2, "p", 1)
          .build();

  private static Graph labelled(Arcs arcs) {
    return Graph.of(3, arcs)
        .withNodeAttributes(List.of(KIND, Attribute.categorical("id", List.of("x", "y", "z"))))
        .withNodeSets(
            List.of(SetAttribute.of("go", List.of(List.of("u"), List.of("v"), List.of("w")))))
        .withEdgeAttributes(List.of(Attribute.categorical("year", List.of("1999", "2001"))));
  }

  @Test
  void directionTypesSignsLoopsAndTheNodeTypeAloneStay() {
    assertThat(Giveaway.keepOnly(List.of(), labelled(WEIGHED), Optional.of("kind")))
        .isEqualTo(Graph.of(3, SIGNED).withNodeAttributes(List.of(KIND)));
  }

  @Test
  void eachIsKeptByItself() {
    Graph whole = labelled(WEIGHED);
    assertThat(Giveaway.keepOnly(List.of("weights"), whole, NO_TYPE))
        .isEqualTo(Graph.of(3, WEIGHED));
    assertThat(Giveaway.keepOnly(List.of("attributes"), whole, NO_TYPE))
        .isEqualTo(labelled(SIGNED));
    assertThat(Giveaway.keepOnly(Giveaway.WORDS, whole, NO_TYPE)).isEqualTo(whole);
  }

  @Test
  void signsAndTheNodeTypeAreNone() {
    Graph typed = Graph.of(3, SIGNED).withNodeAttributes(List.of(KIND));
    assertThat(Giveaway.in(typed, Optional.of("kind"))).isEmpty();
    assertThat(Giveaway.in(typed, NO_TYPE)).containsExactly("attributes");
  }

  @Test
  void aWeightCountsWhereTheSimpleViewHidesIt() {
    Graph plain = Graph.builder(2).addEdge(0, 1).build();
    Graph repeated = Graph.of(2, Arcs.builder().add(0, 1).add(0, 1).build());
    Graph looped = Graph.of(2, Arcs.builder().add(0, 1).add(1, 1, "", 9).build());

    assertThat(Giveaway.keepOnly(List.of(), repeated, NO_TYPE)).isEqualTo(plain);
    assertThat(Giveaway.in(looped, NO_TYPE)).containsExactly("weights");
    assertThat(Giveaway.in(plain, NO_TYPE)).isEmpty();
  }
}
