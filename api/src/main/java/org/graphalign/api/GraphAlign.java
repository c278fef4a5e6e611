package org.graphalign.api;

import java.util.Arrays;
import java.util.Map;
import org.graphalign.api.internal.Screen;
import org.graphalign.api.internal.Seeds;
import org.graphalign.api.internal.TargetShuffle;

/**
 * The way in for a program that wants two graphs aligned. The aligner's module must be on the class
 * path. Instances are immutable.
 *
 * <pre>{@code
 * Map<String, Integer> partners = GraphAlign.using("cascade").align(first, second);
 * }</pre>
 *
 * <p>The target is shuffled before the aligner sees it, so the order of the vertices tells it
 * nothing.
 */
public final class GraphAlign {
  private final Aligner aligner;
  private final Context context;

  private GraphAlign(Aligner aligner, Context context) {
    this.aligner = aligner;
    this.context = context;
  }

  /** Chooses an aligner by its id, with its defaults. */
  public static GraphAlign using(String alignerId) {
    return using(alignerId, Map.of());
  }

  /**
   * Chooses an aligner by its id, with values for some of its parameters.
   *
   * @throws InputException if the id, a name or a value is wrong
   */
  public static GraphAlign using(String alignerId, Map<String, ?> parameters) {
    return using(Plugins.load().create(PluginKind.ALIGNER, alignerId, parameters));
  }

  /** Chooses an aligner that is already built. */
  public static GraphAlign using(Aligner aligner) {
    return new GraphAlign(Screen.aligner(aligner), Context.builder().build());
  }

  /** Returns a copy that runs a refiner, with its defaults, on the aligner's answer. */
  public GraphAlign refinedBy(String refinerId) {
    Refiner refiner = Plugins.load().create(PluginKind.REFINER, refinerId);
    return new GraphAlign(Screen.refined(aligner, refiner), context);
  }

  /** Returns a copy with another seed, thread budget or listeners. */
  public GraphAlign withContext(Context other) {
    return new GraphAlign(aligner, other);
  }

  /** Aligns two JGraphT graphs, and returns the partner of each source vertex that got one. */
  public <S, T> Map<S, T> align(org.jgrapht.Graph<S, ?> source, org.jgrapht.Graph<T, ?> target) {
    NamedGraph<S> namedSource = NamedGraph.fromJGraphT(source);
    NamedGraph<T> namedTarget = NamedGraph.fromJGraphT(target);
    return align(AlignmentProblem.of(namedSource.graph(), namedTarget.graph()))
        .mapping()
        .toMap(namedSource, namedTarget);
  }

  /**
   * Aligns a problem, which may have hints, and returns scores and candidates too.
   *
   * @throws InputException if the problem has node types, and the aligner or refiner cannot hold
   *     them
   */
  public Alignment align(AlignmentProblem problem) {
    TargetShuffle shuffle =
        new TargetShuffle(problem.target().nodeCount(), shuffleSeed(problem.target()));
    Alignment answer = shuffle.undo(aligner.align(shuffle.apply(problem), context));
    // An aligner that was built by hand has declared nothing, so only its answer can tell.
    if (problem.nodeType().isPresent() && Screen.mixedTypes(problem, answer.mapping()).length > 0) {
      throw new InputException(
          "the aligner paired nodes of different types. Leave out the node type, or choose a method that holds it.");
    }
    return answer;
  }

  /** The aligner holds the context, so this depends on the order that the shuffle hides as well. */
  private long shuffleSeed(Graph target) {
    return Seeds.mix(Seeds.mix(~context.seed()) ^ Arrays.hashCode(target.adjacency()));
  }
}
