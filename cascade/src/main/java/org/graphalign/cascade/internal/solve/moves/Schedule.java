package org.graphalign.cascade.internal.solve.moves;

/**
 * How much care a soft assignment takes.
 *
 * @param width the candidates a node
 * @param leastBelief the probability above which a candidate vouches for others
 * @param noise the width of the random amount that makes attempts differ
 * @param core how many of the heaviest free source nodes take part, with twice as many targets
 */
public record Schedule(int rounds, int width, float leastBelief, double noise, int core) {
  public static final int CORE = 20_000;

  public static final Schedule FIRST = new Schedule(14, 8, 0.05f, 0.1, CORE);
  public static final Schedule SECOND = new Schedule(14, 8, 0.05f, 1, CORE);
  public static final Schedule HASTY = new Schedule(8, 4, 0.15f, 1, CORE);
  public static final Schedule THOROUGH = new Schedule(60, 16, 0.003f, 1, CORE);
  public static final Schedule BEYOND_THE_CORE = new Schedule(14, 8, 0.1f, 1, Integer.MAX_VALUE);
}
