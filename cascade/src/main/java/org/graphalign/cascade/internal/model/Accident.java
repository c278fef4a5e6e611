package org.graphalign.cascade.internal.model;

import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Side;

/** Compares a matching's conserved edges with those that partners of its degrees have by chance. */
public final class Accident {
  // A matching that was not chosen for its edges must conserve so many times more, and then some.
  private static final double TIMES_CHANCE = 3;
  private static final double BEYOND_CHANCE = 8;

  /** Between unrelated graphs, a search turns less than this share of its freedom into fit. */
  private static final double USABLE_FREEDOM = 0.9;

  private final int conserved;
  private final int pairs;
  private int edges;
  private double expected;

  public Accident(Instance instance, Matching matching, Fit fit) {
    boolean turned = instance.source.edgeCount() > instance.target.edgeCount();
    Side near = turned ? instance.target : instance.source;
    Side far = turned ? instance.source : instance.target;
    int[] images = turned ? matching.owners : matching.partners;
    for (int node = 0; node < near.size; node++) {
      for (int slot = near.offsets[node];
          slot < near.offsets[node + 1] && near.neighbors[slot] < node;
          slot++) {
        int image = images[near.neighbors[slot]];
        if (images[node] != Matching.NONE && image != Matching.NONE) {
          double odds =
              (double) far.degree(images[node]) * far.degree(image) / far.neighbors.length;
          edges++;
          expected += odds / (1 + odds);
        }
      }
    }
    conserved = fit.conserved();
    pairs = (int) matching.nodes().count();
  }

  /** Tells whether pairs that were chosen without a look at the edges could fit as well. */
  public boolean couldBeGuessed() {
    return conserved <= TIMES_CHANCE * expected + BEYOND_CHANCE;
  }

  /** Tells whether a search among all matchings of unrelated graphs could fit as well. */
  public boolean couldBeFound() {
    return significance() < USABLE_FREEDOM;
  }

  /** Returns the fit's binomial surprise, as a share of the log of the number of matchings. */
  private double significance() {
    double surprise =
        conserved * Math.log((conserved + 1) / (expected + 1))
            + (edges - conserved) * Math.log((edges - conserved + 1) / (edges - expected + 1));
    return surprise / (pairs * Math.log(pairs / Math.E + 1) + 1);
  }
}
