package org.graphalign.cascade.internal.solve.search;

import com.google.common.collect.EvictingQueue;
import java.util.List;
import java.util.Queue;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Part;
import org.graphalign.cascade.internal.solve.Work;
import org.graphalign.cascade.internal.solve.moves.Attempt;

/**
 * Frees the surroundings of a matching's faults, and tries them anew. Two repairs run side by side.
 * One starts from the best matching. The other goes on from its own last result, however poor, and
 * so gets past places that no single repair can improve. The best matching takes what either gains.
 */
final class Repairs {
  /** So many rounds in a row may gain nothing, at the usual effort. */
  private static final int PATIENCE = 80;

  /** So many of the last results are kept, as other opinions. */
  private static final int REMEMBERED = 12;

  private final Incumbent incumbent;
  private final double effort;
  private final Queue<Matching> latest = EvictingQueue.create(REMEMBERED);
  private int count;

  Repairs(Incumbent incumbent, double effort) {
    this.incumbent = incumbent;
    this.effort = effort;
  }

  /** Repairs until there is no fault, nothing gains, or so many steps are taken. */
  void run(double allowance) {
    Work work = incumbent.job.work();
    double limit = work.done() + allowance;
    Matching wanderer = incumbent.best;
    int failures = 0;
    while (incumbent.job.uses(Part.REPAIRS)
        && failures < effort * PATIENCE
        && incumbent.faults() > 0
        && work.done() < limit) {
      Job job = incumbent.job.derive("repair " + count++);
      List<Matching> starts = List.of(incumbent.best, wanderer);
      List<Matching> repaired =
          job.parallel().both(k -> once(job.derive("side " + k).onOneThread(), starts.get(k)));
      double before = incumbent.fit.worth();
      // Taking ties lets repairs drift to where a fault can be mended.
      repaired.forEach(matching -> incumbent.keepBetterParts(matching, true));
      wanderer = repaired.get(1);
      latest.addAll(repaired);
      failures = incumbent.fit.worth() > before ? 0 : failures + 1;
    }
  }

  List<Matching> latest() {
    return List.copyOf(latest);
  }

  private static Matching once(Job job, Matching start) {
    return Attempt.run(job, Ruin.aroundFaults(job, start), null);
  }
}
