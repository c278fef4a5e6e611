package org.graphalign.cascade.internal.collect;

/** Sums amounts by node, and forgets them in time proportional to the number of nodes touched. */
public final class Tally {
  /** A node that was only touched has less than this. */
  public static final float TOUCHED = 1e-10f;

  private final float[] sums;
  private final int[] touched;
  private int size;

  public Tally(int nodes) {
    sums = new float[nodes];
    touched = new int[nodes + 1];
  }

  /** Adds a positive amount. */
  public void add(int node, float amount) {
    // Without a branch, which would be mispredicted half the time.
    touched[size] = node;
    size += Float.floatToRawIntBits(sums[node]) - 1 >>> 31;
    sums[node] += amount;
  }

  /** Adds a positive amount to each node in a range of the array. */
  public void addAll(int[] nodes, int from, int to, float amount) {
    int count = size;
    for (int at = from; at < to; at++) {
      int node = nodes[at];
      float sum = sums[node];
      touched[count] = node;
      count += Float.floatToRawIntBits(sum) - 1 >>> 31;
      sums[node] = sum + amount;
    }
    size = count;
  }

  /** Adds to each node in a range a multiple of the positive amount that its kind has. */
  public void addAll(int[] nodes, char[] kinds, int from, int to, float[] amounts, float factor) {
    int count = size;
    for (int at = from; at < to; at++) {
      int node = nodes[at];
      float sum = sums[node];
      touched[count] = node;
      count += Float.floatToRawIntBits(sum) - 1 >>> 31;
      sums[node] = sum + factor * amounts[kinds[at]];
    }
    size = count;
  }

  /** Lists a node among those touched, and leaves its sum all but unchanged. */
  public void touch(int node) {
    add(node, 1e-20f);
  }

  public int size() {
    return size;
  }

  /** Returns the {@code k}th node touched. */
  public int node(int k) {
    return touched[k];
  }

  public float sum(int node) {
    return sums[node];
  }

  public void clear() {
    for (int k = 0; k < size; k++) {
      sums[touched[k]] = 0;
    }
    size = 0;
  }
}
