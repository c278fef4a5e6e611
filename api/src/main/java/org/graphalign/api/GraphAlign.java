package org.graphalign.api;

import java.util.Arrays;
import java.util.Map;
import org.graphalign.api.internal.Calls;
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
    Plugins plugins = Plugins.load();
    Aligner aligner = plugins.create(PluginKind.ALIGNER, alignerId, parameters);
    Descriptor declared = plugins.provider(PluginKind.ALIGNER, alignerId).descriptor();
    return new GraphAlign(Calls.of(declared, aligner), Context.builder().build());
  }

  /** Chooses an aligner that is already built. It gets each problem as it is. */
  public static GraphAlign using(Aligner aligner) {
    return new GraphAlign(Calls.of(aligner), Context.builder().build());
  }

  /** Returns a copy that runs a refiner, with its defaults, on the aligner's answer. */
  public GraphAlign refinedBy(String refinerId) {
    Plugins plugins = Plugins.load();
    Refiner refiner = plugins.create(PluginKind.REFINER, refinerId);
    Descriptor declared = plugins.provider(PluginKind.REFINER, refinerId).descriptor();
    return new GraphAlign(Calls.refined(aligner, declared, refiner), context);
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
    return shuffle.undo(aligner.align(shuffle.apply(problem), context));
  }

  /** The aligner holds the context, so this depends on the order that the shuffle hides as well. */
  private long shuffleSeed(Graph target) {
    return Seeds.mix(Seeds.mix(~context.seed()) ^ Arrays.hashCode(target.adjacency()));
  }
}
