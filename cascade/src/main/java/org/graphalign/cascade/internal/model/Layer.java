package org.graphalign.cascade.internal.model;

import java.util.stream.IntStream;
import org.graphalign.cascade.internal.collect.Scratch;
import org.graphalign.cascade.internal.collect.Tally;
import org.graphalign.cascade.internal.graph.Links;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.numerics.Parallel;

/**
 * One way in which matched nodes vouch for a node's partner. Each of the node's slots leads to a
 * neighbour, whose partner is the slot's <em>image</em>, and vouches for the neighbours of that.
 *
 * <p>The links within the graphs are one layer. Those between them are another: a link from left to
 * right is conserved if its mirror image runs from right to left.
 */
public final class Layer {
  private static final int SHORT_LIST = 64;
  private static final int NODES_PER_RANGE = 8192;

  /** The lists of the nodes that are vouched for. */
  public final Links near;

  /** The lists of the images. */
  public final Links far;

  private final boolean imagesArePartners;
  private final boolean crossing;

  /** By a near slot's kind and a far slot's, in typical edges; or none, if each is worth 1. */
  private final float[][] worths;

  private final float[] highest;

  Layer(Links near, Links far, boolean forward, float[][] worths) {
    this.near = near;
    this.far = far;
    this.worths = worths;
    crossing = near == far;
    imagesArePartners = forward != crossing;
    highest = new float[worths.length];
    for (int kind = 0; kind < worths.length; kind++) {
      for (float worth : worths[kind]) {
        highest[kind] = Math.max(highest[kind], worth);
      }
    }
  }

  /** Tells whether every conserved link is worth the same. */
  public boolean isUniform() {
    return worths.length == 0;
  }

  public int start(int node) {
    return near.offsets[node];
  }

  public int end(int node) {
    return near.offsets[node + 1];
  }

  /** Returns the image of one of the node's slots, which may be none. */
  public int image(Matching matching, int node, int slot) {
    int image = (imagesArePartners ? matching.partners : matching.owners)[near.neighbors[slot]];
    // A link between two partners is a hint, and ties them to nobody.
    return crossing && image == node ? Matching.NONE : image;
  }

  /** Returns the node of the same graph that the slot ties the node to, which may be none. */
  public int tied(Matching matching, int node, int slot) {
    return crossing ? image(matching, node, slot) : near.neighbors[slot];
  }

  /** Adds, for each node that the image vouches for, a multiple of what the slot would be worth. */
  public void vouch(int slot, int image, float factor, Tally tally) {
    vouch(
        slot,
        far.neighbors,
        far.slotKinds,
        far.offsets[image],
        far.offsets[image + 1],
        factor,
        tally);
  }

  /** Does the same for a range of a copy of the far lists. */
  public void vouch(
      int slot, int[] nodes, char[] kinds, int from, int to, float factor, Tally tally) {
    if (isUniform()) {
      tally.addAll(nodes, from, to, factor);
    } else if (kinds.length == 0) {
      tally.addAll(nodes, from, to, factor * worths[near.kind(slot)][0]);
    } else {
      tally.addAll(nodes, kinds, from, to, worths[near.kind(slot)], factor);
    }
  }

  /** Returns the most that the slot can be worth. */
  public float highest(int slot) {
    return isUniform() ? 1 : highest[near.kind(slot)];
  }

  double highestSum() {
    return isUniform()
        ? near.neighbors.length
        : IntStream.range(0, near.neighbors.length).mapToDouble(this::highest).sum();
  }

  /** Returns the kind of the link from an image to a partner, or -1 if there is none. */
  public int farKind(int image, int partner) {
    if (image == Matching.NONE || partner == Matching.NONE) {
      return -1;
    }
    // Within a graph the higher node has the shorter list, but the partner's tends to be in the
    // cache.
    boolean turned = !crossing && (partner > image || far.degree(partner) <= SHORT_LIST);
    int slot = turned ? far.slot(partner, image) : far.slot(image, partner);
    return slot < 0 ? -1 : turned ? far.kinds.reverse[far.kind(slot)] : far.kind(slot);
  }

  /** Returns what a slot with this image is worth if its node gets this partner. */
  public float worth(int slot, int image, int partner) {
    int kind = farKind(image, partner);
    return kind < 0 ? 0 : isUniform() ? 1 : worths[near.kind(slot)][kind];
  }

  /** Returns what a slot of a source node is worth in the matching. */
  public float held(Matching matching, int node, int slot) {
    return worth(slot, image(matching, node, slot), matching.partners[node]);
  }

  /** Returns what two pairs, of which the source nodes come first, are worth together. */
  public float joint(int node, int partner, int second, int secondPartner) {
    if (crossing) {
      int slot = near.slot(node, secondPartner);
      return slot < 0 ? 0 : worth(slot, second, partner);
    }
    if (second > node) {
      return joint(second, secondPartner, node, partner);
    }
    int slot = near.slot(node, second);
    return slot < 0 ? 0 : worth(slot, secondPartner, partner);
  }

  /** Adds what each source node's slots are worth, and returns how many slots are conserved. */
  long addSupport(Matching matching, float[] support, Parallel parallel) {
    // For each image, one more than the last slot in which a partner had it as a neighbour.
    return new Scratch<>(() -> new int[crossing ? 0 : far.nodeCount()])
        .forEach(
            support.length,
            NODES_PER_RANGE,
            parallel,
            (node, seen) ->
                matching.isMatched(node) ? addSupport(matching, node, support, seen) : 0);
  }

  private int addSupport(Matching matching, int node, float[] support, int[] seen) {
    int partner = matching.partners[node];
    int first = crossing ? 0 : far.offsets[partner];
    int end = crossing ? 0 : far.offsets[partner + 1];
    for (int slot = first; slot < end; slot++) {
      seen[far.neighbors[slot]] = slot + 1;
    }
    int conserved = 0;
    for (int slot = start(node); slot < end(node); slot++) {
      int image = image(matching, node, slot);
      if (crossing) {
        support[node] += worth(slot, image, partner);
      } else if (image != Matching.NONE && seen[image] > first && seen[image] <= end) {
        conserved++;
        support[node] +=
            isUniform() ? 1 : worths[near.kind(slot)][far.kinds.reverse[far.kind(seen[image] - 1)]];
      }
    }
    return conserved;
  }
}
