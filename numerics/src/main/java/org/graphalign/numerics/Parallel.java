package org.graphalign.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.graphalign.api.Context;
import org.jspecify.annotations.Nullable;

/**
 * A parallel loop that keeps to a context's thread budget and ends when it is cancelled, neither of
 * which a parallel stream does.
 *
 * <p>A loop is cut into the same ranges whatever the number of threads, so a body that writes only
 * what belongs to its range gives the same result on any number. The caller is one of the workers.
 * A body must not start another loop, which would overdraw the budget.
 */
public final class Parallel {
  /** Enough elementary steps to be worth handing to another thread. */
  private static final int STEPS_PER_RANGE = 1 << 16;

  private final Context context;

  private Parallel(Context context) {
    this.context = context;
  }

  /** Makes the loop for one call of a plugin. */
  public static Parallel of(Context context) {
    return new Parallel(context);
  }

  /**
   * Calls the body for each index below {@code count}, each call being about {@code steps} long.
   */
  public void forEach(int count, int steps, IntConsumer body) {
    forRanges(
        count,
        Math.max(1, STEPS_PER_RANGE / Math.max(1, steps)),
        (from, to) -> {
          for (int index = from; index < to; index++) {
            body.accept(index);
          }
        });
  }

  /** Returns what the body makes of 0 and of 1, which it is given side by side. */
  public <T> List<T> both(IntFunction<T> body) {
    AtomicReferenceArray<T> made = new AtomicReferenceArray<>(2);
    forRanges(2, 1, (side, end) -> made.set(side, body.apply(side)));
    return List.of(made.get(0), made.get(1));
  }

  /** Covers the indices below {@code count} with ranges that start at multiples of the grain. */
  public void forRanges(int count, int grain, RangeBody body) {
    forRanges(count, grain, () -> body, RangeBody::run);
  }

  /** Does the same, and gives each worker a scratch space of its own for all of its ranges. */
  public <S> void forRanges(int count, int grain, Supplier<S> scratch, ScratchBody<S> body) {
    if (grain < 1) {
      throw new IllegalArgumentException("the grain must be at least 1, not " + grain);
    }
    AtomicLong next = new AtomicLong();
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable worker =
        () -> {
          try {
            S own = null;
            for (long from = next.getAndAdd(grain); from < count; from = next.getAndAdd(grain)) {
              context.checkCancelled();
              own = own == null ? scratch.get() : own;
              body.run(own, (int) from, (int) Math.min(count, from + grain));
            }
          } catch (RuntimeException | Error thrown) {
            next.set(count);
            failure.compareAndSet(null, thrown);
          }
        };
    runOn((int) Math.min(context.threads(), (count + (long) grain - 1) / grain), worker);
    Throwable thrown = failure.get();
    if (thrown instanceof Error error) {
      throw error;
    }
    if (thrown instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** Returns only when every worker has, since the caller may then free what they were reading. */
  private static void runOn(int threads, Runnable worker) {
    List<ForkJoinTask<?>> forked = new ArrayList<>();
    try {
      for (int thread = 1; thread < threads; thread++) {
        forked.add(ForkJoinTask.adapt(worker).fork());
      }
      worker.run();
    } finally {
      for (int last = forked.size() - 1; last >= 0; last--) {
        if (!forked.get(last).tryUnfork()) {
          forked.get(last).quietlyJoin();
        }
      }
    }
  }

  /** Work on the indices from {@code from} up to, but without, {@code to}. */
  @FunctionalInterface
  public interface RangeBody {
    /** Does the work. */
    void run(int from, int to);
  }

  /** Work on a range, with scratch space that no other thread touches. */
  @FunctionalInterface
  public interface ScratchBody<S> {
    /** Does the work. */
    void run(S scratch, int from, int to);
  }
}
