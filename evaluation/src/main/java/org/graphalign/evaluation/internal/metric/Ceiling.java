package org.graphalign.evaluation.internal.metric;

import java.util.OptionalDouble;
import org.graphalign.api.Graph;
import org.graphalign.api.Outcome;
import org.graphalign.common.internal.ColorRefinement;

/**
 * The accuracy that a structural method can expect at best, since it can only guess among nodes
 * that look alike. It depends on the pair alone. Colour refinement may merge nodes that no symmetry
 * exchanges, as on a regular graph, and then this is no bound.
 */
public final class Ceiling extends BuiltInMetric {
  public Ceiling() {
    super(
        "ceiling",
        "The accuracy that the graphs' symmetries allow a method that sees structure alone.");
  }

  @Override
  public OptionalDouble measure(Outcome outcome) {
    if (outcome.truth().isEmpty()) {
      return OptionalDouble.empty();
    }
    int[] sourceClasses = classSizes(outcome.problem().source());
    int[] targetClasses = classSizes(outcome.problem().target());
    return TruePairs.mean(
        outcome,
        (source, partner) -> 1.0 / Math.max(sourceClasses[source], targetClasses[partner]));
  }

  private static int[] classSizes(Graph graph) {
    return ColorRefinement.classSizes(graph.offsets(), graph.adjacency());
  }
}
