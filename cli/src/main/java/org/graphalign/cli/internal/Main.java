package org.graphalign.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The entry point of {@code graphalign}. */
public final class Main {
  private Main() {}

  public static void main(String[] args) {
    // Whatever a plugin prints must not end up among the results.
    System.setOut(System.err);
    Terminal terminal =
        new Shell(
            writer(FileDescriptor.out, false), writer(FileDescriptor.err, true), isInteractive());
    System.exit(new CommandLine(terminal).execute(args));
  }

  private static PrintWriter writer(FileDescriptor stream, boolean flushEachLine) {
    return new PrintWriter(new FileOutputStream(stream), flushEachLine, StandardCharsets.UTF_8);
  }

  // Java cannot ask about standard error alone, so the launcher does.
  private static boolean isInteractive() {
    return Boolean.getBoolean("graphalign.terminal");
  }
}
