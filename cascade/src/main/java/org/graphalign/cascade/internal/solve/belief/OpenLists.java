package org.graphalign.cascade.internal.solve.belief;

import java.util.function.IntPredicate;
import org.graphalign.cascade.internal.graph.Links;
import org.graphalign.cascade.internal.model.Overlap;

/** The target's neighbour lists without the nodes for which nobody need vote. */
final class OpenLists {
  final int[] offsets;
  final int[] neighbors;
  final char[] kinds;

  /** Each slot's factor in the odds of two links. */
  final float[] odds;

  OpenLists(Links links, Overlap model, IntPredicate open) {
    offsets = new int[links.offsets.length];
    neighbors = new int[links.neighbors.length];
    kinds = new char[neighbors.length];
    odds = new float[neighbors.length];
    int count = 0;
    for (int node = 0; node < links.nodeCount(); node++) {
      for (int slot = links.offsets[node]; slot < links.offsets[node + 1]; slot++) {
        if (open.test(links.neighbors[slot])) {
          neighbors[count] = links.neighbors[slot];
          kinds[count] = (char) links.kind(slot);
          odds[count++] = model.targetSlots[slot];
        }
      }
      offsets[node + 1] = count;
    }
  }
}
