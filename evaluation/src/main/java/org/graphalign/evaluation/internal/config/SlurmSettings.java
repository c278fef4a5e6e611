package org.graphalign.evaluation.internal.config;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * How an experiment is submitted. What is absent is left to the cluster's defaults.
 *
 * @param maxRunning the most shards that run at once, or 0 for any number
 * @param time zero for no limit
 * @param options further options of {@code sbatch}
 */
public record SlurmSettings(
    int shards,
    int maxRunning,
    @Nullable String partition,
    @Nullable Duration time,
    @Nullable Long memoryBytes,
    @Nullable Long memoryPerCpuBytes,
    int cpus,
    List<String> options) {
  /** Returns what a shard will have, if the config tells. */
  public Optional<Long> shardBytes() {
    return Optional.ofNullable(memoryPerCpuBytes)
        .map(bytes -> bytes * cpus)
        .or(() -> Optional.ofNullable(memoryBytes));
  }
}
