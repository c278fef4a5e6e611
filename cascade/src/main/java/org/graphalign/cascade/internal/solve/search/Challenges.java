package org.graphalign.cascade.internal.solve.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.graphalign.cascade.internal.confidence.Findings;
import org.graphalign.cascade.internal.confidence.Margin;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.moves.Attempt;
import org.graphalign.cascade.internal.solve.moves.Difference;
import org.graphalign.cascade.internal.solve.moves.Schedule;

/**
 * Searches again with the best pairs forbidden. That may find a quite different matching that is
 * about as good, as an animal's mirror image is. Else it shows how good a wrong matching can look.
 */
final class Challenges {
  private static final int MOST_CONTESTS = 3;

  /** A challenge that changes a smaller share of the worth than this is the last. */
  private static final double WORTHWHILE = 0.002;

  // A close challenger is grown again so many times, from this share of its firm pairs.
  private static final int GROOMINGS = 12;
  private static final double KEPT = 0.15;

  /** The share of the budget for each grooming. */
  private static final double GROOMING = 0.3;

  // A challenger gets this share of the budget, but no more than that of the steps so far, or else
  // so many.
  private static final double FURTHER = 0.15;
  private static final double LEAST_STEPS = 3e7;

  /** A rival is quite different if it shares less than so much of the best matching's worth. */
  private static final double QUITE_DIFFERENT = 0.2;

  /** A margin whose probability is nearer to a half than this is measured once more. */
  private static final double IN_DOUBT = 0.49;

  private final Incumbent incumbent;
  private final double budget;
  private final Challenger finder;
  private final List<Matching> rivals = new ArrayList<>();
  private Margin overRivals = Margin.CLEAR;
  private Margin overChance = Margin.CLEAR;
  private int count;

  /** With a budget of no steps, each question gets one try. */
  Challenges(Incumbent incumbent, double budget) {
    this.incumbent = incumbent;
    this.budget = budget;
    finder =
        new Challenger(
            incumbent,
            Math.min(
                FURTHER * budget, Math.max(LEAST_STEPS, FURTHER * incumbent.job.work().done())));
  }

  /** Improves the best matching where it can, and measures its margins. */
  void run(Runnable polish) {
    Matching challenger = strongest(List.of(incumbent.best));
    for (int round = 0; round < MOST_CONTESTS && finder.isClose(challenger); round++) {
      Matching groomed = groomed(challenger);
      rivals.addAll(List.of(incumbent.best, challenger, groomed));
      if (contest(groomed)) {
        polish.run();
      } else if (round > 0) {
        break;
      }
      // The loser may have been weak only by bad luck, or for want of repairs.
      challenger = strongest(List.of(incumbent.best));
    }
    challenger =
        Stream.concat(Stream.of(challenger), rivals.stream())
            .filter(rival -> incumbent.sharedWith(rival) < QUITE_DIFFERENT)
            .min(Comparator.comparingDouble(rival -> incumbent.marginOver(rival).lead()))
            .orElseGet(() -> strongest(List.of(incumbent.best)));
    rivals.add(challenger);
    overRivals = incumbent.marginOver(challenger);
    overChance = overRivals;
    if (Challenger.isClose(overRivals)) {
      overChance = marginOverThird(challenger);
    } else if (Math.abs(overRivals.probability() - 0.5) < IN_DOUBT) {
      overChance = overRivals.meanWith(marginOverThird(challenger));
      overRivals = overChance;
    }
  }

  private Margin marginOverThird(Matching second) {
    return incumbent.marginOver(strongest(List.of(incumbent.best, second)));
  }

  Findings findings(List<Matching> starts, List<Matching> repairs) {
    return new Findings(
        incumbent.job,
        incumbent.best,
        incumbent.fit,
        starts,
        repairs,
        rivals,
        overRivals,
        overChance,
        incumbent.rightFrame);
  }

  private Matching strongest(List<Matching> forbidden) {
    return finder.avoiding(forbidden, "challenge " + count++);
  }

  /** Keeps the better parts of both, and tells whether that changed the worth much. */
  private boolean contest(Matching challenger) {
    double before = incumbent.fit.worth();
    Matching blend = incumbent.best.copy();
    // Known pairs may speak for the one that is worth a little less.
    new Difference(incumbent.job, blend, challenger).keepLikelier();
    incumbent.replace(blend);
    boolean changed = Math.abs(incumbent.fit.worth() - before) > WORTHWHILE * before;
    if (changed) {
      incumbent.learn();
    }
    return changed;
  }

  /**
   * The best matching has had many repairs, so a fair contest gives a challenger some too. They
   * keep a few of its firm pairs, or they would lead back to the best matching.
   */
  private Matching groomed(Matching challenger) {
    Job job = incumbent.job.derive("grooming " + count++);
    Incumbent contender = new Incumbent(job, challenger.copy());
    double limit = job.work().done() + GROOMING * budget;
    for (int round = 0; round < GROOMINGS && job.work().done() < limit; round++) {
      Job own = job.derive("round " + round);
      SplittableRandom random = own.context().random();
      Matching kept =
          Ruin.toFirmCore(own, contender.best)
              .only(node -> job.instance().isKnown(node) || random.nextDouble() < KEPT);
      contender.keepBetterParts(Attempt.run(own, kept, Schedule.SECOND), true);
    }
    return contender.best;
  }
}
