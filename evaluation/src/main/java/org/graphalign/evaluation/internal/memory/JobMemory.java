package org.graphalign.evaluation.internal.memory;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The memory of the Slurm job in which this process runs. Not every cluster enforces it with a
 * control group, which the JVM would see.
 */
final class JobMemory {
  private static final Supplier<Optional<Long>> OWN =
      Suppliers.memoize(() -> of(System.getenv(), JobMemory::describe));

  private JobMemory() {}

  static Optional<Long> ofThisProcess() {
    return OWN.get();
  }

  /**
   * Slurm sets one of two variables, and a job that another submitted may inherit the other. Then
   * only Slurm can tell which is the job's own.
   *
   * @param describe gives what {@code scontrol} shows of the job with an id
   */
  static Optional<Long> of(Map<String, String> environment, UnaryOperator<String> describe) {
    Optional<Long> perNode = ByteSize.ofSlurm(environment.getOrDefault("SLURM_MEM_PER_NODE", ""));
    String cpus = environment.getOrDefault("SLURM_CPUS_ON_NODE", "");
    Optional<Long> byCpus =
        ByteSize.ofSlurm(environment.getOrDefault("SLURM_MEM_PER_CPU", ""))
            .filter(bytes -> cpus.matches("[1-9]\\d{0,4}"))
            .map(bytes -> bytes * Long.parseLong(cpus));
    String job = environment.getOrDefault("SLURM_JOB_ID", "");
    boolean askedPerNode =
        perNode.isPresent()
            && byCpus.isPresent()
            && job.matches("\\d+")
            && describe.apply(job).contains(" MinMemoryNode=");
    return askedPerNode ? perNode : byCpus.or(() -> perNode);
  }

  private static String describe(String job) {
    try {
      Process process =
          new ProcessBuilder("scontrol", "show", "job", job).redirectErrorStream(true).start();
      process.getOutputStream().close();
      return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException notOnThisNode) {
      return "";
    }
  }
}
