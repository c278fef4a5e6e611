package org.graphalign.benchmarks.internal.timing;

import java.io.Serializable;
import java.util.Map;

/**
 * What one call of an aligner gave and took. A size is resident bytes, or 0 if unknown.
 *
 * @param cpuSeconds of all the process's threads, the compiler's and the collector's included
 * @param sizeBefore what the process held before the call
 * @param peakSize the most that it has held so far
 * @param estimate the aligner's own estimate
 */
record Reading(
    int[] partners,
    double seconds,
    double cpuSeconds,
    Map<String, Double> stages,
    long sizeBefore,
    long peakSize,
    long estimate)
    implements Serializable {}
