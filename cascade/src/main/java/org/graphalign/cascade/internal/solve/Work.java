package org.graphalign.cascade.internal.solve;

import java.util.concurrent.atomic.LongAdder;

/** Counts elementary steps. Budgets are in steps, not seconds, so that results repeat anywhere. */
public final class Work {
  private final LongAdder steps = new LongAdder();

  public void add(long count) {
    steps.add(count);
  }

  public long done() {
    return steps.sum();
  }
}
