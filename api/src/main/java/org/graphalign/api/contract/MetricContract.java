package org.graphalign.api.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Candidates;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.Metric;
import org.graphalign.api.MetricProvider;
import org.graphalign.api.Outcome;
import org.graphalign.api.PluginKind;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What every metric must do. Extend it in a test, as {@link AlignerContract} shows. */
public abstract class MetricContract {
  private final Subject<Metric> metric;

  /** Tests the metric with this id, with its defaults. */
  protected MetricContract(String id) {
    this(id, Map.of());
  }

  /** Tests the metric with this id, with these values for its parameters. */
  protected MetricContract(String id, Map<String, ?> parameters) {
    metric = new Subject<>(PluginKind.METRIC, id, parameters);
  }

  private OptionalDouble measure(Outcome outcome) {
    return measure(List.of(outcome)).get(0);
  }

  /** Measures them with one instance, as an experiment does. */
  private List<OptionalDouble> measure(List<Outcome> outcomes) {
    return metric.call(
        (plugin, context) ->
            outcomes.stream().map(outcome -> finite(plugin.measure(outcome))).toList());
  }

  private static OptionalDouble finite(OptionalDouble value) {
    assertNotNull(value, "the value");
    assertTrue(
        value.stream().allMatch(Double::isFinite),
        "got " + value + "; give nothing where it is undefined");
    return value;
  }

  @TestFactory
  final Stream<DynamicTest> givesAFiniteValueOrNone() {
    return Subject.testEach(
        AwkwardProblems.all(metric.descriptor()),
        problem -> {
          Mapping none = Mapping.empty(problem.source().nodeCount(), problem.target().nodeCount());
          for (Mapping answer : List.of(none, AwkwardProblems.guess(problem))) {
            Outcome bare = Outcome.of(problem, Alignment.builder(answer).build());
            measure(List.of(bare, bare.withTruth(none), withEverything(problem, answer)));
          }
        });
  }

  @Test
  final void neverPrefersAGuessToTheTruth() {
    AlignmentProblem problem = exactCopies();
    OptionalDouble right = measure(withEverything(problem, truth(problem)));
    OptionalDouble wrong = measure(withEverything(problem, AwkwardProblems.guess(problem)));
    assertTrue(
        right.isPresent() || !problem.inputs().containsAll(metric.descriptor().inputs()),
        "the true mapping of an ordinary pair has no value");
    double gain =
        right.isPresent() && wrong.isPresent() ? right.getAsDouble() - wrong.getAsDouble() : 0;
    assertTrue(
        ((MetricProvider) metric.provider()).higherIsBetter() ? gain >= 0 : gain <= 0,
        "the truth got "
            + right
            + " and a guess "
            + wrong
            + "; check the provider's higherIsBetter");
  }

  @Test
  final void givesTheSameValueEachTime() {
    Outcome outcome = withEverything(exactCopies(), AwkwardProblems.guess(exactCopies()));
    assertEquals(
        measure(outcome), measure(outcome), "a metric has no seed, so it must not be random");
  }

  private AlignmentProblem exactCopies() {
    Graph graph = AwkwardProblems.ordinaryFor(metric.descriptor());
    return AlignmentProblem.of(graph, graph);
  }

  private static Mapping truth(AlignmentProblem problem) {
    int targets = problem.target().nodeCount();
    return Mapping.of(
        IntStream.range(0, problem.source().nodeCount())
            .map(node -> node < targets ? node : Mapping.NONE)
            .toArray(),
        targets);
  }

  /** Returns a sure answer with its candidates, the truth, and annotations. */
  private static Outcome withEverything(AlignmentProblem problem, Mapping answer) {
    double[] sure = new double[answer.sourceCount()];
    Candidates.Builder candidates = Candidates.builder(answer.sourceCount(), answer.targetCount());
    for (int node = 0; node < sure.length; node++) {
      if (answer.partner(node) != Mapping.NONE) {
        sure[node] = 1;
        candidates.add(node, answer.partner(node), 1);
      }
    }
    return Outcome.of(
            problem,
            Alignment.builder(answer).probabilities(sure).candidates(candidates.build()).build())
        .withTruth(truth(problem))
        .withAnnotations(
            AwkwardProblems.sets(answer.sourceCount(), 4, ""),
            AwkwardProblems.sets(answer.targetCount(), 4, ""));
  }
}
