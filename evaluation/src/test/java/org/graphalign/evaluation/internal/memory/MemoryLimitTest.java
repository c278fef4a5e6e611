package org.graphalign.evaluation.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryLimitTest {
  private static final long GIBIBYTE = 1L << 30;

  private static Optional<Long> jobBytes(Map<String, String> environment, String shown) {
    return JobMemory.of(environment, job -> shown);
  }

  @Test
  void aSlurmJobHasWhatItAskedFor() {
    assertThat(jobBytes(Map.of("SLURM_MEM_PER_NODE", "2048"), "")).hasValue(2 * GIBIBYTE);
    assertThat(jobBytes(Map.of("SLURM_MEM_PER_CPU", "1024", "SLURM_CPUS_ON_NODE", "3"), ""))
        .hasValue(3 * GIBIBYTE);
    assertThat(jobBytes(Map.of("SLURM_MEM_PER_NODE", "0"), "")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"MinCPUsNode=3 MinMemoryCPU=1G, 3", "MinCPUsNode=3 MinMemoryNode=64G, 64", "'', 3"})
  void aJobDoesNotGoByTheMemoryOfTheOneThatSubmittedIt(String shown, long gibibytes) {
    Map<String, String> both =
        Map.of(
            "SLURM_JOB_ID",
            "7",
            "SLURM_MEM_PER_NODE",
            "65536",
            "SLURM_MEM_PER_CPU",
            "1024",
            "SLURM_CPUS_ON_NODE",
            "3");
    assertThat(jobBytes(both, shown)).hasValue(gibibytes * GIBIBYTE);
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 4, 1024})
  void aRunLeavesRoomForTheJvm(long gibibytes) {
    long machine = gibibytes * GIBIBYTE;
    MemoryLimit limit = MemoryLimit.shareOf(machine);

    assertThat(limit.heapBytes()).isBetween(machine / 2, limit.totalBytes());
    assertThat(limit.totalBytes() + MemoryLimit.JVM_BYTES).isLessThanOrEqualTo(machine);
  }
}
