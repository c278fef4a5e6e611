package org.graphalign.extra.internal.sana;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.Map;
import java.util.SplittableRandom;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.InputException;
import org.graphalign.api.Mapping;
import org.graphalign.api.contract.AlignerContract;
import org.graphalign.extra.internal.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SanaTest extends AlignerContract {
  private static final Context CONTEXT = Context.builder().build();

  SanaTest() {
    super("sana", Map.of("moves", 10_000));
  }

  private static AlignmentProblem problem(int sources, int targets, int density) {
    SplittableRandom random = new SplittableRandom(3);
    Candidates.Builder prior = Candidates.builder(sources, targets).add(0, 0, 5);
    for (int k = 0; k < 3 * sources; k++) {
      prior.add(random.nextInt(sources), random.nextInt(targets), random.nextDouble(5));
    }
    return AlignmentProblem.builder(
            Samples.random(sources, density * sources, false, 1),
            Samples.random(targets, density * targets, false, 2))
        .prior(prior.build())
        .build();
  }

  /** Half of S3, with 0.3 of edge correctness and 0.2 of the mean prior, counted afresh. */
  private static double plainScore(AlignmentProblem problem, int[] partners) {
    Graph source = problem.source();
    Graph target = problem.target();
    Candidates prior = problem.prior().orElseThrow();
    double both = 0;
    double either = 0;
    double priors = 0;
    for (int u = 0; u < partners.length; u++) {
      for (int v = 0; v < u && partners[u] >= 0; v++) {
        if (partners[v] >= 0) {
          both += source.hasEdge(u, v) && target.hasEdge(partners[u], partners[v]) ? 1 : 0;
          either += source.hasEdge(u, v) || target.hasEdge(partners[u], partners[v]) ? 1 : 0;
        }
      }
      for (int rank = 0; rank < prior.count(u); rank++) {
        priors += prior.target(u, rank) == partners[u] ? prior.score(u, rank) / 5 : 0;
      }
    }
    Graph smaller = source.nodeCount() <= target.nodeCount() ? source : target;
    return 0.5 * both / either
        + 0.3 * both / smaller.edgeCount()
        + 0.2 * priors / smaller.nodeCount();
  }

  @ParameterizedTest
  @CsvSource({"30, 30, 2", "30, 70, 8", "70, 30, 3", "64, 64, 12"})
  void runningScoreStaysThatOfTheMapping(int sources, int targets, int density) {
    AlignmentProblem problem = problem(sources, targets, density);
    Instance instance = new Instance(problem, true);
    Annealer annealer =
        new Annealer(instance, new Objective(0.5, 0.3, 0.2), new SplittableRandom(0), CONTEXT);
    for (double temperature : new double[] {1, 1e-2, 1e-3, 1e-5}) {
      annealer.run(5000, temperature, loss -> {});
      Mapping mapping = instance.mapping(annealer.placement());
      assertThat(mapping.isOneToOne()).isTrue();
      assertThat(annealer.score()).isCloseTo(plainScore(problem, mapping.toArray()), within(1e-12));
    }
  }

  /** Metropolis's rule visits each map in proportion to {@code exp(score / temperature)}. */
  @Test
  void visitsTheMapsAsBoltzmannSays() {
    AlignmentProblem problem = problem(3, 5, 2);
    Instance instance = new Instance(problem, true);
    Annealer annealer =
        new Annealer(instance, new Objective(0.5, 0.3, 0.2), new SplittableRandom(0), CONTEXT);
    Map<Mapping, Double> visits = new HashMap<>();
    for (int move = 0; move < 300_000; move++) {
      annealer.run(1, 0.3, loss -> {});
      visits.merge(instance.mapping(annealer.placement()), 1 / 300_000.0, Double::sum);
    }
    Map<Mapping, Double> weights = new HashMap<>();
    visits
        .keySet()
        .forEach(map -> weights.put(map, Math.exp(plainScore(problem, map.toArray()) / 0.3)));
    double total = weights.values().stream().mapToDouble(Double::doubleValue).sum();
    assertThat(visits).hasSize(5 * 4 * 3);
    visits.forEach(
        (map, share) -> assertThat(share * total / weights.get(map)).isCloseTo(1, within(0.15)));
  }

  @Test
  void alignsANoisyCopy() {
    Graph graph = Samples.random(30, 100, false, 1);
    AlignmentProblem problem =
        AlignmentProblem.of(graph, graph.retainEdges(edge -> edge % 20 != 0));
    assertThat(Samples.accuracy(GraphAlign.using("sana").align(problem))).isEqualTo(1);
  }

  @Test
  void saysThatAPriorWithoutAWeightIsIgnored() {
    assertThat(Samples.notices(GraphAlign.using("sana", Map.of("moves", 1)), problem(3, 5, 2)))
        .singleElement()
        .asString()
        .contains("prior-weight");
  }

  @Test
  void refusesAnObjectiveWithoutTerms() {
    GraphAlign sana = GraphAlign.using("sana", Map.of("s3-weight", 0, "prior-weight", 1));
    assertThatThrownBy(() -> sana.align(Samples.noisyCopy()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nothing to maximise");
  }
}
