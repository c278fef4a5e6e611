package org.graphalign.cascade.internal.collect;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Supplier;
import org.graphalign.numerics.Parallel;

/** A pool of working space too large to make anew for each of many parallel loops. */
public final class Scratch<T> {
  private final Queue<T> idle = new ConcurrentLinkedQueue<>();
  private final Supplier<T> maker;

  public Scratch(Supplier<T> maker) {
    this.maker = maker;
  }

  /**
   * Takes a step for each index below the count, on all threads, and returns the sum of what the
   * steps return.
   */
  public long forEach(int count, int grain, Parallel parallel, Step<T> step) {
    LongAdder total = new LongAdder();
    parallel.forRanges(
        count,
        grain,
        (from, to) -> {
          T item = Objects.requireNonNullElseGet(idle.poll(), maker);
          long sum = 0;
          for (int index = from; index < to; index++) {
            sum += step.take(index, item);
          }
          total.add(sum);
          idle.add(item);
        });
    return total.sum();
  }

  /** Work on one index, which leaves the space fit for the next, and returns its cost. */
  @FunctionalInterface
  public interface Step<T> {
    long take(int index, T space);
  }
}
