package org.graphalign.evaluation.internal.worker;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.graphalign.api.ProblemSize;
import org.graphalign.evaluation.internal.config.Durations;
import org.graphalign.evaluation.internal.memory.ByteSize;
import org.graphalign.evaluation.internal.memory.MemoryLimit;
import org.graphalign.store.internal.Measurement;
import org.graphalign.store.internal.Notice;
import org.graphalign.store.internal.PairSize;
import org.graphalign.store.internal.Status;
import org.jspecify.annotations.Nullable;

/** Follows one run in a worker until it ends, and ends it if it takes too long or too much. */
final class Watch {
  private static final Duration LOOK_EVERY = Duration.ofMillis(200);
  private static final Duration LONGEST_START = Duration.ofMinutes(5);
  private static final Duration LONGEST_WARM_UP = Duration.ofMinutes(1);
  private static final Duration CHORES = Duration.ofSeconds(20);
  private static final int EDGES_PER_SECOND = 20_000;
  private static final int OUT_OF_MEMORY_EXIT = 3;
  private static final int SIGNALLED = 128;
  private static final int SIGKILL = SIGNALLED + 9;
  private static final Set<Integer> STOP_SIGNALS =
      Set.of(SIGNALLED + 1, SIGNALLED + 2, SIGKILL, SIGNALLED + 15);

  private final WorkerProcess worker;
  private final MemoryLimit memory;
  private final Duration timeout;
  private final Duration chores;
  private final RunNotices notices;
  private Phase phase = Phase.STARTING;
  private long phaseStart = System.nanoTime();
  private @Nullable PairSize size;
  private long resident;
  private long peak;
  private boolean stoppedFromOutside;

  Watch(
      WorkerProcess worker,
      MemoryLimit memory,
      Duration timeout,
      ProblemSize expected,
      RunNotices notices) {
    this.notices = notices;
    this.worker = worker;
    this.memory = memory;
    this.timeout = timeout;
    // The timeout is the aligner's. What goes before and after it gets time by the graphs' size.
    this.chores =
        timeout
            .plus(CHORES)
            .plusSeconds((expected.sourceEdges() + expected.targetEdges()) / EDGES_PER_SECOND);
  }

  Attempt untilEnded() throws InterruptedException {
    long nextLook = System.nanoTime() + LOOK_EVERY.toNanos();
    while (true) {
      Duration untilLook = Duration.ofNanos(nextLook - System.nanoTime());
      Optional<Reply> reply = worker.await(Collections.min(List.of(untilLook, timeLeft())));
      if (reply.isPresent()) {
        Ending ending = reply.get().ending();
        if (Ending.WARM.equals(ending)) {
          // What it printed stays for the log of the run.
          return attempt(Ending.WARM, "");
        } else if (ending != null) {
          return reply.get().spent()
              ? afterKilling(withPeak(ending))
              : attempt(withPeak(ending), worker.takeLog());
        }
        hear(reply.get());
      }
      OptionalInt exit = worker.exitStatus();
      if (exit.isPresent()) {
        return died(exit.getAsInt());
      }
      if (timeLeft().isNegative()) {
        String remedy = phase == Phase.ALIGNING ? " Allow more with 'timeout'." : "";
        return afterKilling(
            Ending.badly(
                Status.TIMEOUT,
                "Stopped after " + Durations.format(limit()) + " " + phase.when() + "." + remedy));
      }
      if (System.nanoTime() - nextLook >= 0) {
        if (holdsTooMuch()) {
          return afterKilling(
              outOfMemory(
                  "It held "
                      + ByteSize.format(resident)
                      + ", and the limit is "
                      + ByteSize.format(memory.totalBytes())));
        }
        nextLook = System.nanoTime() + LOOK_EVERY.toNanos();
      }
    }
  }

  /** Returns the step in which the run ended. */
  Phase phase() {
    return phase;
  }

  /** Tells whether a signal ended the worker, through no fault of the run's that can be seen. */
  boolean wasStoppedFromOutside() {
    return stoppedFromOutside;
  }

  private void hear(Reply reply) {
    if (reply.phase() != null) {
      phase = reply.phase();
      phaseStart = System.nanoTime();
    }
    if (reply.size() != null) {
      size = reply.size();
    }
    if (reply.notice() != null) {
      worker.note(reply.notice());
      notices.add(new Notice(reply.notice(), phase == Phase.MAKING_PAIR));
    }
  }

  private Duration limit() {
    return switch (phase) {
      case STARTING -> LONGEST_START;
      case WARMING_UP -> Collections.min(List.of(timeout, LONGEST_WARM_UP));
      case ALIGNING -> timeout;
      case MAKING_PAIR, SCORING, KEEPING -> chores;
    };
  }

  private Duration timeLeft() {
    return limit().minusNanos(System.nanoTime() - phaseStart);
  }

  private boolean holdsTooMuch() {
    resident = worker.residentBytes();
    if (phase == Phase.ALIGNING) {
      peak = Math.max(peak, resident);
    }
    return resident > memory.totalBytes() + MemoryLimit.JVM_BYTES;
  }

  /** The worker knows its own peak exactly, but not that of the programs that it starts. */
  private Ending withPeak(Ending ending) {
    Measurement measured = ending.measurement();
    if (measured == null || peak <= Objects.requireNonNullElse(measured.peakMemoryBytes(), 0L)) {
      return ending;
    }
    return Ending.ok(
        new Measurement(
            measured.seconds(),
            peak,
            measured.metrics(),
            measured.diagnostics(),
            measured.nodeMnc()),
        ending.mapping());
  }

  private Attempt attempt(Ending ending, String log) {
    return new Attempt(
        ending, size, log, phase == Phase.SCORING || phase == Phase.KEEPING, notices.kept());
  }

  private Attempt afterKilling(Ending ending) {
    worker.kill();
    return attempt(ending, worker.takeLog());
  }

  private Attempt died(int status) {
    worker.kill();
    String log = worker.takeLog();
    Ending ending;
    if (status == OUT_OF_MEMORY_EXIT
        && log.contains("Terminating due to java.lang.OutOfMemoryError")) {
      ending = outOfMemory("The heap's limit is " + ByteSize.format(memory.heapBytes()));
    } else if (status == SIGKILL && resident > memory.totalBytes() / 2) {
      ending = outOfMemory("The system ended the worker when it held " + ByteSize.format(resident));
    } else {
      stoppedFromOutside = STOP_SIGNALS.contains(status);
      ending = Ending.badly(Status.FAILED, causeOfDeath(status, log) + " " + phase.when() + ".");
    }
    return attempt(ending, log);
  }

  private static String causeOfDeath(int status, String log) {
    if (log.contains("A fatal error has been detected by the Java Runtime Environment")) {
      return "The JVM crashed in native code";
    }
    return status > SIGNALLED && status < SIGNALLED + 32
        ? "The worker was ended by signal " + (status - SIGNALLED)
        : "The worker exited with status " + status;
  }

  private Ending outOfMemory(String detail) {
    return Ending.badly(
        Status.OUT_OF_MEMORY,
        "Out of memory " + phase.when() + ". " + detail + ". Allow more with --memory.");
  }
}
