package org.graphalign.cascade.internal;

import java.util.Optional;
import java.util.OptionalDouble;
import org.graphalign.api.Descriptor;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.Parameters;
import org.graphalign.api.ProblemSize;
import org.graphalign.api.Refiner;
import org.graphalign.api.RefinerProvider;
import org.graphalign.common.internal.plugin.Revised;

/** Declares the refiner {@code cascade}. */
public final class CascadeRefinerProvider implements RefinerProvider, Revised {
  @Override
  public Descriptor descriptor() {
    return CascadeDeclaration.descriptor(
        "Regrows a mapping from its firm pairs; never conserves fewer edges.");
  }

  @Override
  public Class<? extends Refiner> implementation() {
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
