package org.graphalign.command.internal;

import org.graphalign.api.Aligner;
import org.graphalign.api.AlignerProvider;
import org.graphalign.api.Descriptor;
import org.graphalign.common.internal.plugin.RunsProgram;

/** Declares the aligner {@code command}. */
public final class CommandProvider implements AlignerProvider, RunsProgram {
  @Override
  public Descriptor descriptor() {
    return Descriptor.builder("command", "Runs any program, such as a Python or MATLAB script.")
        .parameters(CommandAligner.RUN)
        .uses(InputFiles.inputs())
        .build();
  }

  @Override
  public Class<? extends Aligner> implementation() {
    return CommandAligner.class;
  }

  @Override
  public String lineParameter() {
    return CommandAligner.RUN.name();
  }
}
