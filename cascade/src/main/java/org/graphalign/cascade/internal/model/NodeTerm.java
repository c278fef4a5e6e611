package org.graphalign.cascade.internal.model;

import org.graphalign.api.internal.Seeds;

/** What a pair of a source and a target node is worth besides the edges it conserves, in nats. */
@FunctionalInterface
public interface NodeTerm {
  double of(int source, int target);

  /** Adds a fixed random amount for each pair, from an interval of this width around zero. */
  default NodeTerm withNoise(long seed, double width) {
    return (source, target) ->
        of(source, target)
            + (Seeds.mix(seed + ((long) source << 32) + target) >> 11) * 0x1p-53 * width;
  }
}
