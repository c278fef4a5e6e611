package org.graphalign.cascade.internal.collect;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Disjoint sets of numbers. It is written by hand because JGraphT's boxes every number. */
public final class Parts {
  private final int[] parents;
  private final int[] sizes;

  /** Each part's members form a ring. */
  private final int[] next;

  public Parts(int count) {
    parents = IntStream.range(0, count).toArray();
    next = parents.clone();
    sizes = new int[count];
    Arrays.fill(sizes, 1);
  }

  /** Returns the number that stands for a member's part. */
  public int of(int member) {
    int root = member;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  /** Joins two members' parts, and tells whether they were apart. */
  public boolean join(int one, int other) {
    int from = of(one);
    int to = of(other);
    if (from != to) {
      parents[from] = to;
      sizes[to] += sizes[from];
      int after = next[from];
      next[from] = next[to];
      next[to] = after;
    }
    return from != to;
  }

  public int size(int member) {
    return sizes[of(member)];
  }

  /** Returns the members of a member's part, from itself on. */
  public IntStream members(int member) {
    return IntStream.iterate(member, at -> next[at]).limit(size(member));
  }
}
