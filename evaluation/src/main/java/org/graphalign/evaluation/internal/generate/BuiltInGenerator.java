package org.graphalign.evaluation.internal.generate;

import org.graphalign.api.Descriptor;
import org.graphalign.api.Graph;
import org.graphalign.api.InputException;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;

/** A random graph model, whose parameters are the keys of a dataset in a config. */
public interface GraphGenerator {
  /** The size of the graph, which every model takes. */
  Parameter<Integer> NODES =
      Parameter.integer("nodes", 1000, "The number of nodes.").atLeast(1).atMost(100_000_000);

  Descriptor descriptor();

  /**
   * Returns the size of the graph aligned with itself, without making it.
   *
   * @throws InputException if the parameters do not go together
   */
  ProblemSize size(Parameters parameters);

  Graph generate(Parameters parameters, long seed);
}
