package org.graphalign.netalign.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.graphalign.api.Aligner;
import org.graphalign.api.AlignerProvider;
import org.graphalign.api.Citation;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Input;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;
import org.graphalign.common.internal.plugin.Extended;
import org.graphalign.numerics.internal.prior.DegreePrior;

/** Declares the aligner {@code netalign}. */
public final class NetAlignProvider implements AlignerProvider, Extended {
  /** How much likelier than chance two candidates are to be adjacent, as they share degrees. */
  private static final double DEGREE_BIAS = 10;

  @Override
  public Descriptor descriptor() {
    return Descriptor.builder(
            "netalign", "Chooses among a prior's pairs by belief propagation, to conserve edges")
        .citation(
            Citation.of(
                Citation.Kind.ARTICLE,
                List.of("Mohsen Bayati", "David F. Gleich", "Amin Saberi", "Ying Wang"),
                "Message-Passing Algorithms for Sparse Network Alignment",
                "ACM Transactions on Knowledge Discovery from Data",
                2013))
        .parameters(NetAlign.ALPHA, NetAlign.BETA, NetAlign.ROUNDS, NetAlign.DAMPING)
        .uses(Input.PRIOR, Input.KNOWN_PAIRS)
        .build();
  }

  @Override
  public Set<String> addedParameters() {
    return Set.of(NetAlign.ROUNDS.name(), NetAlign.DAMPING.name());
  }

  @Override
  public Class<? extends Aligner> implementation() {
    return NetAlign.class;
  }

  @Override
  public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    double candidates = DegreePrior.pairCount(size);
    double share = candidates / Math.max(1.0, (double) size.sourceNodes() * size.targetNodes());
    double squares =
        2.0 * size.sourceEdges() * size.targetEdges() * Math.min(1, DEGREE_BIAS * share * share);
    return Optional.of(MemoryEstimate.of(100 * candidates + 24 * squares, 0));
  }
}
