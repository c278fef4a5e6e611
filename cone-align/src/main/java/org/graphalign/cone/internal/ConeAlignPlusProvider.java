package org.graphalign.cone.internal;

import java.util.Optional;
import org.graphalign.api.Aligner;
import org.graphalign.api.AlignerProvider;
import org.graphalign.api.Descriptor;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;
import org.graphalign.common.internal.plugin.Revised;

/** Declares {@code cone-align-plus}. */
public final class ConeAlignPlusProvider implements AlignerProvider, Revised {
  @Override
  public Descriptor descriptor() {
    return SharedDeclaration.descriptor(
            "cone-align-plus",
            "CONE-Align with Procrustes rounds on all nodes at once, and a one-to-one matching.")
        .parameters(FullProcrustes.ROUNDS, FullProcrustes.SWEEPS, SharedDeclaration.REGULARIZATION)
        .build();
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public Class<? extends Aligner> implementation() {
    return ConeAlignPlus.class;
  }

  @Override
  public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    return Optional.of(SharedDeclaration.memory(size, parameters));
  }
}
