package org.graphalign.cascade.internal.solve;

/** The parts of the method that an experiment may leave out. */
public enum Part {
  NOTHING,
  SOFT_ASSIGNMENT,
  GROWTH,
  SWAPS,
  REPAIRS,
  RESTARTS,
  MARGINALS,
  CHALLENGES,
  BELIEFS
}
