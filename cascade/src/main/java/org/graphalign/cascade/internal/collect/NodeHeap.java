package org.graphalign.cascade.internal.collect;

/** A queue of nodes that yields the highest key first, and in which a node's key can be raised. */
public final class NodeHeap {
  private final int[] heap;

  /** Each node's place in the heap, from 1, or 0 if it is not queued. */
  private final int[] places;

  private final float[] keys;
  private int size;

  public NodeHeap(int nodes) {
    heap = new int[nodes + 1];
    places = new int[nodes];
    keys = new float[nodes];
  }

  public boolean isEmpty() {
    return size == 0;
  }

  public float highestKey() {
    return keys[heap[1]];
  }

  /** Raises a node's key by a positive amount. A node that is not queued starts from 0. */
  public void raise(int node, float amount) {
    if (places[node] == 0) {
      places[node] = ++size;
      keys[node] = 0;
    }
    keys[node] += amount;
    int at = places[node];
    for (; at > 1 && keys[heap[at / 2]] < keys[node]; at /= 2) {
      put(heap[at / 2], at);
    }
    put(node, at);
  }

  public int poll() {
    int top = heap[1];
    int last = heap[size--];
    int at = 1;
    for (int child = 2; child <= size; at = child, child *= 2) {
      if (child < size && keys[heap[child + 1]] > keys[heap[child]]) {
        child++;
      }
      if (keys[heap[child]] <= keys[last]) {
        break;
      }
      put(heap[child], at);
    }
    put(last, at);
    places[top] = 0;
    return top;
  }

  private void put(int node, int at) {
    heap[at] = node;
    places[node] = at;
  }
}
