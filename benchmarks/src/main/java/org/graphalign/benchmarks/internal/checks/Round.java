package org.graphalign.benchmarks.internal.checks;

import static org.graphalign.api.Mapping.NONE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.Mapping;
import org.graphalign.api.internal.Permutations;
import org.graphalign.view.internal.doubt.Doubts;
import org.graphalign.view.internal.doubt.NextChecks;

/** One alignment, a few questions that the truth answers, and a second alignment that is told. */
final class Round {
  private final GraphAlign method;
  private final AlignmentProblem problem;
  private final Mapping truth;
  private final Alignment first;
  private final Doubts doubts;

  /**
   * How many more pairs are right than at first.
   *
   * @param others the same without the pairs that were asked about
   */
  record Gain(int all, int others) {
    Gain minus(Gain other) {
      return new Gain(all - other.all, others - other.others);
    }
  }

  Round(GraphAlign method, AlignmentProblem problem, Mapping truth) {
    this.method = method;
    this.problem = problem;
    this.truth = truth;
    first = method.align(problem);
    doubts = new Doubts(problem, first);
  }

  int rightAtFirst() {
    return right(first, problem.knownPairs());
  }

  int[] ranked(int count) {
    return NextChecks.choose(problem, first, doubts, count);
  }

  int[] anyPairs(int count, SplittableRandom random) {
    return drawn(node -> true, count, random);
  }

  int[] doubtfulPairs(int count, SplittableRandom random) {
    return drawn(node -> !doubts.isSure(node), count, random);
  }

  private int[] drawn(IntPredicate wanted, int count, SplittableRandom random) {
    return Arrays.stream(Permutations.random(truth.sourceCount(), random))
        .filter(node -> first.partner(node) != NONE && problem.knownPairs().partner(node) == NONE)
        .filter(wanted)
        .limit(count)
        .toArray();
  }

  /** Aligns again, knowing these nodes' partners. A node without one is a wasted question. */
  Gain gain(int[] asked) {
    int[] partners = problem.knownPairs().toArray();
    Arrays.stream(asked).forEach(node -> partners[node] = truth.partner(node));
    Mapping known = Mapping.of(partners, truth.targetCount());
    Alignment second = method.align(problem.toBuilder().knownPairs(known).build());
    return new Gain(
        right(second, problem.knownPairs()) - rightAtFirst(),
        right(second, known) - right(first, known));
  }

  private int right(Alignment alignment, Mapping known) {
    return (int)
        IntStream.range(0, truth.sourceCount())
            .filter(node -> known.partner(node) == NONE && truth.partner(node) != NONE)
            .filter(node -> alignment.partner(node) == truth.partner(node))
            .count();
  }
}
