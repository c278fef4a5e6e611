package org.graphalign.cascade.internal.evidence;

import java.util.Arrays;
import org.graphalign.cascade.internal.collect.Tally;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Side;

/**
 * How matched neighbours vouch for a node's partner. A node's <em>slots</em> are its edges. Each
 * leads to a neighbour, whose partner is the slot's <em>image</em>, and vouches for the neighbours
 * of that.
 */
public final class Layer {
  private final Side near;
  private final Side far;
  private final boolean forward;

  Layer(Side near, Side far, boolean forward) {
    this.near = near;
    this.far = far;
    this.forward = forward;
  }

  public int start(int node) {
    return near.offsets[node];
  }

  public int end(int node) {
    return near.offsets[node + 1];
  }

  public int neighbor(int slot) {
    return near.neighbors[slot];
  }

  /** Returns the slot's image, which may be none. */
  public int image(Matching matching, int slot) {
    return (forward ? matching.partners : matching.owners)[near.neighbors[slot]];
  }

  /** Returns the lists of the nodes that each image vouches for. */
  public Side far() {
    return far;
  }

  /** Adds, for each node that the image vouches for, what the slot would then be worth. */
  public void vouch(int image, Tally tally) {
    tally.addAll(far.neighbors, far.offsets[image], far.offsets[image + 1], 1);
  }

  /** Returns what a slot with this image is worth if its node gets this partner. */
  public float worth(int image, int partner) {
    return image != Matching.NONE && partner != Matching.NONE && far.hasEdge(image, partner)
        ? 1
        : 0;
  }

  /** Returns what a slot of a source node is worth in the matching. */
  public float held(Matching matching, int node, int slot) {
    return worth(image(matching, slot), matching.partners[node]);
  }

  /** Returns, for each source node, what its slots are worth in the matching. */
  public float[] support(Matching matching) {
    float[] support = new float[near.size];
    int[] markedBy = new int[near.size];
    Arrays.fill(markedBy, Matching.NONE);
    for (int node = 0; node < near.size; node++) {
      if (!matching.isMatched(node)) {
        continue;
      }
      int partner = matching.partners[node];
      for (int slot = far.offsets[partner]; slot < far.offsets[partner + 1]; slot++) {
        int owner = matching.owners[far.neighbors[slot]];
        if (owner != Matching.NONE) {
          markedBy[owner] = node;
        }
      }
      for (int slot = start(node); slot < end(node); slot++) {
        support[node] += markedBy[near.neighbors[slot]] == node ? 1 : 0;
      }
    }
    return support;
  }
}
