package org.graphalign.api.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphPair;
import org.graphalign.api.InputException;
import org.graphalign.api.NoiseModel;
import org.graphalign.api.PluginKind;
import org.graphalign.api.internal.ConservedEdges;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** What every noise model must do. Extend it in a test, as {@link AlignerContract} shows. */
public abstract class NoiseModelContract {
  private static final double SOME = 0.3;

  private final Subject<NoiseModel> model;

  /** Tests the noise model with this id, with its defaults. */
  protected NoiseModelContract(String id) {
    this(id, Map.of());
  }

  /** Tests the noise model with this id, with these values for its parameters. */
  protected NoiseModelContract(String id, Map<String, ?> parameters) {
    model = new Subject<>(PluginKind.NOISE_MODEL, id, parameters);
  }

  private GraphPair apply(Graph graph, double level) {
    GraphPair pair = model.call((plugin, context) -> plugin.apply(graph, level, context));
    assertNotNull(pair, "the pair");
    return pair;
  }

  // GraphPair itself refuses a truth that does not fit its graphs.
  @TestFactory
  final Stream<DynamicTest> givesAValidPairOrRefuses() {
    return Subject.testEach(
        AwkwardProblems.graphs(model.descriptor()),
        graph -> List.of(SOME, 1.0).forEach(level -> assertValid(graph, level)));
  }

  private void assertValid(Graph graph, double level) {
    GraphPair pair;
    try {
      pair = apply(graph, level);
    } catch (InputException refused) {
      // Some noise is impossible, such as new edges in a clique.
      return;
    }
    assertTrue(pair.truth().isOneToOne(), "two nodes have one true partner");
    if (graph.hasArcs() && graph.arcs().isDirected()) {
      assertTrue(
          Stream.of(pair.source(), pair.target()).allMatch(copy -> copy.arcs().isDirected()),
          "the copies of a directed graph are not directed");
    }
  }

  @Test
  final void changesNothingAtLevelZero() {
    Graph graph = AwkwardProblems.ordinaryFor(model.descriptor());
    assertTrue(
        isExact(apply(graph, 0), graph), "the truth does not lay two whole copies on each other");
  }

  @Test
  final void givesTheSameNoiseForTheSameSeed() {
    Graph graph = AwkwardProblems.ordinaryFor(model.descriptor());
    GraphPair first = apply(graph, SOME);
    GraphPair second = apply(graph, SOME);
    assertFalse(
        isExact(first, graph) && first.source().equals(first.target()),
        "an ordinary graph got no noise");
    assertEquals(
        List.of(first.source(), first.target(), first.truth()),
        List.of(second.source(), second.target(), second.truth()),
        "all randomness must come from the context's seed");
  }

  private static boolean isExact(GraphPair pair, Graph graph) {
    return pair.truth().matchedCount() == graph.nodeCount()
        && pair.source().edgeCount() == graph.edgeCount()
        && pair.target().edgeCount() == graph.edgeCount()
        && ConservedEdges.count(pair.source(), pair.target(), pair.truth().toArray())
            == graph.edgeCount();
  }
}
