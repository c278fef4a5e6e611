package org.graphalign.evaluation.internal.metric;

import java.util.OptionalDouble;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Input;
import org.graphalign.api.Metric;
import org.graphalign.api.MetricProvider;

/** A metric without parameters, which is its own provider. */
abstract class BuiltInMetric implements Metric, MetricProvider {
  private final Descriptor descriptor;

  BuiltInMetric(String id, String description, Input... used) {
    descriptor = Descriptor.builder(id, description).uses(used).build();
  }

  @Override
  public final Descriptor descriptor() {
    return descriptor;
  }

  @Override
  public final Class<? extends Metric> implementation() {
    return getClass();
  }

  /** Divides, where there is something to divide by. */
  static OptionalDouble share(double part, double whole) {
    return whole == 0 ? OptionalDouble.empty() : OptionalDouble.of(part / whole);
  }
}
