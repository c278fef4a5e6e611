package org.graphalign.cascade.internal.search;

import java.util.ArrayList;
import java.util.List;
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

  private Challenges() {}

  /** Improves the best matching where it can, and returns the matchings that lost to it. */
  static List<Matching> run(Incumbent incumbent, Schedule schedule, Runnable polish) {
    List<Matching> rivals = new ArrayList<>();
    for (int round = 0; round < MOST; round++) {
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
      Matching blend = Fusion.of(job, held, challenger);
      for (Matching rival : List.of(held, challenger)) {
        // Known pairs may speak for the one that is worth a little less.
        new Difference(job, blend, rival).keepLikelier();
        rivals.add(rival);
      }
      incumbent.replace(blend);
      if (Math.abs(incumbent.fit.worth() - fit.worth()) <= WORTHWHILE * fit.worth()) {
        break;
      }
      incumbent.learn();
      polish.run();
    }
    return rivals;
  }
}
