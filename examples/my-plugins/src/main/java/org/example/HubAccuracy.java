package org.example;

import jakarta.inject.Inject;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.Metric;
import org.graphalign.api.MetricProvider;
import org.graphalign.api.Outcome;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;

/** A metric. */
public final class HubAccuracy implements MetricProvider {
  static final Parameter<Integer> DEGREE =
      Parameter.integer("degree", 5, "The least degree of a hub.").atLeast(0);

  @Override
  public Descriptor descriptor() {
    return Descriptor.builder("hub-accuracy", "The share of hubs that get their true partner.")
        .parameters(DEGREE)
        .build();
  }

  @Override
  public Class<? extends Metric> implementation() {
    return Method.class;
  }

  static final class Method implements Metric {
    private final int degree;

    @Inject
    Method(Parameters parameters) {
      degree = parameters.get(DEGREE);
    }

    @Override
    public OptionalDouble measure(Outcome outcome) {
      if (outcome.truth().isEmpty()) {
        return OptionalDouble.empty();
      }
      Mapping truth = outcome.truth().get();
      Graph source = outcome.problem().source();
      return IntStream.range(0, source.nodeCount())
          .filter(node -> source.degree(node) >= degree && truth.partner(node) != Mapping.NONE)
          // An aligner that was told a pair has not found it.
          .filter(node -> outcome.problem().knownPairs().partner(node) == Mapping.NONE)
          .map(node -> outcome.alignment().partner(node) == truth.partner(node) ? 1 : 0)
          .average();
    }
  }
}
