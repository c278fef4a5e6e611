package org.graphalign.cascade.internal.model.node;

import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Links;

/** Compares nodes by whether a link between the graphs joins them, as it often does partners. */
record BetweenComparison(Instance instance) implements Comparison {
  @Override
  public int level(int source, int target) {
    Links links = instance.fromSource;
    return links.slot(source, target) < 0
        ? 0
        : Comparison.levelOf(links.degree(source), instance.target.size);
  }

  @Override
  public int key(boolean ofSource, int node) {
    return (ofSource ? instance.fromSource : instance.fromTarget).degree(node);
  }
}
