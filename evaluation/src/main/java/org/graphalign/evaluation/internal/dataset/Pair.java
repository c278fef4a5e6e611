package org.graphalign.evaluation.internal.dataset;

import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Outcome;
import org.graphalign.api.internal.TargetShuffle;
import org.graphalign.formats.internal.pair.Yardstick;

/** A problem as an aligner gets it, and what its answer is judged by. */
public record Pair(AlignmentProblem problem, Yardstick yardstick) {
  public Outcome outcome(Alignment answer) {
    return yardstick.outcome(problem, answer);
  }

  Pair shuffled(long seed) {
    TargetShuffle shuffle = new TargetShuffle(problem.target().nodeCount(), seed);
    return new Pair(shuffle.apply(problem), yardstick.shuffled(shuffle));
  }
}
