package org.graphalign.evaluation.internal.run;

import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;

/**
 * Lets one job of a sweep at a time touch the plan, the folder and the listener. The work is done
 * in the workers, so a job needs the others only to go on while it waits.
 */
final class Turn {
  private final ReentrantLock lock = new ReentrantLock(true);

  void take(Runnable step) {
    lock.lock();
    try {
      step.run();
    } finally {
      lock.unlock();
    }
  }

  /** Gives the turn up while it waits for something. */
  <T> T awaiting(Supplier<T> slow) {
    lock.unlock();
    try {
      return slow.get();
    } finally {
      lock.lock();
    }
  }
}
