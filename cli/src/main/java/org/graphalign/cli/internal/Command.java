package org.graphalign.cli.internal;

import java.util.List;

/**
 * One subcommand. Its flags are JCommander fields, and its {@code @Parameters} annotation gives its
 * name and a description of one line. The description of its main parameter is its synopsis, such
 * as "SOURCE TARGET"; a flag's description may begin with the name of its value and two spaces.
 */
interface Command {
  int DONE = 0;
  int RUN_FAILED = 1;
  int BAD_INPUT = 2;

  /**
   * Does the work and returns the exit status. A user's mistake is thrown as an {@code
   * InputException}.
   */
  int run(Terminal terminal);

  /** Returns the flags that it shares with configs, which are not among its fields. */
  default DeclaredFlags declared() {
    return new DeclaredFlags(List.of());
  }
}
