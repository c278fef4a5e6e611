package org.graphalign.view.internal.doubt;

import static org.graphalign.api.Mapping.NONE;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Graph;

/**
 * Chooses the doubtful pairs whose answers would settle the most others. An answer tells where its
 * node's neighbours lie. So each choice is the pair with the most doubt around it that earlier
 * choices have not reached. {@code benchmarks/run checks} measures what that gains.
 */
public final class NextChecks {
  /** The share of a neighbour's doubt that one answer settles. */
  private static final double REACH = 0.5;

  /** The doubt counted around any pair, so that those which settle no other still come, last. */
  private static final double LEAST_AROUND = 1e-3;

  private final Graph source;
  private final Doubts doubts;
  private final double[] open;
  private final boolean[] eligible;

  private NextChecks(AlignmentProblem problem, Alignment alignment, Doubts doubts) {
    source = problem.source();
    this.doubts = doubts;
    open = new double[source.nodeCount()];
    eligible = new boolean[open.length];
    for (int node = 0; node < open.length; node++) {
      eligible[node] =
          alignment.partner(node) != NONE
              && !doubts.isSure(node)
              && problem.knownPairs().partner(node) == NONE;
      open[node] = eligible[node] ? doubts.of(node) : 0;
    }
  }

  /** Returns up to this many source nodes, the most rewarding first. */
  public static int[] choose(
      AlignmentProblem problem, Alignment alignment, Doubts doubts, int count) {
    NextChecks checks = new NextChecks(problem, alignment, doubts);
    IntArrayList chosen = new IntArrayList();
    for (int node; chosen.size() < count && (node = checks.best()) != NONE; ) {
      checks.answer(node);
      chosen.add(node);
    }
    return chosen.toIntArray();
  }

  private int best() {
    int best = NONE;
    double bestGain = 0;
    for (int node = 0; node < open.length; node++) {
      double gain = eligible[node] ? gain(node) : 0;
      if (gain > bestGain) {
        best = node;
        bestGain = gain;
      }
    }
    return best;
  }

  private double gain(int node) {
    double around = Arrays.stream(source.neighbors(node)).mapToDouble(other -> open[other]).sum();
    return doubts.of(node) * (around + LEAST_AROUND);
  }

  private void answer(int node) {
    eligible[node] = false;
    open[node] = 0;
    for (int other : source.neighbors(node)) {
      open[other] *= 1 - REACH;
    }
  }
}
