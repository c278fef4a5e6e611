package org.graphalign.api.contract;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.Mapping;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.internal.TypeRule;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/**
 * What every aligner must do. Extend it in a test, and name the aligner:
 *
 * <pre>{@code
 * class MyAlignerTest extends AlignerContract {
 *   MyAlignerTest() {
 *     super("my-aligner");
 *   }
 * }
 * }</pre>
 *
 * <p>The aligner is found and built as it is for users, so this tests its service file too.
 */
public abstract class AlignerContract {
  private static final Duration HANG = Duration.ofMinutes(2);

  private final Supplier<Aligner> aligner;
  private final Supplier<Descriptor> declaration;

  /** Tests the aligner with this id, with its defaults. */
  protected AlignerContract(String id) {
    this(id, Map.of());
  }

  /** Tests the aligner with this id, with these values for its parameters. */
  protected AlignerContract(String id, Map<String, ?> parameters) {
    this(PluginKind.ALIGNER, id, () -> Plugins.load().create(PluginKind.ALIGNER, id, parameters));
  }

  AlignerContract(PluginKind<?> kind, String id, Supplier<Aligner> aligner) {
    this.aligner = aligner;
    declaration = () -> Plugins.load().provider(kind, id).descriptor();
  }

  private Alignment align(AlignmentProblem problem) {
    Context context = Context.builder().seed(1).threads(2).candidateCount(3).build();
    return assertTimeoutPreemptively(HANG, () -> aligner.get().align(problem, context));
  }

  // Alignment itself refuses NaN and nodes out of range.
  @TestFactory
  final Stream<DynamicTest> givesAValidMapping() {
    return AwkwardProblems.all(declaration.get()).entrySet().stream()
        .map(named -> DynamicTest.dynamicTest(named.getKey(), () -> assertValid(named.getValue())));
  }

  private void assertValid(AlignmentProblem problem) {
    Alignment alignment = align(problem);
    assertNotNull(alignment, "the alignment");
    assertEquals(problem.source().nodeCount(), alignment.mapping().sourceCount(), "source nodes");
    assertEquals(problem.target().nodeCount(), alignment.mapping().targetCount(), "target nodes");
    assertEquals(
        0, TypeRule.brokenBy(problem, alignment.mapping()).length, "pairs that mix node types");
  }

  @Test
  final void givesTheSameMappingForTheSameSeed() {
    Mapping first = align(AwkwardProblems.ordinary()).mapping();
    assertTrue(first.matchedCount() > 0, "no node of an ordinary graph was matched");
    assertEquals(
        first,
        align(AwkwardProblems.ordinary()).mapping(),
        "all randomness must come from the context's seed");
  }

  @Test
  final void scoresNearChanceWhenAllNodesLookAlike() {
    Graph triangles = AwkwardProblems.triangles(100);
    Mapping mapping =
        GraphAlign.using((problem, context) -> align(problem))
            .align(AlignmentProblem.of(triangles, triangles))
            .mapping();
    long hits =
        IntStream.range(0, triangles.nodeCount())
            .filter(node -> mapping.partner(node) == node)
            .count();
    assertTrue(hits <= 15, hits + " of 300 nodes that look alike were told apart; chance is 1");
  }
}
