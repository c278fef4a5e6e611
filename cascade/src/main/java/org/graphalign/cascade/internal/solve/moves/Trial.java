package org.graphalign.cascade.internal.solve.moves;

import java.util.BitSet;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Part;
import org.jspecify.annotations.Nullable;

/**
 * One try at matching the nodes that a fixed part leaves free.
 *
 * @param wasFree the source nodes about which this trial is a fresh opinion
 */
public record Trial(Matching matching, BitSet wasFree) {
  private static final double GROWTH_NOISE = 0.5;

  /** At this many nats an edge, the swaps all but never lose one. */
  private static final double COLD = 7;

  private static final int SHAKES = 2;
  private static final int CLIMBS = 10;

  // Annealing starts at this share of an edge's value, among the nodes with a swap within reach.
  private static final double WARMEST = 0.4;
  private static final double WITHIN_REACH = -4;
  private static final int WARM_STAGES = 2;
  private static final int WARM_SWEEPS = 3;

  /** Assigns softly, unless there is no schedule; grows from the sure pairs; and polishes. */
  public static Trial run(Job job, Matching fixed, @Nullable Schedule schedule) {
    return run(job, fixed, schedule, grown -> true);
  }

  /** Does the same, with a test of whether what has grown is worth polishing. */
  public static Trial run(
      Job job, Matching fixed, @Nullable Schedule schedule, Predicate<Matching> promising) {
    Matching matching =
        schedule == null || !job.uses(Part.SOFT_ASSIGNMENT)
            ? fixed.copy()
            : SoftAssignment.extend(job, fixed, schedule);
    BitSet clear = ClearPairs.extend(job, matching);
    Growth.complete(job, matching, job.model().withNoise(job.context().seed(), GROWTH_NOISE));
    BitSet wasFree = new BitSet();
    IntStream.range(0, fixed.partners.length)
        .filter(node -> !fixed.isMatched(node))
        .forEach(wasFree::set);
    boolean swaps = job.uses(Part.SWAPS) && promising.test(matching);
    if (swaps && !job.model().onlyCountsEdges()) {
      anneal(job, matching, wasFree);
    }
    SwapChain chain =
        new SwapChain(job.atEdgeValue(Math.max(COLD, job.edgeValue())), matching, job.model());
    chain.survey(
        node -> swaps && wasFree.get(node) && !clear.get(node) && chain.couldGain(node),
        -SwapChain.TIE);
    for (int shake = 0; shake < SHAKES; shake++) {
      // Swaps that change nothing open the way to some that gain.
      chain.sample((node, other, probability) -> {});
    }
    chain.climb(CLIMBS);
    chain.releaseIdlePairs();
    return new Trial(matching, wasFree);
  }

  /** Links of unequal worth leave no ties to drift along, so the swaps start warm. */
  private static void anneal(Job job, Matching matching, BitSet among) {
    for (int stage = 0; stage < WARM_STAGES; stage++) {
      double share = WARMEST * Math.pow(1 / WARMEST, stage / (double) WARM_STAGES);
      SwapChain chain =
          new SwapChain(
              job.derive("warm " + stage).atEdgeValue(share * job.edgeValue()),
              matching,
              job.model());
      chain.survey(among::get, WITHIN_REACH);
      for (int sweep = 0; sweep < WARM_SWEEPS; sweep++) {
        chain.sample((node, other, probability) -> {});
      }
    }
  }
}
