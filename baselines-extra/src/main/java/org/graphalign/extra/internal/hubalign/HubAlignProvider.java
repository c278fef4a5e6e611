package org.graphalign.extra.internal.hubalign;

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

/** Declares the aligner {@code hubalign}. */
public final class HubAlignProvider implements AlignerProvider {
  @Override
  public Descriptor descriptor() {
    return Descriptor.builder(
            "hubalign",
            "Matches the most important nodes first, and grows through their neighbours")
        .citation(
            Citation.of(
                Citation.Kind.ARTICLE,
                List.of("Somaye Hashemifar", "Jinbo Xu"),
                "HubAlign: an accurate and efficient method for global alignment of protein-protein interaction networks",
                "Bioinformatics",
                2014))
        .parameters(HubAlign.LAMBDA, HubAlign.LIMIT, HubAlign.ALPHA)
        .uses(Input.PRIOR)
        .build();
  }

  @Override
  public Class<? extends Aligner> implementation() {
    return HubAlign.class;
  }

  @Override
  public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    // A match gives a bonus to each pair of neighbours. Hubs meet hubs, so guess twice the mean.
    double nodes = (double) Math.max(1, Math.max(size.sourceNodes(), size.targetNodes()));
    double bonuses =
        Math.min(
            (double) size.sourceNodes() * size.targetNodes(),
            8.0 * size.sourceEdges() * size.targetEdges() / nodes + size.priorEntries());
    return Optional.of(
        MemoryEstimate.of(
            24 * bonuses + 200 * nodes + 24.0 * (size.sourceEdges() + size.targetEdges()), 0));
  }
}
