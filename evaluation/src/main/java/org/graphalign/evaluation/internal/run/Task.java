package org.graphalign.evaluation.internal.run;

import org.graphalign.api.ProblemSize;
import org.graphalign.evaluation.internal.config.Method;
import org.graphalign.evaluation.internal.dataset.PairRecipe;
import org.graphalign.store.internal.PlannedRun;
import org.graphalign.store.internal.Shard;

/**
 * A planned run with all that it takes to do it.
 *
 * @param size of the graphs before noise
 * @param turn its place when runs are dealt to shards
 */
public record Task(PlannedRun run, PairRecipe pair, Method method, ProblemSize size, int turn) {
  public boolean belongsTo(Shard shard) {
    return shardAmong(shard.count()) == shard.index();
  }

  /** Returns which of so many shards does this run, counted from 1. */
  public int shardAmong(int count) {
    return turn % count + 1;
  }
}
