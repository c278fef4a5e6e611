package org.graphalign.cli.internal;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;

/**
 * Where a command writes.
 *
 * @param out for results; it is flushed when the command ends
 * @param err for progress and notices
 * @param interactive whether a person is watching {@code err}
 * @param caller the program, if any, that takes the notices and results in their place
 */
record Terminal(PrintWriter out, PrintWriter err, boolean interactive, Optional<Caller> caller) {
  Terminal(PrintWriter out, PrintWriter err, boolean interactive) {
    this(out, err, interactive, Optional.empty());
  }

  void notice(String message) {
    caller.ifPresentOrElse(
        program -> program.notice(message), () -> err.println("note: " + message));
  }

  /** Returns messages as their reader would get them. */
  List<String> worded(List<String> messages) {
    return caller.map(program -> messages.stream().map(program::worded).toList()).orElse(messages);
  }

  void fail(String message) {
    caller.ifPresentOrElse(
        program -> program.failed(message), () -> err.println("graphalign: " + message));
  }
}
