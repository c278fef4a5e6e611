package org.graphalign.cascade.internal.solve;

/** A way from a model, and some pairs to start from, to a matching with probabilities. */
@FunctionalInterface
public interface Solver {
  /** Returns an estimate that has the known pairs, and mixes no node types. */
  Estimate solve(Job job, Anchors start);
}
