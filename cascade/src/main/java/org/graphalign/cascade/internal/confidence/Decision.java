package org.graphalign.cascade.internal.confidence;

import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.NodeTerm;
import org.graphalign.numerics.internal.assignment.SparseMatching;

/** Chooses the pairs of which the most can be expected to be right. */
public final class Decision {
  private Decision() {}

  public static Matching likeliest(
      Instance instance, Shortlists probabilities, NodeTerm bonus, Context context) {
    int nodes = instance.source.size;
    int[] offsets = new int[nodes + 1];
    for (int node = 0; node < nodes; node++) {
      offsets[node + 1] = offsets[node] + (instance.isKnown(node) ? 0 : probabilities.length(node));
    }
    int[] columns = new int[offsets[nodes]];
    double[] weights = new double[columns.length];
    for (int node = 0; node < nodes; node++) {
      for (int k = 0; k < offsets[node + 1] - offsets[node]; k++) {
        columns[offsets[node] + k] = probabilities.targets[probabilities.start(node) + k];
        weights[offsets[node] + k] =
            probabilities.values[probabilities.start(node) + k]
                + bonus.of(node, columns[offsets[node] + k]);
      }
    }
    int[] entries =
        SparseMatching.maximize(offsets, columns, weights, instance.target.size, context);
    Matching matching = instance.knownPairs();
    for (int node = 0; node < nodes; node++) {
      if (entries[node] != Mapping.NONE) {
        matching.matchIfFree(node, columns[entries[node]]);
      }
    }
    return matching;
  }
}
