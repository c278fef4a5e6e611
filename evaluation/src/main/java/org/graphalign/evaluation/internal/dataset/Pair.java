package org.graphalign.evaluation.internal.dataset;

import java.util.List;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Mapping;
import org.graphalign.api.Outcome;
import org.graphalign.api.internal.Permutations;
import org.graphalign.api.internal.TargetShuffle;
import org.graphalign.pairs.internal.Truth;
import org.graphalign.pairs.internal.Yardstick;
import org.graphalign.store.internal.KeptMapping;

/**
 * A problem as an aligner gets it, what its answer is judged by, and the user's names for its
 * nodes.
 */
public record Pair(AlignmentProblem problem, Yardstick yardstick, KeptMapping.Names names) {
  public Outcome outcome(Alignment answer) {
    return yardstick.outcome(problem, answer);
  }

  Pair shuffled(long seed) {
    int targets = problem.target().nodeCount();
    TargetShuffle shuffle = new TargetShuffle(targets, seed);
    int[] oldNodes = Permutations.inverse(shuffle.apply(Mapping.identity(targets)).toArray());
    List<String> unshuffled = names.target();
    return new Pair(
        shuffle.apply(problem),
        yardstick.shuffled(shuffle),
        new KeptMapping.Names(
            names.source(), CopyNames.view(targets, node -> unshuffled.get(oldNodes[node]))));
  }

  /** Returns the pair with some known pairs hidden, and with no truth but the known pairs. */
  Pair heldBack(long seed) {
    Truth known = new Truth(problem.knownPairs(), 0);
    return new Pair(
        known.reveal(problem, 1 - Rehearsal.HELD_BACK_PERCENT / 100.0, seed),
        Yardstick.of(known),
        names);
  }
}
