package org.graphalign.evaluation.internal.generate;

import java.util.List;
import org.graphalign.api.Citation;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Graph;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;

/** Growth by preferential attachment, which gives a power-law degree distribution. */
public final class BarabasiAlbert extends BuiltInGenerator {
  @Override
  public Descriptor descriptor() {
    return Descriptor.builder(
            "barabasi-albert", "Preferential attachment: a few hubs and many small nodes.")
        .parameters(NODES, EDGES_PER_NODE)
        .citation(
            Citation.of(
                Citation.Kind.ARTICLE,
                List.of("Albert-László Barabási", "Réka Albert"),
                "Emergence of Scaling in Random Networks",
                "Science",
                1999))
        .build();
  }

  @Override
  public ProblemSize size(Parameters parameters) {
    return PreferentialGrowth.size(parameters);
  }

  @Override
  Graph generate(Parameters parameters, long seed) {
    return new PreferentialGrowth(parameters, 0, seed).grow();
  }
}
