package org.graphalign.cascade.internal.solve.moves;

import org.graphalign.cascade.internal.collect.NodeHeap;
import org.graphalign.cascade.internal.collect.Tally;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Side;
import org.graphalign.cascade.internal.model.Layer;
import org.graphalign.cascade.internal.model.NodeTerm;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Part;

/**
 * Percolation matching: completes a matching by taking, again and again, the free pair that the
 * most matched neighbours vouch for. A pair with a close rival waits for more evidence.
 */
public final class Growth {
  private static final float FEATURE_WEIGHT = 0.01f;
  private static final float RIVAL_WEIGHT = 0.5f;

  /** How many free target nodes of similar degree are tried for a node that nobody vouches for. */
  private static final int WINDOW = 64;

  private final Job job;
  private final Instance instance;
  private final Side source;
  private final Side target;
  private final Matching matching;
  private final NodeTerm bonus;
  private final float edgesPerNat;
  private final NodeHeap queue;
  private final Tally tally;
  private final Layer layer;
  private final FreeTargets freeTargets;
  // The target's neighbour lists, from which taken nodes are struck as they are met.
  private final int[] freeNeighbors;
  private final char[] freeKinds;
  private final int[] freeStarts;
  private int choice;
  private long steps;

  private Growth(Job job, Matching matching, NodeTerm bonus) {
    this.job = job;
    this.matching = matching;
    this.bonus = bonus;
    edgesPerNat = (float) (1 / job.edgeValue());
    instance = job.instance();
    source = instance.source;
    target = instance.target;
    queue = new NodeHeap(source.size);
    tally = new Tally(target.size);
    freeNeighbors = target.neighbors.clone();
    layer = job.model().within();
    freeKinds = layer.isUniform() ? new char[0] : target.links.slotKinds.clone();
    freeStarts = target.offsets.clone();
    freeTargets = new FreeTargets(instance, matching);
  }

  /** Matches free nodes until no two of one type are left. */
  public static void complete(Job job, Matching matching, NodeTerm bonus) {
    new Growth(job, matching, bonus).run();
  }

  private void run() {
    for (int node = 0; node < source.size; node++) {
      if (!matching.isMatched(node)) {
        enqueue(node, evaluate(node));
      }
    }
    for (int node = 0; node < source.size && !freeTargets.isEmpty(); node++) {
      job.context().checkCancelled();
      if (job.uses(Part.GROWTH)) {
        spread();
      }
      int other = matching.isMatched(node) ? Matching.NONE : mostAlike(node);
      if (other != Matching.NONE) {
        match(node, other);
      }
    }
    job.work().add(steps);
  }

  /**
   * Keys only estimate: a node is weighed again when it reaches the front, and may have to wait.
   */
  private void spread() {
    while (!queue.isEmpty()) {
      job.context().checkCancelled();
      int node = queue.poll();
      float key = evaluate(node);
      if (choice != Matching.NONE && (queue.isEmpty() || key >= queue.highestKey())) {
        match(node, choice);
      } else {
        enqueue(node, key);
      }
    }
  }

  private void enqueue(int node, float key) {
    if (choice != Matching.NONE) {
      queue.raise(node, key);
    }
  }

  private void match(int node, int other) {
    matching.match(node, other);
    freeTargets.take(other);
    for (int slot = source.offsets[node]; slot < source.offsets[node + 1]; slot++) {
      if (!matching.isMatched(source.neighbors[slot])) {
        queue.raise(source.neighbors[slot], 1);
        steps += 20;
      }
    }
  }

  /** Sets {@link #choice} to the node's best free partner, and returns how urgent that pair is. */
  private float evaluate(int node) {
    int longest = instance.longestList(source.degree(node));
    for (int slot = source.offsets[node]; slot < source.offsets[node + 1]; slot++) {
      int partner = matching.partners[source.neighbors[slot]];
      if (partner != Matching.NONE) {
        tallyFreeNeighbors(slot, partner, longest);
      }
    }
    for (int offer : job.model().offers(node)) {
      if (!matching.isTaken(offer)) {
        tally.touch(offer);
      }
    }
    choice = Matching.NONE;
    float best = Float.NEGATIVE_INFINITY;
    float rival = 0;
    float least = highestAllowed(node) - 1 - (float) job.model().pairRange() * edgesPerNat;
    for (int k = 0; k < tally.size(); k++) {
      if (!instance.allows(node, tally.node(k))) {
        continue;
      }
      float value = tally.sum(tally.node(k));
      if (value <= least) {
        // It cannot win, so its features are not worth a cache miss.
        rival = Math.max(rival, value - 0.5f);
        continue;
      }
      value += likeness(node, tally.node(k));
      steps += 15;
      rival = Math.max(rival, Math.min(best, value));
      if (value > best) {
        best = value;
        choice = tally.node(k);
      }
    }
    steps += 4L * source.degree(node) + 4L * tally.size() + 50;
    tally.clear();
    return best - RIVAL_WEIGHT * rival;
  }

  private float highestAllowed(int node) {
    float highest = 0;
    for (int k = 0; k < tally.size(); k++) {
      float sum = tally.sum(tally.node(k));
      highest = sum > highest && instance.allows(node, tally.node(k)) ? sum : highest;
    }
    return highest;
  }

  private void tallyFreeNeighbors(int from, int other, int most) {
    int start = freeStarts[other];
    int end = (int) Math.min(target.offsets[other + 1], (long) start + most);
    int kept = end;
    for (int slot = end - 1; slot >= start; slot--) {
      if (!matching.isTaken(freeNeighbors[slot])) {
        freeNeighbors[--kept] = freeNeighbors[slot];
        if (freeKinds.length > 0) {
          freeKinds[kept] = freeKinds[slot];
        }
      }
    }
    freeStarts[other] = kept;
    steps += 2L * (end - start);
    if (kept == end && end < target.offsets[other + 1]) {
      tallyFreeNeighbors(from, other, (int) Math.min(Integer.MAX_VALUE, 2L * most));
    } else {
      layer.vouch(from, freeNeighbors, freeKinds, kept, end, 1, tally);
    }
  }

  /** Features only break ties: their part stays below one edge however unlike the nodes are. */
  private float likeness(int node, int other) {
    float penalty = FEATURE_WEIGHT * job.model().unlikeness(node, other);
    return edgesPerNat * (float) bonus.of(node, other) - penalty / (1 + penalty);
  }

  private int mostAlike(int node) {
    int best = Matching.NONE;
    float bestValue = Float.NEGATIVE_INFINITY;
    for (int other : freeTargets.near(node, WINDOW)) {
      float value = likeness(node, other);
      steps += 20;
      if (value > bestValue) {
        bestValue = value;
        best = other;
      }
    }
    return best;
  }
}
