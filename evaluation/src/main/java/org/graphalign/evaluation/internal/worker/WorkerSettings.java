package org.graphalign.evaluation.internal.worker;

import java.util.List;
import java.util.Map;
import org.graphalign.evaluation.internal.config.Choice;
import org.graphalign.evaluation.internal.memory.MemoryLimit;

/**
 * What holds for every run of a sweep.
 *
 * @param directory the config's folder
 * @param out the result folder
 * @param metrics all that are measured, by the names of their columns
 */
public record WorkerSettings(
    List<String> pluginFolders,
    String directory,
    String out,
    int threads,
    Map<String, Choice> metrics,
    MemoryLimit memory) {}
