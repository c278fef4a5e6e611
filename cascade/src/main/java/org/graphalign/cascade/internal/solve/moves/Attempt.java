package org.graphalign.cascade.internal.solve.moves;

import java.util.BitSet;
import java.util.function.Predicate;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Part;
import org.jspecify.annotations.Nullable;

/** One try at matching the nodes that a fixed part leaves free. */
public final class Attempt {
  private static final double GROWTH_NOISE = 0.5;

  /** At this many nats an edge, the swaps all but never lose one. */
  private static final double COLD = 7;

  private static final int SHAKES = 2;
  private static final int CLIMBS = 10;

  private Attempt() {}

  /** Assigns softly, unless there is no schedule; grows from the sure pairs; and polishes. */
  public static Matching run(Job job, Matching fixed, @Nullable Schedule schedule) {
    return run(job, fixed, schedule, grown -> true);
  }

  /** Does the same, with a test of whether what has grown is worth polishing. */
  public static Matching run(
      Job job, Matching fixed, @Nullable Schedule schedule, Predicate<Matching> promising) {
    Matching matching =
        schedule == null || !job.uses(Part.SOFT_ASSIGNMENT)
            ? fixed.copy()
            : SoftAssignment.extend(job, fixed, schedule);
    BitSet clear = ClearPairs.extend(job, matching);
    Growth.complete(job, matching, job.model().withNoise(job.context().seed(), GROWTH_NOISE));

    boolean swaps = job.uses(Part.SWAPS) && promising.test(matching);
    SwapChain chain =
        new SwapChain(
            job.with(job.model().withEdgeValueIn(COLD, Double.POSITIVE_INFINITY)), matching);
    chain.survey(
        node -> swaps && !fixed.isMatched(node) && !clear.get(node) && chain.couldGain(node),
        -SwapChain.TIE);
    for (int shake = 0; shake < SHAKES; shake++) {
      // Swaps that change nothing open the way to some that gain.
      chain.sample((node, other, probability) -> {});
    }
    chain.climb(CLIMBS);
    chain.releaseIdlePairs();
    return matching;
  }
}
