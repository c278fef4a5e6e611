package org.graphalign.cascade.internal.model.node;

import java.util.Arrays;
import org.graphalign.cascade.internal.model.NodeTerm;

/**
 * A comparison and what it is worth.
 *
 * @param nats the worth of each level
 * @param strength how much it tells of a true pair on average
 */
@SuppressWarnings("ArrayRecordComponent")
record Hint(Comparison comparison, double[] nats, double strength) implements NodeTerm {
  @Override
  public double of(int source, int target) {
    return nats[comparison.level(source, target)];
  }

  Hint times(double factor) {
    return new Hint(
        comparison, Arrays.stream(nats).map(value -> factor * value).toArray(), factor * strength);
  }

  double highest() {
    return Arrays.stream(nats).max().orElse(0);
  }

  double lowest() {
    return Arrays.stream(nats).min().orElse(0);
  }
}
