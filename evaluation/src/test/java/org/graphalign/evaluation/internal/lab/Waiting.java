package org.graphalign.evaluation.internal.lab;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.graphalign.evaluation.internal.memory.ResidentMemory;

/** Waits for what other processes do. The limit only keeps a broken test from hanging. */
public final class Waiting {
  public static final Duration LIMIT = Duration.ofMinutes(3);

  private Waiting() {}

  public static void until(String what, BooleanSupplier condition) {
    long end = System.nanoTime() + LIMIT.toNanos();
    while (!condition.getAsBoolean()) {
      assertThat(end - System.nanoTime()).as("waiting until " + what).isPositive();
      LockSupport.parkNanos(Duration.ofMillis(50).toNanos());
    }
  }

  /** An orphan that nobody reaps still counts as alive, but holds no memory. */
  public static void untilEnded(ProcessHandle process) {
    until(process + " has ended", () -> ResidentMemory.of(process) == 0);
  }
}
