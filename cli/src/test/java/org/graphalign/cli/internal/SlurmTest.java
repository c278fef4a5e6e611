package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.graphalign.cli.internal.Installation.Result;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.evaluation.internal.lab.Waiting;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Shard;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Submits to a real Slurm: the private cluster of {@code .ci/slurm-cluster}, and never a site's.
 */
@EnabledOnOs(OS.LINUX)
class SlurmTest {
  private static final int NO_SLURM = 3;
  private static final Optional<Path> RUNNING =
      Optional.ofNullable(System.getenv("GRAPHALIGN_TEST_CLUSTER")).map(Path::of);

  @TempDir Path folder;
  private Installation installation;
  private Path cluster;

  private Result cluster(String action) throws Exception {
    return installation.run(
        folder,
        List.of(
            Installation.ROOT.resolve(".ci/slurm-cluster").toString(), action, cluster.toString()));
  }

  @BeforeEach
  void start() throws Exception {
    installation = new Installation(folder.resolve("my home"));
    cluster = RUNNING.orElse(folder.resolve("cluster"));
    if (RUNNING.isEmpty()) {
      Result started = cluster("start");
      assumeTrue(started.status() != NO_SLURM, started.err());
      assertThat(started.status()).as(started.err()).isZero();
    }
  }

  @AfterEach
  void stop() throws Exception {
    if (RUNNING.isEmpty()) {
      cluster("stop");
    }
  }

  /** Runs a command as if in a job with little memory, on a site that has defaults of its own. */
  private Result slurm(Path directory, List<String> command) {
    Map<String, String> environment =
        Map.of(
            "SLURM_CONF",
            cluster.resolve("slurm.conf").toString(),
            "SLURM_MEM_PER_CPU",
            "64",
            "SBATCH_PARTITION",
            "elsewhere",
            "SBATCH_TIMELIMIT",
            "1");
    try {
      return installation.start(directory, command, environment).await();
    } catch (IOException | InterruptedException failure) {
      throw new IllegalStateException(failure);
    }
  }

  private void awaitEmptyQueue() {
    Waiting.until(
        "the queue is empty", () -> slurm(folder, List.of("squeue", "--noheader")).out().isEmpty());
  }

  @Test
  void theReportFollowsFailedShardsAndASecondSubmissionFillsTheGaps() throws Exception {
    String config =
        Lab.GRAPH
            + "trials: 2\nnoise: {levels: 0.1}\n"
            + Lab.strangers("hang", "throw")
            + "slurm: {shards: 2, partition: test, max-running: 1, time: '10:00', memory: 1g, options: [-c 2, '--comment=a \"b\" #c']}\n";
    Lab lab = new Lab(folder.resolve("it's a \"lab\" $HOME 5%j")).configure(config);
    lab.sweep(lab.out(), new Shard(1, 2));
    lab.write("hang", "");

    Result submitted = slurm(lab.folder, installation.sweep("--slurm"));
    assertThat(submitted.out()).as(submitted.err()).startsWith("Submitted 2 of 4 runs");
    lab.configure("edited while the jobs wait");
    List<ProcessHandle> hanging = lab.awaitHang();
    String array = Files.readString(lab.out().resolve("slurm/latest-job"));
    assertThat(
            slurm(
                    folder,
                    List.of(
                        "squeue", "--noheader", "--jobs=" + array, "--format=%K|%P|%l|%m|%C|%k"))
                .out())
        .isEqualTo("2|test|10:00|1G|2|a \"b\" #c\n");
    assertThat(
            Files.readString(
                Path.of("/proc/" + hanging.get(0).pid() + "/environ"), StandardCharsets.ISO_8859_1))
        .contains("SLURM_MEM_PER_NODE=1024")
        .doesNotContain("SLURM_MEM_PER_CPU");
    assertThat(lab.out().resolve("slurm/shards.sh")).content().contains("--threads 2");
    assertThat(slurm(folder, List.of("scontrol", "show", "job", array)).out())
        .contains("ArrayTaskThrottle=1", " MinMemoryNode=");
    lab.configure(config);
    assertThat(slurm(lab.folder, installation.sweep("--slurm")).err())
        .contains("job array " + array + " is still queued or running");

    slurm(folder, List.of("scancel", array));
    awaitEmptyQueue();
    hanging.forEach(Waiting::untilEnded);
    assertThat(Results.read(lab.out()).missing()).hasSize(2);
    assertThat(lab.out().resolve("summary.md")).content().contains("missing");

    Files.delete(lab.folder.resolve("hang"));
    assertThat(slurm(lab.folder, installation.sweep("--slurm", "--retry-failed")).out())
        .startsWith("Submitted 3 of 4 runs");
    awaitEmptyQueue();
    Results results = Results.read(lab.out());
    assertThat(results.missing()).isEmpty();
    assertThat(results.failed()).hasSize(2);
    assertThat(lab.out().resolve("summary.md")).content().doesNotContain("missing");
    assertThat(Lab.findings(results))
        .hasSize(2)
        .isEqualTo(Lab.findings(lab.sweep(folder.resolve("alone"), Shard.WHOLE)));
  }

  @Test
  void moreShardsThanAnArrayHoldsAreRefusedBeforeAnythingChanges() throws Exception {
    // The default MaxArraySize is 1001, and an index must be below it.
    Lab lab =
        new Lab(folder.resolve("lab"))
            .configure(Lab.GRAPH + "trials: 1001\naligners: [regal]\nslurm: {shards: 1001}");
    Result refused = slurm(lab.folder, installation.sweep("--slurm"));

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("MaxArraySize allows at most 1000 shards", "'shards'");
    assertThat(lab.out()).doesNotExist();
  }
}
