package org.graphalign.cascade.internal.search;

import java.util.Arrays;
import org.graphalign.api.internal.Seeds;
import org.graphalign.cascade.internal.collect.Tally;
import org.graphalign.cascade.internal.evidence.Fit;
import org.graphalign.cascade.internal.evidence.Layer;
import org.graphalign.cascade.internal.evidence.PairBonus;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Side;

/**
 * Lists the swaps that give one source node another partner at little or no loss, each with its
 * exact gain. The other partner's owner, if it has one, gets the node's old partner.
 */
final class SwapOptions {
  /** Swaps that lose more nats than this are too unlikely to matter. */
  private static final double WORST_LOSS = 6;

  private static final int HUB_SAMPLE = 32;

  private final Job job;
  private final Instance instance;
  private final Matching matching;
  private final float[] support;
  private final PairBonus bonus;
  private final double edgeValue;
  private final int edgesAtStake;
  private final Reach forward;
  private final Reach backward;
  private int[] targets = new int[16];
  private double[] gains = new double[16];
  private int count;
  private long steps;

  /** Follows a matching and its {@linkplain Fit#support() support} as they change. */
  SwapOptions(Job job, Matching matching, float[] support, PairBonus bonus) {
    this.job = job;
    this.matching = matching;
    this.support = support;
    this.bonus = bonus;
    instance = job.instance();
    edgeValue = job.edgeValue();
    edgesAtStake =
        (int) ((WORST_LOSS + Math.min(job.hints().ceiling(), 2 * edgeValue)) / edgeValue);
    forward = new Reach(job.evidence().forward());
    backward = new Reach(job.evidence().backward());
  }

  /** Finds the node's options. The first is to stay as it is. */
  void find(int node) {
    int partner = matching.partners[node];
    count = 0;
    add(partner, 0);
    forward.from(node);
    backward.from(partner);
    for (int offer : job.hints().offers(node)) {
      forward.tally.touch(offer);
    }
    // Of a swap's two halves one loses at most half, and that one finds it.
    int slack = edgesAtStake / 2 + 1;
    float least = support[node] - slack;
    for (int k = 0; k < forward.tally.size(); k++) {
      int other = forward.tally.node(k);
      if (forward.atMost(other) >= least || forward.tally.sum(other) < 1) {
        consider(node, partner, matching.owners[other], other);
      }
    }
    for (int k = 0; k < backward.tally.size(); k++) {
      int rival = backward.tally.node(k);
      if (backward.atMost(rival) >= support[rival] - slack) {
        int other = matching.partners[rival];
        if (other == Matching.NONE
            || forward.tally.sum(other) == 0
            || forward.tally.sum(other) >= 1 && forward.atMost(other) < least) {
          consider(node, partner, rival, other);
        }
      }
    }
    steps += 3L * (forward.tally.size() + backward.tally.size()) + 50;
  }

  /** Lists the swap, in which any node but the first may be absent, unless it loses too much. */
  private void consider(int node, int partner, int rival, int other) {
    if (rival == node || rival != Matching.NONE && instance.isKnown(rival)) {
      return;
    }
    boolean complete = rival != Matching.NONE && partner != Matching.NONE && other != Matching.NONE;
    float before = support[node] + (rival == Matching.NONE ? 0 : support[rival]);
    float atMost = forward.atMost(other) + backward.atMost(rival) - before;
    steps += 5;
    if (atMost + (complete ? 2 : 0) < -edgesAtStake) {
      return;
    }
    // An edge between the two nodes is counted twice before the swap, and survives it.
    float shared = complete ? 2 * job.evidence().joint(node, partner, rival, other) : 0;
    steps += 20;
    if (atMost + shared < -edgesAtStake) {
      return;
    }
    float edges = forward.exactly(other) + backward.exactly(rival) + shared - before;
    double gain =
        edgeValue * edges
            + worth(node, other)
            + worth(rival, partner)
            - worth(node, partner)
            - worth(rival, other);
    steps += 40;
    if (gain > -WORST_LOSS) {
      add(other == Matching.NONE ? ~(rival + 1) : other, gain);
    }
  }

  private double worth(int node, int other) {
    return node == Matching.NONE || other == Matching.NONE ? 0 : bonus.of(node, other);
  }

  private void add(int target, double gain) {
    if (count == targets.length) {
      targets = Arrays.copyOf(targets, 2 * count);
      gains = Arrays.copyOf(gains, 2 * count);
    }
    targets[count] = target;
    gains[count++] = gain;
  }

  int count() {
    return count;
  }

  /** Returns the partner that an option gives the node, which may be none. */
  int target(int option) {
    return Math.max(Matching.NONE, targets[option]);
  }

  /** Returns the node that gets the old partner in an option, which may be none. */
  int rival(int option) {
    int target = targets[option];
    // Where a free rival takes the partner, the entry holds that rival, below NONE.
    return target > Matching.NONE ? matching.owners[target] : ~target - 1;
  }

  double gain(int option) {
    return gains[option];
  }

  /** Returns the steps taken since the last call. */
  long takeSteps() {
    long taken = steps;
    steps = 0;
    return taken;
  }

  /**
   * Counts, for the nodes of one graph, the neighbours of a node of the other that vouch for them.
   */
  private final class Reach {
    private final Layer layer;
    private final Side far;
    private final Tally tally;

    /** The images whose lists were too long to go through. */
    private int[] hubs = new int[16];

    private int hubCount;

    Reach(Layer layer) {
      this.layer = layer;
      far = layer.far();
      tally = new Tally(far.size);
    }

    void from(int node) {
      tally.clear();
      hubCount = 0;
      if (node == Matching.NONE) {
        return;
      }
      int longest = instance.longestList(layer.end(node) - layer.start(node));
      for (int slot = layer.start(node); slot < layer.end(node); slot++) {
        int image = layer.image(matching, slot);
        if (image != Matching.NONE && far.degree(image) > longest) {
          hubs = hubCount < hubs.length ? hubs : Arrays.copyOf(hubs, 2 * hubCount);
          hubs[hubCount++] = image;
        } else if (image != Matching.NONE) {
          layer.vouch(image, tally);
          steps += far.degree(image) + 8;
        }
      }
      if (hubCount > 0 && tally.size() == 0) {
        sampleLastHub(node, longest);
      }
    }

    /** A node that hangs on hubs alone has too many rivals to list, so it meets some of them. */
    private void sampleLastHub(int node, int size) {
      int hub = hubs[hubCount - 1];
      int first = far.offsets[hub] + Math.floorMod(Seeds.mix(node), far.degree(hub) - size + 1);
      for (int slot = first; slot < first + Math.min(size, HUB_SAMPLE); slot++) {
        tally.touch(far.neighbors[slot]);
      }
    }

    float atMost(int node) {
      return node == Matching.NONE ? 0 : (int) tally.sum(node) + hubCount;
    }

    float exactly(int node) {
      if (node == Matching.NONE) {
        return 0;
      }
      float count = (int) tally.sum(node);
      for (int k = 0; k < hubCount; k++) {
        count += layer.worth(hubs[k], node);
      }
      steps += 10L * hubCount;
      return count;
    }
  }
}
