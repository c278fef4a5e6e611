package org.graphalign.cascade.internal.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.graphalign.cascade.internal.evidence.Fit;
import org.graphalign.cascade.internal.evidence.PairBonus;
import org.graphalign.cascade.internal.graph.Matching;

/**
 * Looks for a quite different matching that is about as good, as an animal's mirror image is. Fresh
 * starts tend to repeat each other, so a challenger starts with the best pairs forbidden.
 */
final class Challenges {
  private static final int MOST = 3;

  /** The nats that a pair of the best matching costs a challenger, for each link that it keeps. */
  private static final double PENALTY = 100;

  /** A challenge that gains a smaller share of the worth than this is the last. */
  private static final double WORTHWHILE = 0.002;

  /** A challenger with this share of the worth may yet win. */
  private static final double CLOSE = 0.8;

  /** If the first challenger loses with this share of the worth, another tries. */
  private static final double NARROWLY = 0.95;

  // A close challenger is grown again so many times, from this share of its firm pairs.
  private static final int GROOMINGS = 12;
  private static final double KEPT = 0.15;
  private static final double GROOMING_STEPS = 1.5e8;

  private Challenges() {}

  static List<Matching> hastily(Incumbent incumbent) {
    return run(incumbent, 1, Schedule.HASTY, () -> {});
  }

  static List<Matching> thoroughly(Incumbent incumbent, Runnable polish) {
    return run(incumbent, MOST, Schedule.SECOND, polish);
  }

  /** Improves the best matching where it can, and returns the matchings that lost to it. */
  private static List<Matching> run(
      Incumbent incumbent, int rounds, Schedule schedule, Runnable polish) {
    List<Matching> rivals = new ArrayList<>();
    for (int round = 0; round < rounds; round++) {
      Job job = incumbent.job;
      Matching held = incumbent.best;
      Fit fit = incumbent.fit;
      PairBonus contrary =
          (node, other) ->
              job.evidence().of(node, other)
                  - (held.partners[node] == other ? PENALTY * fit.support()[node] : 0);
      Matching challenger =
          Trial.run(
                  job.derive("challenge " + round), job.instance().knownPairs(), schedule, contrary)
              .matching();
      if (rounds > 1 && job.evidence().fit(challenger).worth() >= CLOSE * fit.worth()) {
        challenger = groomed(job.derive("grooming " + round), challenger);
      }
      Matching blend = Fusion.of(job, held, challenger);
      for (Matching rival : List.of(held, challenger)) {
        // Known pairs may speak for the one that is worth a little less.
        new Difference(job, blend, rival).keepLikelier();
        rivals.add(rival);
      }
      incumbent.replace(blend);
      if (Math.abs(incumbent.fit.worth() - fit.worth()) > WORTHWHILE * fit.worth()) {
        incumbent.learn();
        polish.run();
      } else if (round > 0 || job.evidence().fit(challenger).worth() < NARROWLY * fit.worth()) {
        break;
      }
    }
    return rivals;
  }

  /**
   * The best matching has had many repairs, so a fair contest gives a challenger some too. They
   * keep a few of its firm pairs, or they would lead back to the best matching.
   */
  private static Matching groomed(Job job, Matching challenger) {
    Incumbent contender = new Incumbent(job, challenger);
    double limit = job.work().done() + GROOMING_STEPS;
    for (int round = 0; round < GROOMINGS && job.work().done() < limit; round++) {
      Job own = job.derive("round " + round);
      SplittableRandom random = own.context().random();
      Matching kept =
          Ruin.toFirmCore(own, contender.best)
              .only(node -> job.instance().isKnown(node) || random.nextDouble() < KEPT);
      contender.keepBetterParts(Trial.run(own, kept, Schedule.SECOND), true);
    }
    return contender.best;
  }
}
