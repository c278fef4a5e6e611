package org.graphalign.formats.internal.pair;

import java.util.List;
import java.util.Optional;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.NamedGraph;
import org.graphalign.api.Outcome;

/**
 * A real pair in memory. The target is as its file has it: shuffle it before an aligner sees it.
 *
 * @param problem the graphs with every hint that came from a file
 * @param knownShare the share of the truth that {@link #problem(long)} reveals
 */
public record LoadedPair(
    PairNames names,
    AlignmentProblem problem,
    Optional<Truth> truth,
    double knownShare,
    List<String> notices) {
  public NamedGraph<String> source() {
    return names.source();
  }

  public NamedGraph<String> target() {
    return names.target();
  }

  /**
   * Returns the problem with the share of the truth that is to be known, which this seed chooses.
   */
  public AlignmentProblem problem(long seed) {
    return truth.map(pairs -> pairs.reveal(problem, knownShare, seed)).orElse(problem);
  }

  /** Returns what the metrics need to judge an answer to a problem over these graphs. */
  public Outcome outcome(AlignmentProblem posed, Alignment answer) {
    Outcome outcome = Outcome.of(posed, answer);
    return truth.map(known -> outcome.withTruth(known.mapping(), known.absent())).orElse(outcome);
  }
}
