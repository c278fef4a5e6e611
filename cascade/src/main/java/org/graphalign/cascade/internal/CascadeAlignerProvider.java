package org.graphalign.cascade.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.graphalign.api.Aligner;
import org.graphalign.api.AlignerProvider;
import org.graphalign.api.Descriptor;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;
import org.graphalign.common.internal.plugin.Revised;

/** Declares the aligner {@code cascade}. */
public final class CascadeAlignerProvider implements AlignerProvider, Revised {
  @Override
  public Descriptor descriptor() {
    return CascadeDeclaration.descriptor(
        "Spreads certainty from the most recognisable nodes; scales to millions.");
  }

  @Override
  public Class<? extends Aligner> implementation() {
    return Cascade.class;
  }

  @Override
  public Optional<MemoryEstimate> estimateMemory(ProblemSize size, Parameters parameters) {
    return CascadeDeclaration.memory(size);
  }

  @Override
  public OptionalDouble estimateSeconds(ProblemSize size, Parameters parameters) {
    return CascadeDeclaration.seconds(size);
  }

  @Override
  public int revision() {
    return CascadeDeclaration.REVISION;
  }
}
