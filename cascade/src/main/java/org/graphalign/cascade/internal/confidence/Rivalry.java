package org.graphalign.cascade.internal.confidence;

import com.google.common.collect.Iterables;
import java.util.function.IntToDoubleFunction;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.moves.Difference;

/**
 * The odds, at each node, of the best other matching that the search met. Swaps see only the doubt
 * about single nodes. A whole region that could lie elsewhere shows only when a search puts it
 * there.
 */
final class Rivalry {
  /** A partner that the swaps visit this often is already counted in the marginals. */
  private static final float COUNTED = 0.02f;

  /** A challenger with these odds at a node is about as good there. */
  private static final double CLOSE = 0.12;

  /** The answer is contested if a challenger is close at this share of its worth. */
  private static final double CONTESTED = 0.3;

  final boolean contested;
  private final Matching chosen;
  private final Shortlists marginals;
  private final float[] odds;
  private final int[] partners;

  Rivalry(Findings found, Matching chosen, Shortlists marginals) {
    this.chosen = chosen;
    this.marginals = marginals;
    odds = new float[chosen.partners.length];
    partners = chosen.partners.clone();
    for (Matching rival : found.rivals()) {
      hear(rival, found.best(), new Difference(found.job(), found.best(), rival)::steadyLogOdds);
    }
    double close =
        chosen
            .nodes()
            .filter(node -> odds[node] >= CLOSE)
            .mapToDouble(node -> found.fit().support()[node])
            .sum();
    contested = close > CONTESTED * 2 * found.fit().worth();
    // These have had less care than the best, so a steady lead over them proves little.
    for (Matching attempt : Iterables.concat(found.starts(), found.repairs())) {
      hear(attempt, found.best(), new Difference(found.job(), found.best(), attempt)::logOdds);
    }
  }

  private void hear(Matching rival, Matching best, IntToDoubleFunction logOdds) {
    for (int node : best.differingFrom(rival)) {
      float own = (float) Math.exp(Math.min(0, logOdds.applyAsDouble(node)));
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

  /** Returns the probability that no rival is right about the node. */
  double backing(int node) {
    return 1 / (1 + odds[node]);
  }

  /**
   * Returns the partner that the best rival gives the node, or its chosen one if there is no rival.
   */
  int partner(int node) {
    return partners[node];
  }
}
