package org.graphalign.evaluation.internal.worker;

import java.io.BufferedReader;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.graphalign.store.internal.Json;

/** The entry point of a worker. Its one argument is the mark that sets its replies apart. */
public final class WorkerMain {
  private WorkerMain() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    BufferedReader requests =
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
    PrintStream output =
        new PrintStream(new FileOutputStream(FileDescriptor.out), true, StandardCharsets.UTF_8) {
          @Override
          public void close() {
            // A plugin that closes "its" stream must not cut the replies off.
            flush();
          }
        };
    System.setIn(InputStream.nullInputStream());
    System.setOut(output);
    System.setErr(output);
    Runtime.getRuntime().addShutdownHook(new Thread(WorkerMain::endChildren));

    BlockingQueue<String> lines = new LinkedBlockingQueue<>();
    Thread listener = new Thread(() -> listen(requests, lines), "requests");
    listener.start();
    try {
      // One write, so that what native code prints cannot land in the middle of a reply.
      Consumer<Reply> replies =
          reply ->
              output.writeBytes(
                  ("\n" + args[0] + Json.line(reply) + "\n").getBytes(StandardCharsets.UTF_8));
      JobRunner runner =
          new JobRunner(Json.parse(lines.take(), WorkerSettings.class), replies, output);
      while (true) {
        runner.run(Json.parse(lines.take(), Job.class));
      }
    } catch (RuntimeException | Error fault) {
      fault.printStackTrace(output);
    } finally {
      halt(1);
    }
  }

  /** The pipe closes when the parent ends, however it ends, and then so does the worker. */
  private static void listen(BufferedReader requests, BlockingQueue<String> lines) {
    try {
      requests.lines().forEach(lines::add);
    } finally {
      halt(0);
    }
  }

  private static void halt(int status) {
    try {
      endChildren();
    } finally {
      Runtime.getRuntime().halt(status);
    }
  }

  private static void endChildren() {
    ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
  }
}
