package org.graphalign.cascade.internal.solve.moves;

import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.collect.Tally;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Layer;
import org.graphalign.cascade.internal.solve.Job;

/**
 * Vouchers for links that differ in worth. What a neighbour says then depends on who asks, so its
 * beliefs cannot be merged into one row beforehand.
 */
final class LinkVouchers implements Vouchers {
  private final Instance instance;
  private final Layer layer;
  private final Shortlists voices;

  LinkVouchers(Job job, Matching fixed, int width) {
    instance = job.instance();
    layer = job.model().within();
    voices = new Shortlists(instance.source.size, width);
    for (int node = 0; node < instance.source.size; node++) {
      if (fixed.isMatched(node)) {
        voices.offer(node, fixed.partners[node], 1);
      }
    }
  }

  @Override
  public long update(int node, Shortlists beliefs, int row, float least, Tally tally) {
    voices.truncate(node, 0);
    for (int at = beliefs.start(row); at < beliefs.end(row) && beliefs.values[at] > least; at++) {
      voices.offer(node, beliefs.targets[at], EdgeVouchers.strength(beliefs.values[at]));
    }
    if (voices.sum(node) > 1) {
      voices.scale(node, (float) (1 / Math.sqrt(voices.sum(node))));
    }
    return 10L * voices.length(node);
  }

  @Override
  public long gather(int node, Tally tally) {
    int longest = instance.longestList(instance.source.degree(node));
    long steps = 0;
    for (int slot = layer.start(node); slot < layer.end(node); slot++) {
      int neighbor = layer.near.neighbors[slot];
      for (int at = voices.start(neighbor); at < voices.end(neighbor); at++) {
        int length = layer.far.degree(voices.targets[at]);
        if (length <= longest) {
          layer.vouch(slot, voices.targets[at], voices.values[at], tally);
          steps += length + 8;
        }
      }
    }
    return steps;
  }
}
