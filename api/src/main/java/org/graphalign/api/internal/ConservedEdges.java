package org.graphalign.api.internal;

import java.util.BitSet;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;

/** The one count of conserved edges, on which the metrics and a refiner's promise must agree. */
public final class ConservedEdges {
  private ConservedEdges() {}

  /** Counts the distinct target edges that source edges are mapped onto. */
  public static int count(Graph source, Graph target, int[] partners) {
    BitSet conserved = new BitSet(target.edgeCount());
    source.forEachEdge(
        (u, v, edge) -> {
          if (partners[u] != Mapping.NONE && partners[v] != Mapping.NONE) {
            int image = target.edgeIndex(partners[u], partners[v]);
            if (image >= 0) {
              conserved.set(image);
            }
          }
        });
    return conserved.cardinality();
  }
}
