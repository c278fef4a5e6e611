package org.graphalign.evaluation.internal.worker;

import org.graphalign.store.internal.PairSize;
import org.jspecify.annotations.Nullable;

/**
 * One message from a worker.
 *
 * @param phase the step that begins
 * @param size the size of the pair, once it is made
 * @param notice what a plugin tells the user
 * @param ending how the run ended, which is the last message about it
 * @param spent whether the worker is no longer fit to time runs
 */
record Reply(
    @Nullable Phase phase,
    @Nullable PairSize size,
    @Nullable String notice,
    @Nullable Ending ending,
    boolean spent) {
  static Reply entering(Phase phase, @Nullable PairSize size) {
    return new Reply(phase, size, null, null, false);
  }

  static Reply noticing(String notice) {
    return new Reply(null, null, notice, null, false);
  }

  static Reply ended(Ending ending, boolean spent) {
    return new Reply(null, null, null, ending, spent);
  }
}
