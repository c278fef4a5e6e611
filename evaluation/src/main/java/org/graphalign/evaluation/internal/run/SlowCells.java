package org.graphalign.evaluation.internal.run;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphalign.evaluation.internal.worker.Ending;
import org.graphalign.store.internal.PlannedRun;
import org.graphalign.store.internal.RunResult;
import org.graphalign.store.internal.Status;

/** Under {@code too-slow: skip}, spares a table's cell its further trials once one has overrun. */
final class SlowCells {
  private static final String NOT_STARTED = "Not started, since an earlier trial ran out of time.";

  private final boolean skips;
  private final Map<List<Object>, Integer> firstSlowTrials = new HashMap<>();

  SlowCells(boolean skips) {
    this.skips = skips;
  }

  static boolean wasSpared(RunResult result) {
    return result.status() == Status.TIMEOUT && result.message().equals(NOT_STARTED);
  }

  void note(PlannedRun run, RunResult result) {
    if (skips && result.status() == Status.TIMEOUT && !wasSpared(result)) {
      firstSlowTrials.merge(cell(run), run.trial(), Math::min);
    }
  }

  Optional<Ending> refusal(PlannedRun run) {
    return Optional.ofNullable(firstSlowTrials.get(cell(run)))
        .filter(trial -> trial < run.trial())
        .map(trial -> Ending.badly(Status.TIMEOUT, NOT_STARTED));
  }

  private static List<Object> cell(PlannedRun run) {
    return List.of(run.aligner(), run.dataset(), run.noiseModel(), run.noise(), run.knownShare());
  }
}
