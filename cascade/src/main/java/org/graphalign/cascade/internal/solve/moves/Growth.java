package org.graphalign.cascade.internal.solve.moves;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import org.graphalign.cascade.internal.collect.NodeHeap;
import org.graphalign.cascade.internal.collect.Tally;
import org.graphalign.cascade.internal.graph.HubIndex;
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
  private static final float FEATURE_WEIGHT = 0.02f;

  /** So many certain faults cost a pair half an edge, and no number costs a whole one. */
  private static final float HALF_COST = 0.5f;

  private static final float RIVAL_WEIGHT = 0.5f;

  /** A little more, since a key that is guessed too high has its node weighed again and again. */
  private static final float DENSE_RIVAL_WEIGHT = 1.2f * RIVAL_WEIGHT;

  /** How many free target nodes of similar degree are tried for a node that nobody vouches for. */
  private static final int WINDOW = 64;

  private static final int RIVALS_AT_HUBS = 2;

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

  // For each node, how many of its neighbours are matched.
  private final int[] sourceTaken;
  private final int[] targetTaken;
  private final int[] hubs = new int[HubIndex.MOST_HUBS];

  /** By the start of a run in the index of hubs, where its free nodes start. */
  private final Map<Integer, Integer> firstFree = new HashMap<>();

  /**
   * What a newly matched neighbour is guessed to add to a key. In a dense graph it helps the rival
   * too.
   */
  private final float urgency;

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
    urgency = 1 - DENSE_RIVAL_WEIGHT * (float) target.density();
    queue = new NodeHeap(source.size);
    tally = new Tally(target.size);
    freeNeighbors = target.neighbors.clone();
    layer = job.model().within();
    freeKinds = layer.isUniform() ? new char[0] : target.links.slotKinds.clone();
    freeStarts = target.offsets.clone();
    freeTargets = new FreeTargets(instance, matching);
    sourceTaken = new int[source.size];
    targetTaken = new int[target.size];
    matching.nodes().forEach(node -> countTaken(node, matching.partners[node]));
  }

  /** Matches free nodes until no two of one type are left. */
  public static void complete(Job job, Matching matching, NodeTerm bonus) {
    new Growth(job, matching, bonus).run();
  }

  private void run() {
    seedHubs();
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
   * Hubs that nobody vouches for are paired by their degrees first. If their leaves went first,
   * those would lead the hubs astray.
   */
  private void seedHubs() {
    for (int node = 0;
        node < source.size && source.degree(node) > instance.longestList(1);
        node++) {
      float degree = instance.sourceFeatures.relativeDegree(node);
      int hub = node;
      if (!matching.isMatched(hub) && sourceTaken[hub] == 0) {
        Arrays.stream(freeTargets.near(hub, WINDOW))
            .filter(other -> instance.allows(hub, other))
            .boxed()
            .min(
                Comparator.comparingDouble(
                    other -> Math.abs(instance.targetFeatures.relativeDegree(other) - degree)))
            .ifPresent(other -> match(hub, other));
      }
    }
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
    countTaken(node, other);
    for (int slot = source.offsets[node]; slot < source.offsets[node + 1]; slot++) {
      if (!matching.isMatched(source.neighbors[slot])) {
        queue.raise(source.neighbors[slot], urgency);
        steps += 20;
      }
    }
  }

  /** Sets {@link #choice} to the node's best free partner, and returns how urgent that pair is. */
  private float evaluate(int node) {
    // Where details or hints tell such nodes apart, a few of them are not enough.
    boolean atHubs = layer.isUniform() && !job.model().believesHints() && tallyAtHubs(node);
    if (!atHubs) {
      tallyLists(node);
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
      value += likeness(node, tally.node(k)) - doomed(node, tally.node(k), value);
      steps += 15;
      rival = Math.max(rival, Math.min(best, value));
      if (value > best) {
        best = value;
        choice = tally.node(k);
      }
    }
    steps += 4L * source.degree(node) + 4L * tally.size() + 50;
    tally.clear();
    // Nodes with the very same hubs are paired first.
    return best
        - RIVAL_WEIGHT * rival
        - (atHubs && choice != Matching.NONE && target.degree(choice) != source.degree(node)
            ? source.degree(node)
            : 0);
  }

  private void tallyLists(int node) {
    int longest = instance.longestList(source.degree(node));
    for (int slot = source.offsets[node]; slot < source.offsets[node + 1]; slot++) {
      int partner = matching.partners[source.neighbors[slot]];
      if (partner != Matching.NONE) {
        tallyFreeNeighbors(
            slot,
            partner,
            target.degree(partner) <= longest
                ? longest
                : instance.sampleOfList(source.degree(node)));
      }
    }
  }

  /**
   * If all of a node's neighbours are matched with hubs, tallies a few free nodes that have about
   * those, and tells whether there are any.
   */
  private boolean tallyAtHubs(int node) {
    int degree = source.degree(node);
    int first = source.offsets[node];
    for (int k = degree - 1; k >= 0; k--) {
      int image = matching.partners[source.neighbors[first + k]];
      if (k >= hubs.length || image == Matching.NONE || !HubIndex.isHub(target.degree(image))) {
        return false;
      }
      hubs[k] = image;
    }
    if (degree == 0) {
      return false;
    }
    HubIndex index = instance.hubIndex(target.links);
    index.find(
        hubs,
        degree,
        (from, to) -> {
          int place = firstFree.getOrDefault(from, from);
          while (place < to && matching.isTaken(index.nodeAt(place))) {
            place++;
          }
          firstFree.put(from, place);
          for (int end = Math.min(to, place + RIVALS_AT_HUBS); place < end; place++) {
            int other = index.nodeAt(place);
            for (int k = 0; k < degree && !matching.isTaken(other); k++) {
              float worth = layer.worth(first + k, hubs[k], other);
              if (worth > 0) {
                tally.add(other, worth);
              }
            }
          }
        });
    steps += 200L * degree;
    return tally.size() > 0;
  }

  private void countTaken(int node, int other) {
    for (int slot = source.offsets[node]; slot < source.offsets[node + 1]; slot++) {
      sourceTaken[source.neighbors[slot]]++;
    }
    for (int slot = target.offsets[other]; slot < target.offsets[other + 1]; slot++) {
      targetTaken[target.neighbors[slot]]++;
    }
  }

  /**
   * Returns the cost of the faults that a pair has already, or cannot avoid for want of free
   * neighbours.
   */
  private float doomed(int node, int other, float support) {

    float faults =
        instance.faultsAt(
            node,
            other,
            support
                + Math.min(
                    source.degree(node) - sourceTaken[node],
                    target.degree(other) - targetTaken[other]));
    return faults <= 0 ? 0 : faults / (faults + HALF_COST);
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
