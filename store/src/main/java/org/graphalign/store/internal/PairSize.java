package org.graphalign.store.internal;

import org.graphalign.api.ProblemSize;

/** The sizes of the two graphs that an aligner was given. */
public record PairSize(long sourceNodes, long sourceEdges, long targetNodes, long targetEdges) {
  public static PairSize of(ProblemSize size) {
    return new PairSize(
        size.sourceNodes(), size.sourceEdges(), size.targetNodes(), size.targetEdges());
  }
}
