package org.graphalign.store.internal;

import java.nio.file.Path;
import java.util.Map;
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

  /** Returns the run under other names for its dataset and aligner, where the maps have them. */
  public Run renamed(Map<String, String> datasets, Map<String, String> aligners) {
    return new Run(
        plan.with(
            datasets.getOrDefault(plan.dataset(), plan.dataset()),
            aligners.getOrDefault(plan.aligner(), plan.aligner()),
            plan.known()),
        result,
        folder);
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
