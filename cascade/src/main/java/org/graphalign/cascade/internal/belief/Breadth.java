package org.graphalign.cascade.internal.belief;

import org.graphalign.cascade.internal.graph.Instance;

/**
 * How much belief propagation keeps in view. Large graphs get less, which costs little accuracy.
 *
 * @param candidates those that a node keeps
 * @param shortlist those that get a closer look
 * @param message those that it tells a neighbour of
 * @param passesHubs whether light nodes pass over the votes of hubs
 */
record Breadth(int rounds, int candidates, int shortlist, int message, boolean passesHubs) {
  /** From so many slots on, a graph is large. */
  static final int LARGE = 1_000_000;

  private static final Breadth NARROW = new Breadth(12, 8, 12, 4, true);

  // As many rounds are made as the budget has slots for, within these bounds.
  private static final int FEWEST_ROUNDS = 14;
  private static final int MOST_ROUNDS = 80;
  private static final double BUDGET = 3e6;

  static Breadth of(Instance instance) {
    double slots =
        2 * Math.sqrt((double) instance.source.edgeCount() * instance.target.edgeCount());
    int rounds = (int) Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, BUDGET / slots));
    return slots < LARGE ? new Breadth(rounds, 16, 48, 16, false) : NARROW;
  }
}
