package org.graphalign.api.internal.process;

import org.graphalign.api.Parameter;

/** A provider whose plugin runs an outside program. A sweep shows its line, and hashes its code. */
public interface RunsProgram {
  /** Returns the parameter that holds the command line. */
  Parameter<String> line();
}
