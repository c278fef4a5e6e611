package org.graphalign.evaluation.internal.generate;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.GeneratorProvider;
import org.graphalign.api.Graph;
import org.graphalign.api.Input;
import org.graphalign.api.InputException;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.ProblemSize;
import org.graphalign.api.internal.Inputs;

/** Calls the installed generators, and checks their graphs. */
public record Generators(Plugins plugins) {
  public List<String> ids() {
    return plugins.providers(PluginKind.GENERATOR).stream()
        .map(provider -> provider.descriptor().id())
        .toList();
  }

  /**
   * Returns the size of the graph aligned with itself.
   *
   * @throws InputException if the id or the parameters are wrong
   */
  public ProblemSize size(String id, Map<String, ?> given) {
    return ((GeneratorProvider) plugins.provider(PluginKind.GENERATOR, id))
        .size(plugins.parameters(PluginKind.GENERATOR, id, given));
  }

  /**
   * Draws the graph.
   *
   * @throws InputException if it has more than bare edges, which no plan has allowed for
   */
  public Graph generate(String id, Map<String, ?> given, Context context) {
    size(id, given);
    Graph graph = plugins.create(PluginKind.GENERATOR, id, given).generate(context);
    Set<Input> extras = AlignmentProblem.of(graph, graph).inputs();
    if (!extras.isEmpty()) {
      throw new InputException(
          "the generator %s gave a graph with %s, and may give bare edges only. Leave those out, or give the graph as a file."
              .formatted(id, Inputs.words(extras)));
    }
    return graph;
  }
}
