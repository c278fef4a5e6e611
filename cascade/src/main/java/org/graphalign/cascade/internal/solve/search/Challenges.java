package org.graphalign.cascade.internal.solve.search;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.NodeTerm;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.moves.Difference;
import org.graphalign.cascade.internal.solve.moves.Schedule;
import org.graphalign.cascade.internal.solve.moves.Trial;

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

  /** A hasty challenger that grows into this share of the best matching's worth gets no swaps. */
  private static final double LED_BACK = 0.5;

  private Challenges() {}

  /** Makes one cheap challenge, and returns the matchings that lost. */
  static List<Matching> hastily(Incumbent incumbent) {
    Matching challenger =
        challenger(incumbent, 0, Schedule.HASTY, grown -> incumbent.sharedWith(grown) < LED_BACK);
    List<Matching> rivals = List.of(incumbent.best, challenger);
    contest(incumbent, challenger);
    return rivals;
  }

  /** Improves the best matching where it can, and returns the matchings that lost to it. */
  static List<Matching> thoroughly(Incumbent incumbent, Runnable polish) {
    List<Matching> rivals = new ArrayList<>();
    for (int round = 0; round < MOST; round++) {
      Job job = incumbent.job;
      double held = incumbent.fit.worth();
      Matching challenger = challenger(incumbent, round, Schedule.SECOND, grown -> true);
      double worth = job.fit(challenger).worth();
      if (worth >= CLOSE * held) {
        Incumbent contender = groomed(job.derive("grooming " + round), challenger);
        challenger = contender.best;
        worth = contender.fit.worth();
      }
      rivals.addAll(List.of(incumbent.best, challenger));
      if (contest(incumbent, challenger)) {
        polish.run();
      } else if (round > 0 || worth < NARROWLY * held) {
        break;
      }
    }
    return rivals;
  }

  private static Matching challenger(
      Incumbent incumbent, int round, Schedule schedule, Predicate<Matching> promising) {
    Job job = incumbent.job;
    int[] held = incumbent.best.partners;
    float[] support = incumbent.fit.support();
    NodeTerm contrary =
        (node, other) ->
            job.model().of(node, other) - (held[node] == other ? PENALTY * support[node] : 0);
    Job own = job.derive("challenge " + round);
    return Trial.run(own, job.instance().knownPairs(), schedule, contrary, promising).matching();
  }

  /** Keeps the better parts of both, and tells whether that changed the worth much. */
  private static boolean contest(Incumbent incumbent, Matching challenger) {
    double before = incumbent.fit.worth();
    Matching blend = Fusion.of(incumbent.job, incumbent.best, challenger);
    for (Matching rival : List.of(incumbent.best, challenger)) {
      // Known pairs may speak for the one that is worth a little less.
      new Difference(incumbent.job, blend, rival).keepLikelier();
    }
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
  private static Incumbent groomed(Job job, Matching challenger) {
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
    return contender;
  }
}
