package org.graphalign.cascade.internal.model;

import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Side;

/**
 * How many of a matching's faults no search could mend. Where both graphs have lost edges, even the
 * truth has faults. Their rate shows on the edges whose two ends are held in place by other edges.
 *
 * @param rate the share of such edges that is not conserved
 * @param coverage their share of the sparser graph's edges
 */
public record Noise(double rate, double coverage) {
  /** A pair is held by so many conserved edges, if they are half of its edges. */
  private static final int HELD = 2;

  /** The rate speaks for the whole graph if it was seen on this share of the edges. */
  private static final double MOST = 0.8;

  // Lower rates may be the search's own mistakes, and at higher ones a wrong matching can look
  // firm.
  private static final double LOWEST_RATE = 0.01;
  private static final double HIGHEST_RATE = 0.22;

  public static Noise of(Instance instance, Matching matching, Fit fit) {
    boolean forward = instance.source.edgeCount() <= instance.target.edgeCount();
    Side near = forward ? instance.source : instance.target;
    Side far = forward ? instance.target : instance.source;
    int[] images = forward ? matching.partners : matching.owners;
    float[] spare = new float[near.size];
    for (int node = 0; node < near.size; node++) {
      float support =
          images[node] == Matching.NONE ? 0 : fit.support()[forward ? node : images[node]];
      spare[node] = support - Math.max(HELD, (near.degree(node) - 1) / 2f);
    }
    double firm = 0;
    double lost = 0;
    for (int node = 0; node < near.size; node++) {
      for (int slot = near.offsets[node];
          spare[node] >= 0 && slot < near.offsets[node + 1] && near.neighbors[slot] < node;
          slot++) {
        int neighbor = near.neighbors[slot];
        float least = Math.min(spare[node], spare[neighbor]);
        if (least >= 0 && !far.hasEdge(images[node], images[neighbor])) {
          firm++;
          lost++;
        } else if (least >= 1) {
          firm++;
        }
      }
    }
    return new Noise(lost / Math.max(1, firm), firm / Math.max(1, near.edgeCount()));
  }

  /** Returns the share of the edges that a search might still mend, given the share at fault. */
  public double mendable(double faulty) {
    return coverage >= MOST && rate >= LOWEST_RATE && rate <= HIGHEST_RATE ? faulty - rate : faulty;
  }
}
