package org.graphalign.cascade.internal.model.node;

import java.util.BitSet;
import org.graphalign.cascade.internal.collect.FastLog;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Kinds;
import org.graphalign.cascade.internal.graph.Links;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.NodeTerm;

/**
 * What the sets of edge types at two nodes say, whether or not their neighbours are matched: a node
 * with a birthplace is a person. It learns which channels are found together at partners.
 */
public final class TypeProfiles implements NodeTerm {
  /** A node's channels repeat each other, and its conserved links, so each counts for this much. */
  private static final float WEIGHT = 0.4f;

  /** The chance that a channel tells nothing of the other node's. */
  private static final float STRAY = 0.2f;

  private static final float HIGHEST = 30;
  private static final float FIRMNESS = 1;

  private final int[][] source;
  private final int[][] target;

  /** By two channels, how much more often than by chance partners have them. */
  private final float[][] together;

  public TypeProfiles(Instance instance, Matching firm, float[] trust) {
    source = channelsByNode(instance.source.links);
    target = channelsByNode(instance.target.links);
    together =
        new float[instance.source.links.kinds.channelCount()]
            [instance.target.links.kinds.channelCount()];
    float[] ours = new float[together.length];
    float[] theirs = new float[together[0].length];
    float pairs = 1;
    for (int node = 0; node < source.length; node++) {
      if (firm.isMatched(node)) {
        pairs += trust[node];
        for (int column : target[firm.partners[node]]) {
          theirs[column] += trust[node];
        }
        for (int row : source[node]) {
          ours[row] += trust[node];
          for (int column : target[firm.partners[node]]) {
            together[row][column] += trust[node];
          }
        }
      }
    }
    for (int row = 0; row < ours.length; row++) {
      for (int column = 0; column < theirs.length; column++) {
        together[row][column] =
            (together[row][column] + FIRMNESS) / (ours[row] * theirs[column] / pairs + FIRMNESS);
      }
    }
  }

  private static int[][] channelsByNode(Links links) {
    int[][] channels = new int[links.nodeCount()][];
    BitSet seen = new BitSet();
    for (int node = 0; node < channels.length; node++) {
      for (int slot = links.offsets[node]; slot < links.offsets[node + 1]; slot++) {
        for (int arc : links.kinds.arcs[links.kind(slot)]) {
          seen.set(Kinds.channel(arc));
        }
      }
      channels[node] = seen.stream().toArray();
      seen.clear();
    }
    return channels;
  }

  public static boolean appliesTo(Instance instance) {
    return instance.source.links.kinds.channels.length > 1
        && instance.target.links.kinds.channels.length > 1;
  }

  @Override
  public double of(int node, int other) {
    int[] rows = source[node];
    int[] columns = target[other];
    if (rows.length == 0 || columns.length == 0) {
      return 0;
    }
    float[] columnSums = new float[columns.length];
    float nats = 0;
    for (int row : rows) {
      float[] ratios = together[row];
      float rowSum = 0;
      for (int at = 0; at < columns.length; at++) {
        rowSum += ratios[columns[at]];
        columnSums[at] += ratios[columns[at]];
      }
      nats += FastLog.of(STRAY + (1 - STRAY) * rowSum / columns.length);
    }
    for (float columnSum : columnSums) {
      nats += FastLog.of(STRAY + (1 - STRAY) * columnSum / rows.length);
    }
    return Math.min(HIGHEST, WEIGHT * nats);
  }
}
