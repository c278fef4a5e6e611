package org.graphalign.evaluation.internal.noise;

import java.util.Set;
import java.util.stream.Collectors;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphPair;
import org.graphalign.api.Input;
import org.graphalign.api.NoiseModel;
import org.graphalign.api.internal.Inputs;

/** Calls a noise model, which may have been written before graphs had arcs. */
public final class NoisyCopies {
  private NoisyCopies() {}

  /**
   * Returns the model's pair. If it lost the arcs of one graph, the other's go too, with a notice.
   */
  public static GraphPair make(
      NoiseModel model, Descriptor declared, Graph graph, double level, Context context) {
    GraphPair pair = model.apply(graph, level, context.toBuilder().build());
    if (!graph.hasArcs()
        || Inputs.usesArcs(declared)
        || (pair.source().hasArcs() && pair.target().hasArcs())) {
      return pair;
    }
    Set<Input> lost =
        AlignmentProblem.of(graph, graph).inputs().stream()
            .filter(Inputs.OF_ARCS::contains)
            .collect(Collectors.toSet());
    context.notice(
        "the noise model "
            + declared.id()
            + " does not keep the "
            + (lost.isEmpty() ? Input.EDGE_TYPES.label() : Inputs.words(lost))
            + ", so both graphs of its pairs are simple and undirected.");
    return GraphPair.of(pair.source().withoutArcs(), pair.target().withoutArcs(), pair.truth());
  }
}
