package org.graphalign.cascade.internal.solve;

import org.graphalign.cascade.internal.graph.Matching;

/**
 * A matching, and how far to believe it.
 *
 * @param contested whether a quite different matching is about as good
 */
public record Estimate(Matching matching, Confidence confidence, boolean contested) {
  /** From this score on, a pair counts as sure. */
  public static final double SURE = 0.9;

  /** Returns the probability of a node's pair, or 0 if it has none. */
  public double score(int node) {
    return matching.isMatched(node) ? confidence.of(node, matching.partners[node]) : 0;
  }
}
