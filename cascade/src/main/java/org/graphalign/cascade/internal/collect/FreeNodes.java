package org.graphalign.cascade.internal.collect;

import java.util.stream.IntStream;

/**
 * The nodes still free, in order. Taken ones are jumped over along shortened paths, which a bit set
 * would scan.
 */
public final class FreeNodes {
  // Node v is at place v + 1, between two places that are never taken.
  private final int[] upwards;
  private final int[] downwards;
  private int count;

  public FreeNodes(int nodes) {
    upwards = IntStream.range(0, nodes + 2).toArray();
    downwards = upwards.clone();
    count = nodes;
  }

  public boolean isEmpty() {
    return count == 0;
  }

  public void take(int node) {
    upwards[node + 1]++;
    downwards[node + 1]--;
    count--;
  }

  /** Returns the first free node from this one on, or else the number of nodes. */
  public int next(int node) {
    return follow(upwards, node + 1) - 1;
  }

  /** Returns the last free node up to this one, or else -1. */
  public int previous(int node) {
    return follow(downwards, node + 1) - 1;
  }

  private static int follow(int[] links, int from) {
    int place = from;
    while (links[place] != place) {
      links[place] = links[links[place]];
      place = links[place];
    }
    return place;
  }
}
