package org.graphalign.cascade.internal.solve.search;

import java.util.SplittableRandom;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Side;
import org.graphalign.cascade.internal.model.Layer;
import org.graphalign.cascade.internal.solve.Job;

/**
 * Frees the nodes around edges that a matching fails to conserve, so that they can be tried anew.
 */
final class Ruin {
  // Each repair draws its grip and its share of the faults from these ranges, evenly in logarithm.
  private static final double WEAKEST_GRIP = 1.5;
  private static final double GRIP_RANGE = 12;
  private static final double LEAST_SHARE = 0.4;

  private static final int LARGEST_RADIUS = 5;

  private final Job job;
  private final Instance instance;
  private final Matching matching;
  private final float[] support;
  private final SplittableRandom random;
  private final Matching rest;

  /** Nodes with more conserved edges than this tend to stay, and so to shield those behind them. */
  private final double grip;

  private final int[] queue;
  private int queued;

  private Ruin(Job job, Matching matching) {
    this.matching = matching;
    support = job.fit(matching).support();
    this.job = job;
    instance = job.instance();
    random = job.context().derive("ruin").random();
    rest = matching.copy();
    grip = WEAKEST_GRIP * Math.pow(GRIP_RANGE, random.nextDouble());
    queue = new int[instance.source.size];
  }

  /**
   * Returns what is left of the matching. How much goes is drawn anew each time: no size suits all
   * faults.
   */
  static Matching aroundFaults(Job job, Matching matching) {
    Ruin ruin = new Ruin(job, matching);
    ruin.freeFaults(Math.pow(LEAST_SHARE, ruin.random.nextDouble()));
    ruin.spread(ruin.random.nextInt(LARGEST_RADIUS + 1));
    job.work().add(8L * job.instance().source.neighbors.length);
    return ruin.rest;
  }

  /**
   * Returns the part of the matching in which each pair conserves two edges and half of those it
   * could.
   */
  static Matching toFirmCore(Job job, Matching matching) {
    Ruin ruin = new Ruin(job, matching);
    for (int node = 0; node < ruin.support.length; node++) {
      if (matching.isMatched(node)
          && 2 * ruin.support[node] < job.instance().conservableAt(node, matching.partners[node])) {
        ruin.free(node);
      }
    }
    ruin.peel();
    return ruin.rest;
  }

  private void freeFaults(double share) {
    for (int node = 0; node < support.length; node++) {
      float faults =
          matching.isMatched(node)
              ? instance.faultsAt(node, matching.partners[node], support[node])
              : 0;
      if (faults > 0 && random.nextDouble() < share) {
        tryToFree(node, faults);
      }
    }
  }

  /** Goes outwards in both graphs, since a node may be misplaced in the eyes of either. */
  private void spread(int radius) {
    Side source = instance.source;
    Side target = instance.target;
    int head = 0;
    for (int step = 0; step < radius; step++) {
      for (int end = queued; head < end; head++) {
        int node = queue[head];
        for (int slot = source.offsets[node]; slot < source.offsets[node + 1]; slot++) {
          tryToFree(source.neighbors[slot], 1);
        }
        int other = matching.partners[node];
        for (int slot = target.offsets[other]; slot < target.offsets[other + 1]; slot++) {
          tryToFree(matching.owners[target.neighbors[slot]], 1);
        }
      }
    }
  }

  private void tryToFree(int node, float pull) {
    if (node != Matching.NONE
        && rest.isMatched(node)
        && random.nextDouble() * support[node] < pull * grip) {
      free(node);
    }
  }

  private void free(int node) {
    if (!instance.isKnown(node)) {
      rest.release(node);
      queue[queued++] = node;
    }
  }

  /** Frees pairs until each that is left conserves more than one edge. */
  private void peel() {
    Side source = instance.source;
    float[] left = job.fit(rest).support();
    Layer layer = job.model().within();
    int head = queued;
    for (int node = 0; node < source.size; node++) {
      if (rest.isMatched(node) && left[node] <= 1) {
        free(node);
      }
    }
    for (; head < queued; head++) {
      int node = queue[head];
      for (int slot = source.offsets[node]; slot < source.offsets[node + 1]; slot++) {
        int neighbor = source.neighbors[slot];
        float worth = rest.isMatched(neighbor) ? layer.held(matching, node, slot) : 0;
        left[neighbor] -= worth;
        if (worth > 0 && left[neighbor] <= 1) {
          free(neighbor);
        }
      }
    }
  }
}
