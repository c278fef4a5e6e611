package org.graphalign.pairs.internal;

import java.util.Optional;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Outcome;
import org.graphalign.api.SetAttribute;
import org.graphalign.api.internal.TargetShuffle;

/** What an answer is judged by, and no aligner sees. */
public record Yardstick(Optional<Truth> truth, Optional<Annotations> annotations) {
  /** The terms of each graph's nodes. */
  public record Annotations(SetAttribute source, SetAttribute target) {}

  public static Yardstick of(Truth truth) {
    return new Yardstick(Optional.of(truth), Optional.empty());
  }

  public Yardstick shuffled(TargetShuffle shuffle) {
    return new Yardstick(
        truth.map(pairs -> pairs.shuffled(shuffle)),
        annotations.map(terms -> new Annotations(terms.source(), shuffle.apply(terms.target()))));
  }

  /**
   * Returns what the metrics look at.
   *
   * @throws IllegalArgumentException if the answer is not over the problem's graphs
   */
  public Outcome outcome(AlignmentProblem posed, Alignment answer) {
    Outcome bare = Outcome.of(posed, answer);
    Outcome judged = truth.map(pairs -> pairs.addTo(bare)).orElse(bare);
    return annotations
        .map(terms -> judged.withAnnotations(terms.source(), terms.target()))
        .orElse(judged);
  }
}
