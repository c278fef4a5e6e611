package org.graphalign.cascade.internal.solve.search;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.graphalign.cascade.internal.confidence.Margin;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.moves.Attempt;
import org.graphalign.cascade.internal.solve.moves.Schedule;

/**
 * Finds the best matching that has no pair of some others. One try may fail by bad luck, so it
 * makes several while they cost little.
 */
final class Challenger {
  /**
   * A challenger may yet win if the best makes up for a smaller share of its shortfall than this.
   */
  private static final double CLOSE = 0.2;

  // Further tries do not close a gap of so large a share, and so many edges, except on a ring.
  private static final double FAR = 0.6;
  private static final double FAR_EDGES = 30;

  /** No swaps make up for this share of the best matching's worth. */
  private static final double HOPELESS = 0.3;

  /** Swaps that find no answer go on for long, so they are left out if a sweep takes more steps. */
  private static final double AFFORDABLE_SWEEP = 3e7;

  private static final int MOST_TRIES = 8;
  private static final int MOST_TRIES_ON_A_RING = 24;

  /** A challenger's repairs give up sooner than the search's. */
  private static final double REPAIR_EFFORT = 0.4;

  private final Incumbent incumbent;

  /** The steps for further tries, and again for repairs. With none, the first try is hasty. */
  private final double steps;

  private final boolean regular;
  private final boolean affordable;

  Challenger(Incumbent incumbent, double steps) {
    this.incumbent = incumbent;
    this.steps = steps;
    regular = incumbent.job.instance().isNearlyRegular();
    affordable = incumbent.job.instance().source.squaredDegrees < AFFORDABLE_SWEEP;
  }

  boolean isClose(Matching challenger) {
    return isClose(incumbent.marginOver(challenger));
  }

  static boolean isClose(Margin margin) {
    return margin.share() < CLOSE;
  }

  Matching avoiding(List<Matching> forbidden, String name) {
    Job job = incumbent.job.with(incumbent.job.model().forbidding(forbidden)).derive(name);
    double limit = job.work().done() + steps;
    Incumbent contender = new Incumbent(job, firstTry(job));
    Margin first = incumbent.marginOver(contender.best);
    if (first.share() > FAR && first.lead() > FAR_EDGES && !regular) {
      return contender.best;
    }
    int most = regular ? MOST_TRIES_ON_A_RING : MOST_TRIES;
    for (int tries = 1;
        tries < most && job.work().done() < limit && !isClose(contender.best);
        tries++) {
      contender.keepBetterParts(furtherTry(job.derive("try " + tries), tries), false);
    }
    if (steps > 0
        && incumbent.marginOver(contender.best).lead() > 0
        && !job.model().usesDetails()) {
      new Repairs(contender, REPAIR_EFFORT).run(steps);
    }
    return contender.best;
  }

  private Matching firstTry(Job job) {
    Predicate<Matching> hasHope =
        grown ->
            steps > 0 || incumbent.marginOver(grown).lead() <= HOPELESS * incumbent.fit.worth();
    return Attempt.run(
        job,
        job.instance().knownPairs(),
        steps > 0 && affordable ? Schedule.SECOND : Schedule.HASTY,
        grown -> affordable && hasHope.test(grown));
  }

  /** On a ring, seeds in many places contradict each other, and growth from any one does best. */
  private Matching furtherTry(Job job, int number) {
    Matching start = job.instance().knownPairs();
    SplittableRandom random = job.context().derive("seed").random();
    int node = random.nextInt(start.partners.length);
    int other = random.nextInt(start.owners.length);
    if (regular && job.instance().allows(node, other)) {
      start.matchIfFree(node, other);
    }
    return Attempt.run(job, start, regular || number % 3 == 2 ? null : Schedule.SECOND);
  }
}
