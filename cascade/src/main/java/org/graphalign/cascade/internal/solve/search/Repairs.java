package org.graphalign.cascade.internal.solve.search;

import com.google.common.collect.EvictingQueue;
import java.util.List;
import java.util.Queue;
import java.util.SplittableRandom;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Part;
import org.graphalign.cascade.internal.solve.Work;
import org.graphalign.cascade.internal.solve.moves.Schedule;
import org.graphalign.cascade.internal.solve.moves.Trial;

/** Frees the surroundings of the best matching's faults, tries them anew, and keeps what gains. */
final class Repairs {
  private static final Schedule SCHEDULE = new Schedule(14, 8, 0.03f, 0, Schedule.CORE);

  /**
   * Repairs run side by side. The number is fixed so that the result does not depend on threads.
   */
  private static final int BATCH = 2;

  // The shares of repairs of two kinds: no one kind mends all faults.
  private static final double SOFT = 0.25;
  private static final double MINDING_COMPONENTS = 0.3;
  private static final double MOST_NOISE = 2;

  /** So many batches in a row may gain nothing. */
  private static final int PATIENCE = 8;

  private static final int REMEMBERED = 24;

  private final Incumbent incumbent;
  private final double effort;

  private final Queue<Trial> latest = EvictingQueue.create(REMEMBERED);
  private int count;

  Repairs(Incumbent incumbent, double effort) {
    this.incumbent = incumbent;
    this.effort = effort;
  }

  /** Repairs until there is no fault, nothing gains, or so many steps are taken. */
  void run(double allowance) {
    Work work = incumbent.job.work();
    double limit = work.done() + allowance;
    int failures = 0;
    while (incumbent.job.uses(Part.REPAIRS)
        && failures < effort * PATIENCE
        && incumbent.faults() > 0
        && work.done() < limit) {
      Job job = incumbent.job;
      Trial[] batch = new Trial[BATCH];
      job.parallel()
          .forRanges(
              BATCH,
              1,
              (k, end) -> batch[k] = once(job.derive("repair " + (count + k)).onOneThread()));
      count += BATCH;
      double before = incumbent.fit.worth();
      for (Trial trial : batch) {
        // Taking ties lets repairs drift to where a fault can be mended.
        incumbent.keepBetterParts(trial, true);
        latest.add(trial);
      }
      failures = incumbent.fit.worth() > before ? 0 : failures + 1;
    }
  }

  private Trial once(Job job) {
    SplittableRandom random = job.context().random();
    Schedule schedule =
        random.nextDouble() < SOFT ? SCHEDULE.withNoise(random.nextDouble(MOST_NOISE)) : null;
    Job varied =
        random.nextDouble() < MINDING_COMPONENTS ? job.with(job.model().mindingComponents()) : job;
    return Trial.run(varied, Ruin.aroundFaults(job, incumbent.best, incumbent.fit), schedule);
  }

  List<Trial> latest() {
    return List.copyOf(latest);
  }
}
