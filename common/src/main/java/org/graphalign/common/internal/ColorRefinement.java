package org.graphalign.common.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Splits a graph's nodes into the coarsest classes in which any two nodes of a class have equally
 * many neighbours in every class. Nodes that a symmetry exchanges always share a class.
 *
 * <p>It follows Hopcroft's rule, that the largest part of a split class need not split others, and
 * so takes O(m log^2 n). It is written by hand because JGraphT's boxes every node, and cannot take
 * a split back.
 */
public final class ColorRefinement {
  private final int[] offsets;
  private final int[] adjacency;
  private final int[] labels;
  // Each class is a range of this array, and is known by its index into starts and ends.
  private final int[] order;
  private final int[] positions;
  private final int[] classes;
  private final int[] starts;
  private final int[] ends;
  private final int[] parents;
  private final int[] hits;
  private final int[] hitMembers;
  private final int[] hitClasses;
  private final int[] pending;
  private final BitSet isPending = new BitSet();
  private int pendingCount;
  private int classCount;
  private int acceptedCount;
  private long steps;

  /**
   * Starts from the nodes' colours.
   *
   * @param labels a hash of what each entry of the adjacency stands for, or none if all are alike
   */
  public ColorRefinement(int[] offsets, int[] adjacency, int[] labels, int[] colors) {
    int nodes = colors.length;
    this.offsets = offsets;
    this.adjacency = adjacency;
    this.labels = labels;
    order = IntStream.range(0, nodes).toArray();
    positions = order.clone();
    classes = new int[nodes];
    starts = new int[nodes + 1];
    ends = new int[nodes + 1];
    parents = new int[nodes + 1];
    hits = colors.clone();
    hitMembers = new int[nodes + 1];
    hitClasses = new int[nodes];
    pending = new int[nodes + 1];
    ends[0] = nodes;
    enqueue(classCount++);
    hitMembers[0] = nodes;
    split(0);
  }

  /** Returns, for each node of a graph in compressed rows, the number of nodes in its class. */
  public static int[] classSizes(int[] offsets, int[] adjacency) {
    return new ColorRefinement(offsets, adjacency, new int[0], new int[offsets.length - 1])
        .classSizes();
  }

  /** Refines to the end, and returns the number of nodes in each node's class. */
  public int[] classSizes() {
    refine(color -> true);
    return Arrays.stream(classes).map(this::size).toArray();
  }

  /** Refines until nothing splits, or a new class is not accepted. Tells whether all were. */
  public boolean refine(IntPredicate accepted) {
    while (pendingCount > 0) {
      splitByNextClass();
      for (; acceptedCount < classCount; acceptedCount++) {
        if (!accepted.test(acceptedCount)) {
          isPending.clear();
          pendingCount = 0;
          return false;
        }
      }
    }
    return true;
  }

  /** Makes two nodes of a larger class a class of their own. */
  public void singleOut(int one, int other) {
    int parent = classes[one];
    moveTo(one, ends[parent] - 1);
    moveTo(other, ends[parent] - 2);
    enqueue(splitOff(parent, ends[parent] - 2));
  }

  /** Takes back the splits that were made since there were so many classes. */
  public void undoTo(int count) {
    while (classCount > count) {
      int part = --classCount;
      ends[parents[part]] = ends[part];
      assign(part, parents[part]);
    }
    acceptedCount = count;
  }

  public int classCount() {
    return classCount;
  }

  public int classOf(int node) {
    return classes[node];
  }

  public int size(int color) {
    return ends[color] - starts[color];
  }

  public int member(int color, int index) {
    return order[starts[color] + index];
  }

  /** Returns the number of adjacency entries and nodes visited so far. */
  public long steps() {
    return steps;
  }

  private void splitByNextClass() {
    int splitter = pending[--pendingCount];
    isPending.clear(splitter);
    int hitClassCount = 0;
    for (int member : Arrays.copyOfRange(order, starts[splitter], ends[splitter])) {
      steps += offsets[member + 1] - offsets[member] + 1;
      for (int slot = offsets[member]; slot < offsets[member + 1]; slot++) {
        int node = adjacency[slot];
        int own = classes[node];
        if (size(own) == 1) {
          continue;
        }
        hits[node] += labels.length == 0 ? 1 : labels[slot];
        if (positions[node] < ends[own] - hitMembers[own]) {
          if (hitMembers[own]++ == 0) {
            hitClasses[hitClassCount++] = own;
          }
          moveTo(node, ends[own] - hitMembers[own]);
        }
      }
    }
    for (int k = 0; k < hitClassCount; k++) {
      split(hitClasses[k]);
    }
  }

  /** Splits a class, whose hit members stand at its end, by the sums of their hits. */
  private void split(int parent) {
    int end = ends[parent];
    int firstHit = end - hitMembers[parent];
    hitMembers[parent] = 0;
    sortByHits(firstHit, end);
    int firstPart = classCount;
    for (int at = end - 1; at > starts[parent] && at >= firstHit; at--) {
      if (hits[order[at]] != hits[order[at - 1]]) {
        splitOff(parent, at);
      }
    }
    for (int at = firstHit; at < end; at++) {
      hits[order[at]] = 0;
    }
    int spared = parent;
    for (int part = firstPart; part < classCount && !isPending.get(parent); part++) {
      spared = size(part) > size(spared) ? part : spared;
    }
    for (int part = firstPart; part < classCount; part++) {
      enqueue(part == spared ? parent : part);
    }
  }

  private void sortByHits(int from, int to) {
    long[] keys = new long[to - from];
    Arrays.setAll(keys, k -> (long) hits[order[from + k]] << 32 | order[from + k]);
    Arrays.sort(keys);
    for (int k = 0; k < keys.length; k++) {
      place((int) keys[k], from + k);
    }
  }

  /** Makes the end of a class, from a position on, a new one. */
  private int splitOff(int parent, int from) {
    starts[classCount] = from;
    ends[classCount] = ends[parent];
    parents[classCount] = parent;
    ends[parent] = from;
    assign(classCount, classCount);
    return classCount++;
  }

  private void assign(int part, int color) {
    for (int at = starts[part]; at < ends[part]; at++) {
      classes[order[at]] = color;
    }
  }

  private void moveTo(int node, int position) {
    place(order[position], positions[node]);
    place(node, position);
  }

  private void enqueue(int color) {
    pending[pendingCount++] = color;
    isPending.set(color);
  }

  private void place(int node, int position) {
    order[position] = node;
    positions[node] = position;
  }
}
