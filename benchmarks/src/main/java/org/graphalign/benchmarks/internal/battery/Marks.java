package org.graphalign.benchmarks.internal.battery;

import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.GraphPair;
import org.graphalign.api.Mapping;

/** How an aligner did on one draw, or on several together. */
record Marks(int draws, int nodes, int partners, int right, int sure, int sureAndRight) {
  static final Marks NONE = new Marks(0, 0, 0, 0, 0, 0);
  private static final double SURE = 0.9;

  /** Unrelated graphs that happen to be isomorphic do not count. */
  static Marks of(Draw draw, String aligner) {
    GraphPair pair = draw.pair();
    Alignment answer =
        GraphAlign.using(aligner)
            .withContext(Context.builder().seed(draw.seed()).threads(1).build())
            .align(AlignmentProblem.of(pair.source(), pair.target()));
    if (!draw.related() && answer.diagnostics().containsKey("isomorphism")) {
      return NONE;
    }
    int nodes = pair.source().nodeCount();
    IntPredicate right =
        node ->
            answer.partner(node) != Mapping.NONE
                && answer.partner(node) == pair.truth().partner(node);
    IntPredicate sure = node -> answer.score(node) >= SURE;
    return new Marks(
        1,
        nodes,
        pair.truth().matchedCount(),
        count(nodes, right),
        count(nodes, sure),
        count(nodes, sure.and(right)));
  }

  private static int count(int nodes, IntPredicate test) {
    return (int) IntStream.range(0, nodes).filter(test).count();
  }

  Marks plus(Marks other) {
    return new Marks(
        draws + other.draws,
        nodes + other.nodes,
        partners + other.partners,
        right + other.right,
        sure + other.sure,
        sureAndRight + other.sureAndRight);
  }

  double accuracy() {
    return (double) right / partners;
  }

  /** Returns the share of the sure pairs that are right, which is 1 if there are none. */
  double surePrecision() {
    return sure == 0 ? 1 : (double) sureAndRight / sure;
  }

  double sureShare() {
    return (double) sure / nodes;
  }
}
