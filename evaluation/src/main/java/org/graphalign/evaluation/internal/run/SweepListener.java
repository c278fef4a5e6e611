package org.graphalign.evaluation.internal.run;

import org.graphalign.store.internal.PlannedRun;
import org.graphalign.store.internal.RunResult;

/** Hears how a sweep goes. */
public interface SweepListener {
  /** Hears how many runs there are, and how many of them the folder has already. */
  void begun(int total, int done);

  void started(PlannedRun run);

  void finished(PlannedRun run, RunResult result);

  /** Hears that no more runs follow. */
  void ended();

  void notice(String message);
}
