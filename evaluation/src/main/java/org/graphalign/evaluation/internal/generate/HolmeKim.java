package org.graphalign.evaluation.internal.generate;

import java.util.List;
import org.graphalign.api.Citation;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Graph;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;

/** Preferential attachment that also closes triangles, which gives hubs and clustering. */
public final class HolmeKim extends BuiltInGenerator {
  private static final Parameter<Double> TRIANGLE_PROBABILITY =
      Parameter.real(
              "triangle-probability",
              0.3,
              "The probability that a new node's next edge closes a triangle.")
          .atLeast(0)
          .atMost(1);

  @Override
  public Descriptor descriptor() {
    return Descriptor.builder(
            "holme-kim", "Preferential attachment with triangles: hubs and clustering.")
        .parameters(NODES, EDGES_PER_NODE, TRIANGLE_PROBABILITY)
        .citation(
            Citation.of(
                Citation.Kind.ARTICLE,
                List.of("Petter Holme", "Beom Jun Kim"),
                "Growing Scale-Free Networks with Tunable Clustering",
                "Physical Review E",
                2002))
        .build();
  }

  @Override
  public ProblemSize size(Parameters parameters) {
    return PreferentialGrowth.size(parameters);
  }

  @Override
  Graph generate(Parameters parameters, long seed) {
    return new PreferentialGrowth(parameters, parameters.get(TRIANGLE_PROBABILITY), seed).grow();
  }
}
