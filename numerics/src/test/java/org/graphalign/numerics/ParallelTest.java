package org.graphalign.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import org.graphalign.api.Context;
import org.graphalign.numerics.internal.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void visitsEachIndexOnceWithinTheBudget(int threads) {
    int[] visits = new int[203];
    AtomicInteger workers = new AtomicInteger();
    Parallel.of(Samples.threads(threads))
        .forRanges(
            visits.length,
            10,
            workers::incrementAndGet,
            (worker, from, to) -> {
              LockSupport.parkNanos(500_000);
              for (int i = from; i < to; i++) {
                visits[i]++;
              }
            });
    assertThat(visits).containsOnly(1);
    assertThat(workers.get()).isBetween(1, threads);
  }

  @Test
  void throwsTheBodysOwnFailureAfterAllWorkersHaveStopped() {
    Error failure = new OutOfMemoryError("made up");
    AtomicInteger running = new AtomicInteger();
    Parallel.RangeBody body =
        (from, to) -> {
          if (from == 5) {
            throw failure;
          }
          running.incrementAndGet();
          LockSupport.parkNanos(2_000_000);
          running.decrementAndGet();
        };
    assertThatThrownBy(() -> Parallel.of(Samples.threads(2)).forRanges(100, 1, body))
        .isSameAs(failure);
    assertThat(running).hasValue(0);
  }

  @Test
  void stopsWhenCancelled() {
    AtomicInteger done = new AtomicInteger();
    Context context = Context.builder().threads(2).cancelledWhen(() -> done.get() >= 3).build();
    assertThatThrownBy(
            () -> Parallel.of(context).forRanges(1000, 1, (from, to) -> done.incrementAndGet()))
        .isInstanceOf(CancellationException.class);
    assertThat(done.get()).isLessThan(6);
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2})
  void bothKeepsTheSidesInOrderWhicheverEndsFirst(int threads) {
    assertThat(
            Parallel.of(Samples.threads(threads))
                .both(
                    side -> {
                      LockSupport.parkNanos(side == 0 ? 2_000_000 : 0);
                      return "side " + side;
                    }))
        .containsExactly("side 0", "side 1");
  }
}
