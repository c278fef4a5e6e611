package org.graphalign.cone.internal;

import java.util.Optional;
import org.graphalign.api.Aligner;
import org.graphalign.api.AlignerProvider;
import org.graphalign.api.Descriptor;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;
import org.graphalign.common.internal.plugin.Revised;
import org.graphalign.cone.ConeAlign;

/** Declares {@code cone-align}. */
public final class ConeAlignProvider implements AlignerProvider, Revised {
  @Override
  public Descriptor descriptor() {
    return ConeAlign.descriptor(
            "cone-align",
            "Embeds each graph, rotates one space onto the other, and matches nearest neighbours.")
        .build();
  }

  @Override
  public int revision() {
    return 2;
  }

  @Override
  public Class<? extends Aligner> implementation() {
    return ConeAlign.class;
  }

  @Override
  public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    return Optional.of(ConeAlign.estimateMemory(size, parameters));
  }
}
