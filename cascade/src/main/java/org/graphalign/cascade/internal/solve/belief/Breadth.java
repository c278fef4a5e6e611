package org.graphalign.cascade.internal.solve.belief;

import org.graphalign.cascade.internal.graph.Instance;

/**
 * How much belief propagation keeps in view. Large graphs get less, which costs little accuracy.
 *
 * @param candidates those that a node keeps
 * @param shortlist those that get a closer look
 * @param message those that it tells a neighbour of
 * @param sweeps those in which the candidates compete in a round
 * @param thrifty whether light nodes pass over the votes of hubs, and sure ones rest
 */
record Breadth(
    int rounds, int candidates, int shortlist, int message, int sweeps, boolean thrifty) {
  /** From so many slots on, a graph is large. */
  private static final int LARGE = 1_000_000;

  private static final Breadth NARROW = new Breadth(10, 8, 12, 4, 2, true);

  // As many rounds are made as the budget has slots for, within these bounds.
  private static final int FEWEST_ROUNDS = 14;
  private static final int MOST_ROUNDS = 80;
  private static final double BUDGET = 3e6;

  static Breadth of(Instance instance) {
    int sourceEdges = instance.source.edgeCount();
    int targetEdges = instance.target.edgeCount();
    double affordable = BUDGET / slots(sourceEdges, targetEdges);
    int rounds = (int) Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, affordable));
    return isLarge(sourceEdges, targetEdges) ? NARROW : new Breadth(rounds, 16, 48, 16, 4, false);
  }

  static boolean isLarge(double sourceEdges, double targetEdges) {
    return slots(sourceEdges, targetEdges) >= LARGE;
  }

  private static double slots(double sourceEdges, double targetEdges) {
    return 2 * Math.sqrt(sourceEdges * targetEdges);
  }
}
