package org.graphalign.cascade.internal.solve.moves;

import java.util.Arrays;
import org.graphalign.api.internal.Seeds;
import org.graphalign.cascade.internal.collect.Tally;
import org.graphalign.cascade.internal.graph.HubIndex;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Layer;

/** What a node's links would be worth with each node of the other graph as its partner. */
final class Reach {
  /**
   * A node that hangs on hubs alone has too many rivals to list, so it meets so many of each sort.
   */
  private static final int HUB_SAMPLE = 6;

  final Tally tally;

  private final Instance instance;
  private final Layer[] layers;
  private final Matching matching;

  /** The node's slots, within its graph, whose images have lists too long to go through. */
  private int[] hubSlots = new int[16];

  private int hubCount;
  private float hubWorth;
  private float highest;
  private int origin;
  private long steps;

  Reach(Instance instance, Layer[] layers, Matching matching) {
    this.instance = instance;
    this.layers = layers;
    this.matching = matching;
    tally = new Tally(layers[0].far.nodeCount());
  }

  /** Starts anew from a node, which may be none. */
  void from(int node) {
    tally.clear();
    hubCount = 0;
    hubWorth = 0;
    highest = 0;
    origin = node;
    if (node == Matching.NONE) {
      return;
    }
    int longest = instance.longestList(layers[0].near.degree(node));
    for (Layer layer : layers) {
      float best = 0;
      for (int slot = layer.start(node); slot < layer.end(node); slot++) {
        best = Math.max(best, layer.highest(slot));
        int image = layer.image(matching, node, slot);
        if (image == Matching.NONE) {
          continue;
        }
        if (layer.far.degree(image) > longest && layer == layers[0]) {
          hubSlots = hubCount < hubSlots.length ? hubSlots : Arrays.copyOf(hubSlots, 2 * hubCount);
          hubSlots[hubCount++] = slot;
          hubWorth += layer.highest(slot);
        } else {
          layer.vouch(slot, image, 1, tally);
          steps += layer.far.degree(image) + 8;
        }
      }
      highest += best;
    }
    if (hubCount > 0 && tally.size() == 0) {
      meetRivalsAtHubs();
    }
  }

  private void meetRivalsAtHubs() {
    int[] hubs = new int[hubCount];
    Arrays.setAll(hubs, k -> layers[0].image(matching, origin, hubSlots[k]));
    HubIndex index = instance.hubIndex(layers[0].far);
    index.find(
        hubs,
        hubCount,
        (from, to) -> {
          int size = Math.min(HUB_SAMPLE, to - from);
          int first = from + Math.floorMod(Seeds.mix(origin), to - from - size + 1);
          for (int place = first; place < first + size; place++) {
            tally.touch(index.nodeAt(place));
          }
        });
    steps += 100L * hubCount;
  }

  /** Returns the most that the node's links to any one other pair can be worth. */
  float highest() {
    return highest;
  }

  /** Tells whether a link vouches for the partner, which is more than its being touched. */
  boolean isVouchedFor(int partner) {
    return tally.sum(partner) > Tally.TOUCHED;
  }

  float atMost(int partner) {
    return partner == Matching.NONE ? 0 : tally.sum(partner) + hubWorth;
  }

  float exactly(int partner) {
    if (partner == Matching.NONE) {
      return 0;
    }
    float sum = isVouchedFor(partner) ? tally.sum(partner) : 0;
    for (int k = 0; k < hubCount; k++) {
      sum += layers[0].worth(hubSlots[k], layers[0].image(matching, origin, hubSlots[k]), partner);
    }
    steps += 10L * hubCount;
    return sum;
  }

  /** Returns the steps taken since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }
}
