package org.graphalign.cascade.internal.search;

/**
 * How much care a soft assignment takes.
 *
 * @param width the candidates a node
 * @param leastBelief the probability above which a candidate vouches for others
 * @param noise the width of the random amount that makes attempts differ
 * @param core how many of the heaviest free source nodes take part, with twice as many targets
 */
record Schedule(int rounds, int width, float leastBelief, double noise, int core) {
  Schedule withNoise(double amount) {
    return new Schedule(rounds, width, leastBelief, amount, core);
  }
}
