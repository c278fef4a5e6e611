package org.graphalign.cascade.internal.confidence;

import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.moves.Difference;

/** The odds, at each node, of the best of the matchings that challenged the chosen one. */
final class Rivalry {
  /** A rival with these odds is about as good. */
  private static final double CLOSE = 0.12;

  /** A partner that the swaps visit this often is already counted in the marginals. */
  private static final float COUNTED = 0.02f;

  private final float[] odds;
  private final int[] partners;

  /** Hears the rivals, and adds the partners that they prefer to the alternatives. */
  Rivalry(Findings found, Matching chosen, Shortlists marginals, Shortlists alternatives) {
    odds = new float[chosen.partners.length];
    partners = new int[odds.length];
    for (Matching rival : found.rivals()) {
      Difference difference = new Difference(found.job(), found.best(), rival);
      for (int node : found.best().differingFrom(rival)) {
        float own = (float) Math.exp(Math.min(0, difference.steadyLogOdds(node)));
        int other = rival.partners[node];
        if (own > odds[node]
            && other != Matching.NONE
            && other != chosen.partners[node]
            && marginals.valueOf(node, other) <= COUNTED) {
          odds[node] = own;
          partners[node] = other;
        }
      }
    }
    for (int node = 0; node < odds.length; node++) {
      if (odds[node] > COUNTED) {
        alternatives.add(node, partners[node], odds[node]);
      }
    }
  }

  /** Returns the probability that no rival is right about the node. */
  double backing(int node) {
    return 1 / (1 + odds[node]);
  }

  boolean isClose(int node) {
    return odds[node] >= CLOSE;
  }

  boolean speaksFor(int node, int other) {
    return isClose(node) && partners[node] == other;
  }
}
