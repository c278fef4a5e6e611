package org.graphalign.api;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a metric looks at: a problem, an answer, and the truth and annotations where they are known.
 */
public final class Outcome {
  private final AlignmentProblem problem;
  private final Alignment alignment;
  private final @Nullable Truth truth;
  private final @Nullable Annotations annotations;

  private record Truth(Mapping one, @Nullable Candidates all, int absent) {}

  private record Annotations(SetAttribute source, SetAttribute target) {}

  private Outcome(
      AlignmentProblem problem,
      Alignment alignment,
      @Nullable Truth truth,
      @Nullable Annotations annotations) {
    alignment.mapping().requireBetween(problem.source(), problem.target(), "the alignment");
    this.problem = problem;
    this.alignment = alignment;
    this.truth = truth;
    this.annotations = annotations;
  }

  /** Makes an outcome whose truth is unknown. The alignment must be over the problem's graphs. */
  public static Outcome of(AlignmentProblem problem, Alignment alignment) {
    return new Outcome(problem, alignment, null, null);
  }

  /** Returns this outcome with its truth. */
  public Outcome withTruth(Mapping truePartners) {
    return withTruth(truePartners, 0);
  }

  /**
   * Returns this outcome with its truth, and the number of further true pairs whose nodes the
   * graphs lack.
   */
  public Outcome withTruth(Mapping truePartners, int absentPartners) {
    return with(new Truth(truePartners, null, absentPartners));
  }

  /** Returns this outcome with a truth in which any of a node's candidates is right. */
  public Outcome withTruePartners(Candidates all, int absentPartners) {
    int[] one = Mapping.empty(all.sourceCount(), 0).toArray();
    for (int source = 0; source < Math.min(one.length, problem.source().nodeCount()); source++) {
      for (int rank = 0; rank < all.count(source); rank++) {
        if (rank == 0 || all.target(source, rank) == alignment.partner(source)) {
          one[source] = all.target(source, rank);
        }
      }
    }
    return with(new Truth(Mapping.of(one, all.targetCount()), all, absentPartners));
  }

  private Outcome with(Truth given) {
    given.one().requireBetween(problem.source(), problem.target(), "the truth");
    if (given.absent() < 0) {
      throw new IllegalArgumentException("negative count of absent partners " + given.absent());
    }
    return new Outcome(problem, alignment, given, annotations);
  }

  /** Returns this outcome with each node's terms, such as GO's, which the aligner did not see. */
  public Outcome withAnnotations(SetAttribute source, SetAttribute target) {
    if (source.size() != problem.source().nodeCount()
        || target.size() != problem.target().nodeCount()) {
      throw new IllegalArgumentException("the annotations need a row for each node");
    }
    return new Outcome(
        problem,
        alignment,
        truth,
        new Annotations(source.comparableWith(target), target.comparableWith(source)));
  }

  /** Returns what the aligner was given. */
  public AlignmentProblem problem() {
    return problem;
  }

  /** Returns what the aligner answered. */
  public Alignment alignment() {
    return alignment;
  }

  /**
   * Returns each source node's true partner, where the truth is known. Of several, it is the
   * aligner's choice if that is right, and else the first.
   */
  public Optional<Mapping> truth() {
    return Optional.ofNullable(truth).map(Truth::one);
  }

  /** Returns all the source node's true partners. Without the truth there are none. */
  public int[] truePartners(int source) {
    if (truth == null || truth.one().partner(source) == Mapping.NONE) {
      return new int[0];
    }
    Candidates all = truth.all();
    return all == null
        ? new int[] {truth.one().partner(source)}
        : IntStream.range(0, all.count(source)).map(rank -> all.target(source, rank)).toArray();
  }

  /**
   * Returns the number of true pairs that {@link #truth()} cannot hold, because a graph's file
   * lacks their node. They count as misses.
   */
  public int absentPartners() {
    return truth == null ? 0 : truth.absent();
  }

  /** Returns the source nodes' terms, if the user brought them for each graph. */
  public Optional<SetAttribute> sourceAnnotations() {
    return Optional.ofNullable(annotations).map(Annotations::source);
  }

  /** Returns the target nodes' terms, which have the codes of the source's. */
  public Optional<SetAttribute> targetAnnotations() {
    return Optional.ofNullable(annotations).map(Annotations::target);
  }
}
