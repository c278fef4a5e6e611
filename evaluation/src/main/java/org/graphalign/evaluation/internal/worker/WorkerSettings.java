package org.graphalign.evaluation.internal.worker;

import java.util.List;
import org.graphalign.evaluation.internal.memory.MemoryLimit;

/**
 * What holds for every run of a sweep.
 *
 * @param directory the config's folder
 * @param out the result folder
 * @param metrics the ids of all that are measured
 */
public record WorkerSettings(
    List<String> pluginFolders,
    String directory,
    String out,
    int threads,
    List<String> metrics,
    MemoryLimit memory) {}
