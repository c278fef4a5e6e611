package org.graphalign.extra.internal.hubalign;

import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;

/** The nodes of one graph that have no partner yet, and their importance. */
final class FreeNodes {
  private final double[] importance;
  private final int[] mostImportantFirst;
  private final BitSet free = new BitSet();
  private int top;

  FreeNodes(double[] importance) {
    this.importance = importance;
    mostImportantFirst =
        IntStream.range(0, importance.length)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> -importance[node]))
            .mapToInt(Integer::intValue)
            .toArray();
    free.set(0, importance.length);
  }

  double importance(int node) {
    return importance[node];
  }

  boolean contains(int node) {
    return free.get(node);
  }

  boolean isEmpty() {
    return free.isEmpty();
  }

  void remove(int node) {
    free.clear(node);
  }

  double largestImportance() {
    while (!free.get(mostImportantFirst[top])) {
      top++;
    }
    return importance[mostImportantFirst[top]];
  }

  /** Returns the lowest free node that is at least this important, of which there must be one. */
  int firstAtLeast(double least) {
    int node = free.nextSetBit(0);
    while (importance[node] < least) {
      node = free.nextSetBit(node + 1);
    }
    return node;
  }
}
