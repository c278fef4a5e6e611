package org.graphalign.numerics.internal.dense;

import java.util.Map;
import org.graphalign.common.internal.plugin.EnvironmentReporter;

/** Tells the manifest which library does the dense algebra. */
public final class BlasReporter implements EnvironmentReporter {
  @Override
  public Map<String, String> describe() {
    Backend backend = BackendChoice.configured().backend();
    return Map.of("blas", backend.name() + " " + backend.version());
  }
}
