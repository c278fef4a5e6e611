package org.graphalign.evaluation.internal.memory;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.graphalign.api.MemoryEstimate;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.ProblemSize;
import org.graphalign.api.Provider;
import org.graphalign.api.internal.Part;

/** Holds a plugin's memory estimate against the limit, so that a hopeless run never starts. */
public final class MemoryGuard {
  private static final double BYTES_PER_NODE = 32;
  private static final double BYTES_PER_EDGE = 24;
  // An arc is held before and after the shuffle, and is sorted in between.
  private static final double BYTES_PER_ARC = 64;
  private static final int MOST_ALTERNATIVES = 3;
  // An hour, as a run's default timeout is.
  private static final double LONGEST_SUGGESTED_SECONDS = 3600;

  private final Plugins plugins;
  private final MemoryLimit limit;

  public MemoryGuard(Plugins plugins, MemoryLimit limit) {
    this.plugins = plugins;
    this.limit = limit;
  }

  /**
   * Returns why an aligner or refiner cannot run on graphs of this size, with the need, the limit
   * and the remedies; or nothing if it fits or gives no estimate.
   */
  public Optional<String> refusal(
      PluginKind<?> kind, String id, Map<String, ?> parameters, ProblemSize size) {
    return need(kind, id, parameters, size)
        .filter(need -> !fits(need))
        .map(need -> explain(kind, id, size, need));
  }

  private Optional<MemoryEstimate> need(
      PluginKind<?> kind, String id, Map<String, ?> given, ProblemSize size) {
    double problem =
        BYTES_PER_NODE * (size.sourceNodes() + size.targetNodes())
            + BYTES_PER_EDGE * (size.sourceEdges() + size.targetEdges() + size.priorEntries())
            + BYTES_PER_ARC * (size.arcs() + size.arcsBetween());
    try {
      return Part.of(plugins, kind, id, given)
          .estimateMemory(size)
          .map(own -> MemoryEstimate.of(own.heapBytes() + problem, (double) own.nativeBytes()));
    } catch (RuntimeException | LinkageError noEstimate) {
      // A fault in a plugin's estimate must not stop the others; its run will tell.
      return Optional.empty();
    }
  }

  private boolean fits(MemoryEstimate need) {
    return need.heapBytes() <= limit.heapBytes() && need.totalBytes() <= limit.totalBytes();
  }

  private String explain(PluginKind<?> kind, String id, ProblemSize size, MemoryEstimate need) {
    boolean total = need.totalBytes() > limit.totalBytes();
    List<String> others = alternatives(kind, id, size);
    return String.format(
        Locale.ROOT,
        "%s needs about %s of %s for graphs of %,d and %,d nodes, and the limit is %s. %s with --memory.",
        id,
        ByteSize.format(total ? need.totalBytes() : need.heapBytes()),
        total ? "memory" : "heap memory",
        size.sourceNodes(),
        size.targetNodes(),
        ByteSize.format(total ? limit.totalBytes() : limit.heapBytes()),
        others.isEmpty()
            ? "No other " + kind + " is known to fit and to end within an hour. Allow more"
            : "Use " + String.join(" or ", others) + ", which would fit, or allow more");
  }

  /** Names the plugins that fit and end soon with their defaults, the smallest first. */
  private List<String> alternatives(PluginKind<?> kind, String refused, ProblemSize size) {
    Map<String, Long> fitting = new TreeMap<>();
    for (Provider<?> provider : plugins.providers(kind)) {
      String id = provider.descriptor().id();
      need(kind, id, Map.of(), size)
          .filter(need -> fits(need) && endsSoon(kind, id, size))
          .ifPresent(need -> fitting.put(id, need.totalBytes()));
    }
    fitting.remove(refused);
    return fitting.entrySet().stream()
        .sorted(Map.Entry.comparingByValue())
        .limit(MOST_ALTERNATIVES)
        .map(entry -> entry.getKey() + " (about " + ByteSize.format(entry.getValue()) + ")")
        .toList();
  }

  private boolean endsSoon(PluginKind<?> kind, String id, ProblemSize size) {
    try {
      return plugins
          .provider(kind, id)
          .estimateSeconds(size, plugins.parameters(kind, id, Map.of()))
          .stream()
          .anyMatch(seconds -> seconds <= LONGEST_SUGGESTED_SECONDS);
    } catch (RuntimeException | LinkageError noEstimate) {
      return false;
    }
  }
}
