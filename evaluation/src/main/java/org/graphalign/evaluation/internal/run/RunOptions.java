package org.graphalign.evaluation.internal.run;

import java.nio.file.Path;
import java.util.List;
import org.graphalign.evaluation.internal.memory.MemoryLimit;
import org.graphalign.store.internal.Shard;

/**
 * How an experiment is run, as opposed to what it is. None of this enters a run's key.
 *
 * @param out the result folder
 * @param jobs how many runs go on at once, each with these threads and this memory
 * @param fresh whether the folder's results are set aside first
 * @param retryFailed whether runs that ended badly are done again
 */
public record RunOptions(
    Path out,
    List<Path> pluginFolders,
    int jobs,
    int threads,
    MemoryLimit memory,
    Shard shard,
    boolean fresh,
    boolean retryFailed) {}
