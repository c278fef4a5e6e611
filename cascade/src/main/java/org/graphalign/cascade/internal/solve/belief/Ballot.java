package org.graphalign.cascade.internal.solve.belief;

import java.util.Arrays;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.collect.Tally;
import org.graphalign.cascade.internal.graph.Links;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Overlap;

/** One thread's room for the votes that a node's neighbours give its candidates. */
final class Ballot {
  /** A weak belief in a hub is not worth the hub's long list: it needs this much for each entry. */
  private static final float BELIEF_PER_ENTRY = 0.001f;

  /** The sum of each candidate's votes. */
  final Tally totals;

  final Tally ownRooms;

  private final Links source;

  private final Tally odds;

  // Every vote, slot after slot.
  private int[] candidates = new int[1024];
  private float[] votes = new float[1024];
  private int[] ends = new int[16];

  Ballot(Links source, int targets) {
    this.source = source;

    totals = new Tally(targets);
    odds = new Tally(targets);
    ownRooms = new Tally(targets);
  }

  /** Collects the votes for a node, of the images whose lists are not too long. */
  void collect(int node, Shortlists messages, Overlap model, OpenLists target, int longest) {
    totals.clear();
    int first = source.offsets[node];
    ends = ends.length > source.degree(node) ? ends : new int[2 * source.degree(node)];
    int count = 0;
    for (int slot = first; slot < source.offsets[node + 1]; slot++) {
      float[] agreement = model.agreement(slot);
      for (int at = messages.start(slot);
          at < messages.end(slot) && model.sourceSlots[slot] > 0;
          at++) {
        int image = messages.targets[at];
        float belief = messages.values[at];
        int from = target.offsets[image];
        int to = target.offsets[image + 1];
        if (to - from <= longest && belief >= Math.min(0.5f, BELIEF_PER_ENTRY * (to - from))) {
          float factor = belief * model.sourceSlots[slot];
          for (int far = from; far < to; far++) {
            odds.add(
                target.neighbors[far],
                factor * target.odds[far] * agreement[target.kinds[far]] + Float.MIN_NORMAL);
          }
        }
      }
      count = cast(count);
      ends[slot - first] = count;
    }
  }

  /**
   * Adds the votes of the node's links to the other graph. Each leads to a target node, whose
   * likely owners vote for their own such links' ends.
   */
  void collectBetween(int node, Links between, Shortlists owners, Overlap model, Matching known) {
    for (int slot = between.offsets[node]; slot < between.offsets[node + 1]; slot++) {
      int end = between.neighbors[slot];
      for (int at = owners.start(end); at < owners.end(end); at++) {
        int owner = owners.targets[at];
        for (int far = between.offsets[owner];
            far < between.offsets[owner + 1] && owner != node;
            far++) {
          if (!known.isTaken(between.neighbors[far])) {
            odds.add(
                between.neighbors[far],
                owners.values[at] * model.mirrored(slot, far) + Float.MIN_NORMAL);
          }
        }
      }
      for (int k = 0; k < odds.size(); k++) {
        totals.add(odds.node(k), Overlap.vote(odds.sum(odds.node(k))));
      }
      odds.clear();
    }
  }

  private int cast(int first) {
    int end = first + odds.size();
    if (end > votes.length) {
      candidates = Arrays.copyOf(candidates, 2 * end);
      votes = Arrays.copyOf(votes, 2 * end);
    }
    for (int k = 0; k < odds.size(); k++) {
      int other = odds.node(k);
      float vote = Overlap.vote(odds.sum(other));
      candidates[first + k] = other;
      votes[first + k] = vote;
      totals.add(other, vote);
    }
    odds.clear();
    return end;
  }

  /** Writes down, for each of the node's slots, its votes for the candidates that were kept. */
  void keep(int node, Shortlists kept, float[] slotVotes) {
    totals.clear();
    for (int place = 0; place < kept.length(node); place++) {
      totals.add(kept.targets[kept.start(node) + place], place + 1);
    }
    int first = source.offsets[node];
    Arrays.fill(slotVotes, first * kept.width, source.offsets[node + 1] * kept.width, 0);
    for (int k = 0, at = 0; k < source.degree(node); k++) {
      for (; at < ends[k]; at++) {
        float place = totals.sum(candidates[at]);
        if (place > 0) {
          slotVotes[(first + k) * kept.width + (int) place - 1] = votes[at];
        }
      }
    }
  }
}
