package org.graphalign.store.internal;

import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/**
 * What a run that ended well measured.
 *
 * @param seconds the aligner's call alone, with its refiner's
 * @param peakMemoryBytes the most that the worker and its children held during that call, if known
 * @param metrics values by metric id; a metric that is undefined for the pair is absent
 * @param diagnostics what the aligner reported about its run
 * @param nodeMnc the histogram of each node's MNC, in the text form of {@link MncHistogram}
 */
public record Measurement(
    double seconds,
    @Nullable Long peakMemoryBytes,
    Map<String, Double> metrics,
    Map<String, Double> diagnostics,
    String nodeMnc) {

  /** Returns a metric's value, or nothing if it is undefined or was not asked for. */
  public OptionalDouble metric(String id) {
    Double value = metrics.get(id);
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
