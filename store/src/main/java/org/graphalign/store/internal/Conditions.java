package org.graphalign.store.internal;

import org.jspecify.annotations.Nullable;

/**
 * Where, and within which limits, a run took place.
 *
 * @param hardware the processor's name; runtimes compare only where it and the threads are equal
 * @param jobs how many runs went on at once, if more than one
 */
public record Conditions(
    String host,
    String hardware,
    int threads,
    @Nullable Integer jobs,
    double timeoutSeconds,
    long memoryLimitBytes) {}
