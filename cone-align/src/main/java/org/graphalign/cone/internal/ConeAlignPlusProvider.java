package org.graphalign.cone.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.graphalign.api.Aligner;
import org.graphalign.api.AlignerProvider;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Input;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;
import org.graphalign.common.internal.plugin.Revised;

/** Declares {@code cone-align-plus}. */
public final class ConeAlignPlusProvider implements AlignerProvider, Revised {
  @Override
  public Descriptor descriptor() {
    return Declarations.shared(
            "cone-align-plus",
            "CONE-Align in linear memory, with attributes, known pairs and a one-to-one matching.",
            "landmark-netmf")
        .parameters(
            ConeAlignPlus.CORE,
            ConeAlignPlus.ATTRIBUTE_WEIGHT,
            FullProcrustes.ROUNDS,
            FullProcrustes.SWEEPS,
            SpaceAlignment.REGULARIZATION)
        .uses(Input.NODE_ATTRIBUTES, Input.KNOWN_PAIRS)
        .build();
  }

  @Override
  public int revision() {
    return 3;
  }

  @Override
  public Class<? extends Aligner> implementation() {
    return ConeAlignPlus.class;
  }

  @Override
  public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    return Optional.of(Declarations.memory(size, parameters, parameters.get(ConeAlignPlus.CORE)));
  }

  /** Embedding takes about the same time for each node, and matching for each pair of nodes. */
  @Override
  public OptionalDouble estimateSeconds(ProblemSize size, Parameters parameters) {
    double nodes = (double) size.sourceNodes() + size.targetNodes();
    return OptionalDouble.of(nodes / 2e3 + (double) size.sourceNodes() * size.targetNodes() / 1e8);
  }
}
