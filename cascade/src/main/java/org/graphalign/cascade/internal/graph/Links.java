package org.graphalign.cascade.internal.graph;

import java.util.Arrays;
import org.graphalign.api.Graph;

/**
 * Sorted neighbour lists. A <em>link</em> is all that joins two nodes. It has a <em>slot</em> in
 * the list of each, and there a {@linkplain Kinds kind}.
 */
public final class Links {
  public final int[] offsets;
  public final int[] neighbors;
  public final Kinds kinds;

  /** Each slot's kind, as seen from the node whose list it is in. It is empty if all are alike. */
  public final char[] slotKinds;

  Links(int[] offsets, int[] neighbors, Kinds kinds, char[] slotKinds) {
    this.offsets = offsets;
    this.neighbors = neighbors;
    this.kinds = kinds;
    this.slotKinds = slotKinds;
  }

  /** Lists a graph's links, with node {@code original[u]} as {@code u}. */
  public static Links of(Graph graph, int[] original, int[] renumbered) {
    int[] offsets = new int[original.length + 1];
    for (int node = 0; node < original.length; node++) {
      offsets[node + 1] = offsets[node] + graph.degree(original[node]);
    }
    int[] neighbors = new int[offsets[original.length]];
    int[] next = offsets.clone();
    for (int node = 0; node < original.length; node++) {
      for (int neighbor : graph.neighbors(original[node])) {
        neighbors[next[renumbered[neighbor]]++] = node;
      }
    }
    Links bare = new Links(offsets, neighbors, Kinds.PLAIN, new char[0]);
    return graph.hasArcs() || graph.isWeighted()
        ? KindFinder.describe(bare, graph.arcs(), renumbered)
        : bare;
  }

  static Links none(int nodes) {
    return new Links(new int[nodes + 1], new int[0], Kinds.PLAIN, new char[0]);
  }

  /** Returns the lists of a range of nodes, numbered from 0, with so much taken off each entry. */
  Links slice(int from, int to, int shift) {
    int first = offsets[from];
    return new Links(
        Arrays.stream(offsets, from, to + 1).map(offset -> offset - first).toArray(),
        Arrays.stream(neighbors, first, offsets[to]).map(node -> node - shift).toArray(),
        kinds,
        slotKinds.length == 0 ? slotKinds : Arrays.copyOfRange(slotKinds, first, offsets[to]));
  }

  /** Returns, for each slot within a graph, the same link's slot at its other end. */
  public int[] returnSlots() {
    int[] next = offsets.clone();
    return Arrays.stream(neighbors).map(neighbor -> next[neighbor]++).toArray();
  }

  public int nodeCount() {
    return offsets.length - 1;
  }

  public int degree(int node) {
    return offsets[node + 1] - offsets[node];
  }

  public int kind(int slot) {
    return slotKinds.length == 0 ? 0 : slotKinds[slot];
  }

  /** Returns the neighbour's slot in the node's list, or a negative number. */
  public int slot(int node, int neighbor) {
    return Arrays.binarySearch(neighbors, offsets[node], offsets[node + 1], neighbor);
  }
}
