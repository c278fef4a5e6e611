package org.graphalign.pairs.internal.catalogue;

import java.util.List;

/** Two real graphs and their truth, with how their files are read. */
record RealPair(
    String name,
    String description,
    String credit,
    List<String> cite,
    Size size,
    List<Download> downloads,
    PairLayout layout)
    implements Entry {
  record Size(int sourceNodes, int targetNodes, int truePairs) {}

  @Override
  public String summary() {
    return description
        + ": a pair of "
        + size.sourceNodes()
        + " and "
        + size.targetNodes()
        + " nodes, "
        + size.truePairs()
        + " true pairs"
        + (layout.hasSplit() ? ", published known pairs" : "")
        + ". Credit: "
        + credit
        + ".";
  }
}
