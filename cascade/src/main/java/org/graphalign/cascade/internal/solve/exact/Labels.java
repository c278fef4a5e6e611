package org.graphalign.cascade.internal.solve.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.Arcs;
import org.graphalign.api.Attribute;
import org.graphalign.api.Graph;
import org.graphalign.api.SetAttribute;
import org.graphalign.cascade.internal.collect.Hashes;
import org.graphalign.cascade.internal.graph.Side;

/**
 * Hashes of all that an isomorphism must keep.
 *
 * @param nodes each node's attributes, sets and loops
 * @param slots each slot's arcs, with direction, type and weight; none if the graph is plain
 */
@SuppressWarnings("ArrayRecordComponent")
record Labels(int[] nodes, int[] slots) {
  private static final int PLAIN = Hashes.ofNumber("".hashCode(), 1) | 1;

  static Labels none(Side side) {
    return new Labels(new int[side.size], new int[0]);
  }

  static Labels of(Graph graph, Side side) {
    int[] nodes =
        side.inOwnOrder(IntStream.range(0, side.size).map(node -> ofNode(graph, node)).toArray());
    if (!graph.hasArcs() && !graph.isWeighted()) {
      return new Labels(nodes, new int[0]);
    }
    Arcs arcs = graph.arcs();
    int[] slots = new int[side.neighbors.length];
    for (int arc = 0; arc < arcs.count(); arc++) {
      int from = side.renumbered[arcs.from(arc)];
      int to = side.renumbered[arcs.to(arc)];
      int label = Hashes.ofNumber(arcs.typeName(arc).hashCode(), arcs.weight(arc));
      if (from == to) {
        nodes[from] += label;
      } else {
        slots[side.links.slot(from, to)] += label;
        slots[side.links.slot(to, from)] += arcs.isDirected() ? Hashes.of(label, 0) : label;
      }
    }
    return new Labels(nodes, slots);
  }

  /** Returns a slot's hash, which is never 0. */
  int ofSlot(int slot) {
    return slots.length == 0 ? PLAIN : slots[slot] | 1;
  }

  private static int ofNode(Graph graph, int node) {
    int hash = 0;
    for (Attribute column : graph.nodeAttributes()) {
      hash = Hashes.ofNumber(hash, column.value(node));
    }
    for (SetAttribute set : graph.nodeSets()) {
      hash = Hashes.of(hash, Arrays.hashCode(set.members(node)));
    }
    return hash;
  }
}
