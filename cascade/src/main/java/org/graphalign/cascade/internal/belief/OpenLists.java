package org.graphalign.cascade.internal.belief;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.collect.Bisection;
import org.graphalign.cascade.internal.graph.Links;
import org.graphalign.cascade.internal.graph.Matching;

/** The target's neighbour lists without the known nodes, for which nobody need vote. */
final class OpenLists {
  final int[] offsets;
  final int[] neighbors;
  final char[] kinds;
  private final int[] slots;

  OpenLists(Links links, Matching known) {
    slots =
        IntStream.range(0, links.neighbors.length)
            .filter(slot -> !known.isTaken(links.neighbors[slot]))
            .toArray();
    offsets =
        Arrays.stream(links.offsets)
            .map(offset -> Bisection.first(slots.length, at -> slots[at] >= offset))
            .toArray();
    neighbors = Arrays.stream(slots).map(slot -> links.neighbors[slot]).toArray();
    kinds = new char[slots.length];
    for (int at = 0; at < slots.length; at++) {
      kinds[at] = (char) links.kind(slots[at]);
    }
  }

  /** Returns, of values for all the slots, those of the open ones. */
  float[] select(float[] bySlot) {
    float[] selected = new float[slots.length];
    for (int at = 0; at < slots.length; at++) {
      selected[at] = bySlot[slots[at]];
    }
    return selected;
  }
}
