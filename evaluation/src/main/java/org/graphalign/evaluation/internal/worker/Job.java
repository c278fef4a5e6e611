package org.graphalign.evaluation.internal.worker;

import org.graphalign.evaluation.internal.config.Method;
import org.graphalign.evaluation.internal.dataset.PairRecipe;
import org.graphalign.store.internal.RunResult;
import org.jspecify.annotations.Nullable;

/**
 * One run, as a worker is told of it.
 *
 * @param keepAs the key under which the mapping is kept; absent in tuning, which measures accuracy
 *     alone, and if it is kept already
 * @param earlier a result whose kept mapping is to be measured, in place of calling the aligner
 * @param warmUp whether the method is only to be warmed up
 */
public record Job(
    PairRecipe pair,
    Method method,
    @Nullable String keepAs,
    @Nullable RunResult earlier,
    boolean warmUp) {
  public static Job aligning(PairRecipe pair, Method method, String key) {
    return new Job(pair, method, key, null, false);
  }

  public static Job tuning(PairRecipe pair, Method method) {
    return new Job(pair, method, null, null, false);
  }

  public static Job measuring(PairRecipe pair, Method method, RunResult earlier) {
    return new Job(pair, method, null, earlier, false);
  }

  Job asWarmUp() {
    return new Job(pair, method, keepAs, earlier, true);
  }
}
