package org.graphalign.store.internal;

import java.nio.file.Path;
import java.util.Optional;

/**
 * A planned run with its result, which is absent while the run is missing.
 *
 * @param folder the result folder that it was read from, where its log is
 */
public record Run(PlannedRun plan, Optional<RunResult> result, Path folder) {
  /** Returns what the run measured, or nothing if it is missing or did not end well. */
  public Optional<Measurement> measurement() {
    return result.map(RunResult::measurement);
  }

  public boolean isMissing() {
    return result.isEmpty();
  }

  public boolean isSkipped() {
    return result.isPresent() && result.get().status().isSkipped();
  }

  public boolean isFailed() {
    return result.isPresent() && result.get().status().isFailure();
  }
}
