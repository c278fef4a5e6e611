package org.graphalign.api.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Set;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Generator;
import org.graphalign.api.GeneratorProvider;
import org.graphalign.api.Graph;
import org.graphalign.api.PluginKind;
import org.graphalign.api.ProblemSize;
import org.junit.jupiter.api.Test;

/** What every generator must do. Extend it in a test, as {@link AlignerContract} shows. */
public abstract class GeneratorContract {
  private final Subject<Generator> generator;

  /** Tests the generator with this id, with its defaults. */
  protected GeneratorContract(String id) {
    this(id, Map.of());
  }

  /** Tests the generator with this id, with these values for its parameters. */
  protected GeneratorContract(String id, Map<String, ?> parameters) {
    generator = new Subject<>(PluginKind.GENERATOR, id, parameters);
  }

  private Graph generate() {
    Graph graph = generator.call(Generator::generate);
    assertNotNull(graph, "the graph");
    return graph;
  }

  @Test
  final void givesBareEdges() {
    Graph graph = generate();
    assertEquals(
        Set.of(),
        AlignmentProblem.of(graph, graph).inputs(),
        "what the graph has beside its edges");
  }

  @Test
  final void givesAboutTheSizeThatItPromises() {
    ProblemSize promised = ((GeneratorProvider) generator.provider()).size(generator.parameters());
    Graph graph = generate();
    assertNear(promised.sourceNodes(), graph.nodeCount(), "source nodes");
    assertNear(promised.targetNodes(), graph.nodeCount(), "target nodes");
    assertNear(promised.sourceEdges(), graph.edgeCount(), "source edges");
    assertNear(promised.targetEdges(), graph.edgeCount(), "target edges");
  }

  private static void assertNear(long promised, long drawn, String what) {
    assertTrue(
        promised <= 2 * drawn && drawn <= 2 * promised,
        promised + " " + what + " were promised, which is not within a factor of two of " + drawn);
  }

  @Test
  final void givesTheSameGraphForTheSameSeed() {
    assertEquals(generate(), generate(), "all randomness must come from the context's seed");
  }
}
