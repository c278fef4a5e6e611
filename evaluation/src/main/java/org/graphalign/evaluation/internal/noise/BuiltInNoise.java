package org.graphalign.evaluation.internal.noise;

import org.graphalign.api.Descriptor;
import org.graphalign.api.Input;
import org.graphalign.api.NoiseModel;
import org.graphalign.api.NoiseModelProvider;
import org.graphalign.api.internal.Inputs;

/** A noise model without parameters, which is its own provider. */
abstract class BuiltInNoise implements NoiseModel, NoiseModelProvider {
  private final Descriptor descriptor;

  BuiltInNoise(String id, String description) {
    descriptor =
        Descriptor.builder(id, description).uses(Inputs.OF_ARCS.toArray(Input[]::new)).build();
  }

  @Override
  public final Descriptor descriptor() {
    return descriptor;
  }

  @Override
  public final Class<? extends NoiseModel> implementation() {
    return getClass();
  }
}
