package org.graphalign.cascade.internal.collect;

import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A pool of working space too large to make anew for each of many parallel loops. */
public final class Scratch<T> {
  private final Queue<T> idle = new ConcurrentLinkedQueue<>();
  private final Supplier<T> maker;

  public Scratch(Supplier<T> maker) {
    this.maker = maker;
  }

  public void lend(Consumer<T> user) {
    T item = Objects.requireNonNullElseGet(idle.poll(), maker);
    user.accept(item);
    idle.add(item);
  }
}
