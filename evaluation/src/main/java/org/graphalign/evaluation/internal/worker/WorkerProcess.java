package org.graphalign.evaluation.internal.worker;

import com.google.common.util.concurrent.Uninterruptibles;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import org.graphalign.common.internal.process.ProcessTree;
import org.graphalign.common.internal.process.ScratchFolders;
import org.graphalign.evaluation.internal.memory.ResidentMemory;
import org.graphalign.store.internal.Json;

/** One worker JVM, with its pipes and the processes that it starts. */
final class WorkerProcess {
  private static final int LONGEST_LINE = 1 << 20;
  private static final Duration LAST_WORDS = Duration.ofSeconds(1);
  private static final Duration DYING = Duration.ofSeconds(30);
  private static final Reply SILENCE = new Reply(null, null, null, null, true);

  private final String mark = UUID.randomUUID().toString();
  private final BlockingQueue<Reply> replies = new LinkedBlockingQueue<>();
  private final BoundedLog log = new BoundedLog();
  private final Process process;
  private final ProcessTree tree;
  private final Thread reader;

  WorkerProcess(WorkerSettings settings) {
    try {
      process =
          new ProcessBuilder(WorkerCommand.of(settings, mark)).redirectErrorStream(true).start();
    } catch (IOException failure) {
      throw new UncheckedIOException(
          "cannot start a worker JVM (" + failure.getMessage() + "). The finished runs are kept.",
          failure);
    }
    tree = new ProcessTree(process);
    reader = new Thread(this::readOutput, "worker output");
    reader.setDaemon(true);
    reader.start();
    send(settings);
  }

  void send(Object request) {
    try {
      process.getOutputStream().write((Json.line(request) + "\n").getBytes(StandardCharsets.UTF_8));
      process.getOutputStream().flush();
    } catch (IOException dead) {
      log.append("The worker took no more input: " + dead.getMessage() + "\n");
    }
  }

  /** Returns the next reply, or nothing if none comes in time or the output has ended. */
  Optional<Reply> await(Duration time) throws InterruptedException {
    return Optional.ofNullable(replies.poll(time.toNanos(), TimeUnit.NANOSECONDS))
        .filter(reply -> !reply.equals(SILENCE));
  }

  boolean isAlive() {
    return process.isAlive();
  }

  /** Returns the exit status, once the worker has ended and all its replies have been taken. */
  OptionalInt exitStatus() {
    if (process.isAlive()) {
      return OptionalInt.empty();
    }
    Uninterruptibles.joinUninterruptibly(reader, LAST_WORDS);
    return replies.stream().allMatch(SILENCE::equals)
        ? OptionalInt.of(process.exitValue())
        : OptionalInt.empty();
  }

  /** Returns the memory that the worker and its descendants hold, or 0 if that is unknown. */
  long residentBytes() {
    return tree.members().stream().mapToLong(ResidentMemory::of).sum();
  }

  void note(String line) {
    log.append(line + "\n");
  }

  String takeLog() {
    return log.take();
  }

  /** Ends the worker and all that it started, and waits until its memory is free. */
  void kill() {
    tree.kill();
    try {
      process.waitFor(DYING.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
    }
    ScratchFolders.deleteAllOf(mark);
    Uninterruptibles.joinUninterruptibly(reader, LAST_WORDS);
  }

  private void readOutput() {
    try (Reader output = new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8)) {
      StringBuilder line = new StringBuilder();
      char[] buffer = new char[1 << 13];
      for (int count = output.read(buffer); count >= 0; count = output.read(buffer)) {
        for (int i = 0; i < count; i++) {
          if (line.append(buffer[i]).length() == LONGEST_LINE || buffer[i] == '\n') {
            sort(line.toString());
            line.setLength(0);
          }
        }
      }
      log.append(line);
    } catch (IOException closed) {
      note("The worker's output broke off: " + closed.getMessage());
    } finally {
      replies.add(SILENCE);
    }
  }

  private void sort(String line) {
    if (line.startsWith(mark)) {
      try {
        replies.add(Json.parse(line.substring(mark.length()), Reply.class));
      } catch (JsonParseException garbled) {
        note("A reply of the worker is garbled: " + garbled.getMessage());
      }
    } else if (!line.equals("\n")) {
      // Each reply starts with a line end of its own, so empty lines say nothing.
      log.append(line);
    }
  }
}
