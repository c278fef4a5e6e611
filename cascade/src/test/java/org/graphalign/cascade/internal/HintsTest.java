package org.graphalign.cascade.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Attribute;
import org.graphalign.api.Candidates;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A tree with lost edges leaves most nodes in doubt, so each kind of hint has much to add. */
class HintsTest {
  private static final int NODES = 300;

  private final SplittableRandom random = new SplittableRandom(7);
  private final Graph source = Samples.scaleFree(NODES, 1, 1);
  private final Graph target = Samples.thinned(source, 0.1, 2);

  private static double accuracy(AlignmentProblem problem) {
    return Samples.accuracy(Samples.align(problem));
  }

  private void assertHelps(AlignmentProblem hinted, double gain) {
    assertThat(accuracy(hinted))
        .isGreaterThan(accuracy(AlignmentProblem.of(source, target)) + gain);
  }

  private AlignmentProblem with(Attribute ours, Attribute theirs) {
    return AlignmentProblem.of(
        source.withNodeAttributes(List.of(ours)), target.withNodeAttributes(List.of(theirs)));
  }

  @Test
  void categoriesWithErrorsAndGapsHelp() {
    List<String> ours = random.ints(NODES, 0, 10).mapToObj(code -> "c" + code).toList();
    List<String> theirs = new ArrayList<>(ours);
    theirs.replaceAll(
        label ->
            random.nextInt(20) == 0
                ? null
                : random.nextInt(20) == 0 ? "c" + random.nextInt(10) : label);
    assertHelps(
        with(Attribute.categorical("kind", ours), Attribute.categorical("kind", theirs)), 0.15);
  }

  @Test
  void noisyNumbersHelp() {
    double[] ours = random.doubles(NODES).toArray();
    double[] theirs =
        Arrays.stream(ours).map(value -> value + 0.02 * random.nextGaussian()).toArray();
    assertHelps(with(Attribute.numeric("size", ours), Attribute.numeric("size", theirs)), 0.15);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1000})
  void weightsHelpInAnyUnit(double unit) {
    Graph.Builder ours = Graph.builder(NODES);
    Graph.Builder theirs = Graph.builder(NODES);
    source.forEachEdge(
        (u, v, edge) -> {
          double weight = 1 + random.nextDouble();
          ours.addEdge(u, v, weight);
          theirs.addEdge(u, v, target.hasEdge(u, v) ? unit * weight : 0);
        });
    assertHelps(AlignmentProblem.of(ours.build(), theirs.build()), 0.15);
  }

  @Test
  void aPriorThatOftenHoldsThePartnerHelps() {
    Candidates.Builder prior = Candidates.builder(NODES, NODES);
    for (int node = 0; node < NODES; node++) {
      prior.add(node, random.nextInt(5) == 0 ? random.nextInt(NODES) : node, random.nextDouble());
      for (int decoy = 0; decoy < 4; decoy++) {
        prior.add(node, random.nextInt(NODES), random.nextDouble());
      }
    }
    assertHelps(AlignmentProblem.builder(source, target).prior(prior.build()).build(), 0.15);
  }

  @Test
  void knownPairsStayAndSettleTheRest() {
    Graph ring = Samples.ring(NODES, () -> 1);
    Mapping known =
        Mapping.of(
            IntStream.range(0, NODES).map(node -> node < 3 ? node : Mapping.NONE).toArray(), NODES);
    Alignment alignment =
        Samples.align(AlignmentProblem.builder(ring, ring).knownPairs(known).build());
    assertThat(accuracy(AlignmentProblem.of(ring, ring))).isLessThan(0.1);
    assertThat(Samples.accuracy(alignment)).isEqualTo(1);
    assertThat(alignment.score(0)).isEqualTo(1);
    assertThat(alignment.score(NODES / 2)).isGreaterThan(0.9);
  }

  @Test
  void aKnownPairStaysEvenIfTheEdgesDisagree() {
    Graph graph = Samples.scaleFree(NODES, 4, 1);
    Mapping known =
        Mapping.of(
            IntStream.range(0, NODES).map(node -> node == 200 ? 250 : Mapping.NONE).toArray(),
            NODES);
    assertThat(
            Samples.align(AlignmentProblem.builder(graph, graph).knownPairs(known).build())
                .partner(200))
        .isEqualTo(250);
  }

  @Test
  void aMisleadingPriorIsOverruled() {
    Graph graph = Samples.scaleFree(NODES, 3, 1);
    Candidates.Builder prior = Candidates.builder(NODES, NODES);
    IntStream.range(0, NODES).forEach(node -> prior.add(node, (node + 1) % NODES, 1));
    assertThat(
            accuracy(
                AlignmentProblem.builder(graph, Samples.thinned(graph, 0.1, 1))
                    .prior(prior.build())
                    .build()))
        .isGreaterThan(0.97);
  }

  @Test
  void saysHowFarItBelievedEachAttribute() {
    Graph graph = Samples.scaleFree(NODES, 4, 1);
    List<String> kept = random.ints(NODES, 0, 30).mapToObj(code -> "c" + code).toList();
    List<String> reversed =
        IntStream.range(0, NODES).mapToObj(node -> kept.get(NODES - 1 - node)).toList();
    List<String> half =
        IntStream.range(0, NODES)
            .mapToObj(node -> (node % 2 == 0 ? kept : reversed).get(node))
            .toList();
    Alignment alignment =
        Samples.align(
            AlignmentProblem.of(
                graph.withNodeAttributes(
                    List.of(
                        Attribute.categorical("good", kept),
                        Attribute.categorical("half", kept),
                        Attribute.categorical("noise", kept))),
                Samples.thinned(graph, 0.1, 1)
                    .withNodeAttributes(
                        List.of(
                            Attribute.categorical("good", kept),
                            Attribute.categorical("half", half),
                            Attribute.categorical("noise", reversed)))));
    assertThat(alignment.diagnostics().get("belief in attribute 'good'")).isGreaterThan(0.95);
    assertThat(alignment.diagnostics().get("belief in attribute 'half'")).isBetween(0.4, 0.6);
    assertThat(alignment.diagnostics().get("belief in attribute 'noise'")).isLessThan(0.05);
  }
}
