package org.graphalign.evaluation.internal.worker;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.Duration;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.graphalign.api.ProblemSize;
import org.graphalign.evaluation.internal.config.Method;
import org.graphalign.store.internal.Notice;
import org.graphalign.store.internal.Status;
import org.jspecify.annotations.Nullable;

/**
 * Does runs one at a time in a worker JVM, which is kept between them and replaced when it dies.
 */
public final class Worker implements AutoCloseable {
  // Ctrl-C and a cluster's time limit signal the worker too, and its parent may hear of them later.
  private static final Duration SIGNAL_DELAY = Duration.ofSeconds(1);

  private final WorkerSettings settings;
  private final Duration timeout;
  private final CountDownLatch closed = new CountDownLatch(1);
  private final Set<Method> warm = new HashSet<>();
  private final Set<Method> tooSlowToWarm = new HashSet<>();
  private @Nullable WorkerProcess process;

  public Worker(WorkerSettings settings, Duration timeout) {
    this.settings = settings;
    this.timeout = timeout;
  }

  /**
   * Runs a method on a pair. Whatever the method does, there is an ending.
   *
   * @throws CancellationException if the worker is closed meanwhile
   */
  public Attempt run(Job job, ProblemSize size, Consumer<Notice> listener, Runnable afterWarmUp) {
    RunNotices notices = new RunNotices(listener);
    Method method = job.method();
    try {
      boolean maySurviveSignal = true;
      while (true) {
        WorkerProcess worker = living();
        boolean cold = job.earlier() == null && warm.add(method) && !tooSlowToWarm.contains(method);
        worker.send(cold ? job.asWarmUp() : job);
        Watch watch = new Watch(worker, settings.memory(), timeout, size, notices);
        Attempt attempt = watch.untilEnded();
        if (closed.await(
            watch.wasStoppedFromOutside() ? SIGNAL_DELAY.toMillis() : 0, TimeUnit.MILLISECONDS)) {
          throw new CancellationException();
        }
        if (attempt.ending().equals(Ending.WARM)) {
          afterWarmUp.run();
        } else if (watch.wasStoppedFromOutside() && maySurviveSignal) {
          maySurviveSignal = false;
        } else if (watch.phase() == Phase.WARMING_UP
            && attempt.ending().status() == Status.TIMEOUT) {
          // Only the real pair can show that the method is too slow for it.
          tooSlowToWarm.add(method);
          notices.add(
              new Notice("its warm-up did not end in time, so it is timed without one.", false));
        } else if (watch.phase() == Phase.STARTING) {
          throw cannotStart(attempt);
        } else if (watch.phase() == Phase.KEEPING && attempt.ending().status() == Status.FAILED) {
          String message =
              settings.out()
                  + ": cannot write the results ("
                  + attempt.ending().message()
                  + "). The finished runs are kept: make room, and run the same command again to resume.";
          throw new UncheckedIOException(message, new IOException(message));
        } else {
          return attempt;
        }
      }
    } catch (InterruptedException stop) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  // No run is to blame, and every other would end in the same way.
  private static UncheckedIOException cannotStart(Attempt attempt) {
    String message =
        attempt.ending().message()
            + " The finished runs are kept. It printed:\n"
            + attempt.log().strip();
    return new UncheckedIOException(message, new IOException(message));
  }

  private synchronized WorkerProcess living() {
    if (closed.getCount() == 0) {
      throw new CancellationException();
    }
    if (process == null || !process.isAlive()) {
      warm.clear();
      process = new WorkerProcess(settings);
    }
    return process;
  }

  /** Ends the worker JVM and all that it started. Any thread may call it. */
  @Override
  public synchronized void close() {
    closed.countDown();
    if (process != null) {
      process.kill();
    }
  }
}
