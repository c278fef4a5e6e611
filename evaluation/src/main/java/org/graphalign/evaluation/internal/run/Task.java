package org.graphalign.evaluation.internal.run;

import java.util.List;
import org.graphalign.api.Input;
import org.graphalign.api.ProblemSize;
import org.graphalign.evaluation.internal.config.Contender;
import org.graphalign.evaluation.internal.config.Method;
import org.graphalign.evaluation.internal.dataset.PairRecipe;
import org.graphalign.evaluation.internal.dataset.Rehearsal;
import org.graphalign.evaluation.internal.dataset.Survey;
import org.graphalign.store.internal.PlannedRun;
import org.graphalign.store.internal.Shard;

/**
 * A planned run with all that it takes to do it.
 *
 * @param answerKey the run's key without the metrics
 * @param turn its place when runs are dealt to shards
 */
public record Task(
    PlannedRun run,
    String answerKey,
    PairRecipe pair,
    Contender contender,
    Survey survey,
    int turn) {
  /** Returns the methods to choose from, which is one unless they are tuned. */
  List<Method> grid() {
    return contender.on(pair.dataset());
  }

  /** Returns the pairs on which its grid is tuned. */
  Rehearsal rehearsal() {
    return Rehearsal.before(pair, survey.inputs().contains(Input.KNOWN_PAIRS));
  }

  /** Returns the size of the graphs before noise. */
  ProblemSize size() {
    return survey.size();
  }

  public boolean belongsTo(Shard shard) {
    return shardAmong(shard.count()) == shard.index();
  }

  /** Returns which of so many shards does this run, counted from 1. */
  public int shardAmong(int count) {
    return turn % count + 1;
  }
}
