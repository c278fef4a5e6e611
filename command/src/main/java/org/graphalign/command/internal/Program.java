package org.graphalign.command.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import org.graphalign.api.Context;
import org.graphalign.api.InputException;
import org.graphalign.common.internal.process.ProcessTree;
import org.jspecify.annotations.Nullable;

/** One run of a program, which leaves no child behind however it ends. */
final class Program {
  private static final long POLL_MILLIS = 200;
  private static final List<String> THREAD_VARIABLES =
      List.of(
          "OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "VECLIB_MAXIMUM_THREADS");

  private final Process process;
  private final ProcessTree tree;

  /** Lets the JVM's exit either forbid a start or wait for it, so that no program slips through. */
  private static final class Guard {
    private @Nullable Program program;
    private boolean closed;

    synchronized Program start(List<String> command, Context context) {
      if (closed) {
        throw new CancellationException("cancelled");
      }
      program = new Program(Program.start(command, context));
      return program;
    }

    synchronized void close() {
      closed = true;
      if (program != null) {
        program.tree.kill();
      }
    }
  }

  /** How a program ended, and the last lines that it printed. */
  record Exit(int status, String lastWords) {}

  private Program(Process process) {
    this.process = process;
    tree = new ProcessTree(process);
  }

  static Exit run(List<String> command, Context context) throws IOException {
    context.checkCancelled();
    Guard guard = new Guard();
    ExitHook hook = new ExitHook(guard::close);
    try {
      return guard.start(command, context).await(context);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("cancelled");
    } finally {
      guard.close();
      hook.cancel();
    }
  }

  private static Process start(List<String> command, Context context) {
    Path folder = context.directory().toAbsolutePath();
    List<String> words = new ArrayList<>(command);
    // Windows would look for a relative program in our folder, and not in the child's.
    if (words.get(0).contains("/") || words.get(0).contains("\\")) {
      words.set(0, folder.resolve(words.get(0)).toString());
    }
    ProcessBuilder builder =
        new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
    THREAD_VARIABLES.forEach(
        name -> builder.environment().put(name, Integer.toString(context.threads())));
    try {
      return builder.start();
    } catch (IOException refused) {
      throw new InputException(
          "cannot start '%s' (%s). Name a program on the PATH, or an executable file by its path from %s, such as ./mine."
              .formatted(
                  command.get(0),
                  Objects.requireNonNullElse(refused.getCause(), refused).getMessage(),
                  folder),
          refused);
    }
  }

  private Exit await(Context context) throws IOException, InterruptedException {
    process.getOutputStream().close();
    OutputTail output = OutputTail.follow(process.getInputStream());
    while (!process.waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
      tree.refresh();
      context.checkCancelled();
    }
    return new Exit(process.exitValue(), output.lastLines());
  }
}
