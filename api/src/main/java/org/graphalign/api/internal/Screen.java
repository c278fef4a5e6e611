package org.graphalign.api.internal;

import com.google.common.collect.MapMaker;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphalign.api.Aligner;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Graph;
import org.graphalign.api.Input;
import org.graphalign.api.InputException;
import org.graphalign.api.Mapping;
import org.graphalign.api.Metric;
import org.graphalign.api.Outcome;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.Refiner;
import org.jspecify.annotations.Nullable;

/**
 * Stands between a problem and a plugin, and keeps back the inputs that the plugin does not
 * declare. So one that was written before an input existed never meets it. The inputs of the first
 * release are shown to all. Each call gets a fresh stream of random numbers.
 */
public final class Screen {
  // Programs cast what Plugins builds to its own class, so it cannot be wrapped there.
  private static final Map<Object, Descriptor> DECLARATIONS = new MapMaker().weakKeys().makeMap();

  private Screen() {}

  /**
   * Notes what a plugin declared. An object that was built by hand declares nothing, and sees all.
   */
  public static <T> T declared(T plugin, Descriptor descriptor) {
    DECLARATIONS.put(plugin, descriptor);
    return plugin;
  }

  public static Aligner aligner(Aligner aligner) {
    Descriptor declared = DECLARATIONS.get(aligner);
    return (problem, context) ->
        aligner.align(posed(problem, declared), context.toBuilder().build());
  }

  public static Refiner refiner(Refiner refiner) {
    Descriptor declared = DECLARATIONS.get(refiner);
    return (problem, start, context) ->
        refiner.refine(posed(problem, declared), start, context.toBuilder().build());
  }

  /** Returns the two as one aligner, each behind its screen. The refiner gets a seed of its own. */
  public static Aligner refined(Aligner aligner, Refiner refiner) {
    Aligner first = aligner(aligner);
    Refiner then = refiner(refiner);
    return (problem, context) ->
        then.refine(problem, first.align(problem, context), context.derive("refine"));
  }

  public static OptionalDouble measure(Metric metric, Outcome outcome) {
    Descriptor declared = DECLARATIONS.get(metric);
    return metric.measure(
        declared == null ? outcome : outcome.withProblem(shown(outcome.problem(), declared)));
  }

  /** Refuses an aligner or refiner that could mix node types, and names those that would not. */
  public static void requireNodeTypes(Plugins plugins, PluginKind<?> kind, String id) {
    requireNodeTypes(
        plugins.provider(kind, id).descriptor(),
        Inputs.thoseThatCan(Set.of(Input.NODE_TYPES), plugins, kind));
  }

  private static void requireNodeTypes(Descriptor plugin, String others) {
    if (!plugin.inputs().contains(Input.NODE_TYPES)) {
      throw new InputException(
          plugin.id()
              + " cannot keep its pairs within a node type. Leave out the node type, or choose a method that can."
              + others);
    }
  }

  /** Returns the source nodes whose partners are of another type. */
  public static int[] mixedTypes(AlignmentProblem problem, Mapping pairs) {
    int[] sourceTypes = problem.sourceTypes();
    int[] targetTypes = problem.targetTypes();
    return IntStream.range(0, sourceTypes.length)
        .filter(
            node ->
                pairs.partner(node) != Mapping.NONE
                    && sourceTypes[node] != targetTypes[pairs.partner(node)])
        .toArray();
  }

  private static AlignmentProblem posed(AlignmentProblem problem, @Nullable Descriptor plugin) {
    if (plugin == null) {
      return problem;
    } else if (problem.nodeType().isPresent()) {
      requireNodeTypes(plugin, "");
    }
    return shown(problem, plugin);
  }

  private static AlignmentProblem shown(AlignmentProblem problem, Descriptor plugin) {
    Set<Input> uses = plugin.inputs();
    AlignmentProblem.Builder shown =
        AlignmentProblem.builder(shown(problem.source(), plugin), shown(problem.target(), plugin))
            .knownPairs(problem.knownPairs());
    problem.prior().ifPresent(shown::prior);
    problem
        .sourceEmbedding()
        .ifPresent(source -> shown.embeddings(source, problem.targetEmbedding().orElseThrow()));
    problem.between().filter(arcs -> uses.contains(Input.EDGES_BETWEEN)).ifPresent(shown::between);
    problem.nodeType().filter(name -> uses.contains(Input.NODE_TYPES)).ifPresent(shown::nodeType);
    return shown.build();
  }

  private static Graph shown(Graph graph, Descriptor plugin) {
    Graph shown = Inputs.usesArcs(plugin) ? graph : graph.withoutArcs();
    return plugin.inputs().contains(Input.NODE_SETS) ? shown : shown.withNodeSets(List.of());
  }
}
