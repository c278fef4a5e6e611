package org.graphalign.cascade.internal.graph;

import java.util.Arrays;
import java.util.stream.LongStream;
import org.graphalign.cascade.internal.collect.Bisection;
import org.graphalign.cascade.internal.collect.Hashes;

/**
 * Finds nodes by the set of hubs that they hang on. The hubs' lists are too long to go through, and
 * a sample of one would miss the few nodes that have the other hubs too.
 */
public final class HubIndex {
  /** A node with more hubs than this is no light one. */
  public static final int MOST_HUBS = 8;

  private static final int HUB_DEGREE = 256;

  // Whether a key stands for all of a node's hubs, or for all but one.
  private static final int ALL = 0;
  private static final int ALL_BUT_ONE = 1;

  /** Each is a key, and below it a node. */
  private final long[] entries;

  HubIndex(Side side) {
    int hubs = Bisection.first(side.size, node -> !isHub(side.degree(node)));
    LongStream.Builder all = LongStream.builder();
    for (int node = hubs; node < side.size; node++) {
      int first = side.offsets[node];
      int end = side.slotsBelow(node, hubs);
      if (end > first && end - first <= MOST_HUBS) {
        int key = keyOf(side.neighbors, first, end);
        all.add(entry(key + ALL, node));
        for (int slot = first; slot < end && end - first > 1; slot++) {
          all.add(entry(key - Hashes.of(0, side.neighbors[slot]) + ALL_BUT_ONE, node));
        }
      }
    }
    entries = all.build().sorted().toArray();
  }

  public static boolean isHub(int degree) {
    return degree > HUB_DEGREE;
  }

  private static int keyOf(int[] hubs, int from, int to) {
    int key = 0;
    for (int at = from; at < to; at++) {
      key += Hashes.of(0, hubs[at]);
    }
    return key;
  }

  private static long entry(int key, int node) {
    return (long) key << Integer.SIZE | node;
  }

  /** Hears of a run of places in the index. */
  @FunctionalInterface
  public interface Run {
    void at(int from, int to);
  }

  /**
   * Tells of the nodes that have just the first so many of these hubs, or one more, or one fewer.
   */
  public void find(int[] hubs, int count, Run listener) {
    int key = keyOf(hubs, 0, count);
    tell(key + ALL, listener);
    tell(key + ALL_BUT_ONE, listener);
    for (int k = 0; k < count && count > 1; k++) {
      tell(key - Hashes.of(0, hubs[k]) + ALL, listener);
    }
  }

  private void tell(int key, Run listener) {
    int from = placeOf(entry(key, 0));
    int to = placeOf(entry(key, Integer.MAX_VALUE));
    if (from < to) {
      listener.at(from, to);
    }
  }

  private int placeOf(long entry) {
    int at = Arrays.binarySearch(entries, entry);
    return at < 0 ? ~at : at;
  }

  public int nodeAt(int place) {
    return (int) entries[place];
  }
}
