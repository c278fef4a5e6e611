package org.graphalign.common.internal.plugin;

/** A provider whose plugin runs an outside program. A sweep shows its line, and hashes its code. */
public interface RunsProgram {
  /** Returns the name of the parameter that holds the command line. */
  String lineParameter();
}
