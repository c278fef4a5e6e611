package org.graphalign.evaluation.internal.worker;

import java.util.List;
import org.graphalign.store.internal.Notice;
import org.graphalign.store.internal.PairSize;
import org.jspecify.annotations.Nullable;

/**
 * What came of giving a run to a worker.
 *
 * @param size absent if the run ended before its pair was made
 * @param log all that the run printed
 * @param answered whether there was an answer to measure, so that a bad ending is a metric's fault
 */
public record Attempt(
    Ending ending, @Nullable PairSize size, String log, boolean answered, List<Notice> notices) {}
