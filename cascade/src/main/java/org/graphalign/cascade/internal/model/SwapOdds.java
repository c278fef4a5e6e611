package org.graphalign.cascade.internal.model;

/** What the links say for a swap of two nodes' partners. */
@FunctionalInterface
public interface SwapOdds {
  /**
   * Returns the nats, from what the two nodes' links are worth before it and after, in edges.
   *
   * @param linked whether the two are neighbours in both graphs
   */
  double of(float before, float after, boolean linked);
}
