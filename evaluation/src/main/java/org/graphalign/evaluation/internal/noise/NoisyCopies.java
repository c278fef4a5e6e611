package org.graphalign.evaluation.internal.noise;

import java.util.Set;
import java.util.stream.Collectors;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphPair;
import org.graphalign.api.Input;
import org.graphalign.api.InputException;
import org.graphalign.api.NoiseModel;
import org.graphalign.api.internal.Inputs;

/** Calls a noise model, and checks that its pair has what the graph had. */
public final class NoisyCopies {
  private NoisyCopies() {}

  /**
   * Returns the model's pair.
   *
   * @throws InputException if it lost the graph's arcs, which would make the pair another problem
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
    throw new InputException(
        "the noise model %s does not keep the graph's %s. Choose another model, or read the graph as simple and undirected, with 'simple: yes' or --simple."
            .formatted(
                declared.id(), lost.isEmpty() ? Input.EDGE_TYPES.label() : Inputs.words(lost)));
  }
}
