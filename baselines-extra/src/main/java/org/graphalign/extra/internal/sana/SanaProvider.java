package org.graphalign.extra.internal.sana;

import java.util.List;
import java.util.Optional;
import org.graphalign.api.Aligner;
import org.graphalign.api.AlignerProvider;
import org.graphalign.api.Citation;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Input;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;

/** Declares the aligner {@code sana}. */
public final class SanaProvider implements AlignerProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.builder("sana", "Anneals a one-to-one mapping towards many conserved edges")
        .citation(
            Citation.of(
                Citation.Kind.ARTICLE,
                List.of("Nil Mamano", "Wayne B. Hayes"),
                "SANA: simulated annealing far outperforms many other search algorithms for biological network alignment",
                "Bioinformatics",
                2017))
        .parameters(Sana.MOVES, Objective.S3, Objective.EC, Objective.PRIOR)
        .uses(Input.PRIOR)
        .build();
  }

  @Override
  public Class<? extends Aligner> implementation() {
    return Sana.class;
  }

  @Override
  public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    double sources = (double) size.sourceNodes();
    double targets = (double) size.targetNodes();
    double bits =
        (sources + targets) * Math.max(sources, targets)
            + (size.priorEntries() > 0 ? sources * targets : 0);
    double lists =
        16.0 * (size.sourceEdges() + size.targetEdges() + size.priorEntries())
            + 100 * (sources + targets);
    return Optional.of(MemoryEstimate.of(bits / Byte.SIZE + lists, 0));
  }
}
