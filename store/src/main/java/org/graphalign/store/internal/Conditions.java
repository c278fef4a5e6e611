package org.graphalign.store.internal;

/**
 * Where, and within which limits, a run took place.
 *
 * @param hardware the processor's name; runtimes compare only where it and the threads are equal
 */
public record Conditions(
    String host, String hardware, int threads, double timeoutSeconds, long memoryLimitBytes) {}
