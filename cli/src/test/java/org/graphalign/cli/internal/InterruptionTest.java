package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.cli.internal.Installation.Result;
import org.graphalign.cli.internal.Installation.Started;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.evaluation.internal.lab.Waiting;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Shard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps that are processes of their own, and what can happen to a process. */
@EnabledOnOs(OS.LINUX)
class InterruptionTest {
  @TempDir Path folder;
  private Installation installation;
  private Lab lab;

  @BeforeEach
  void install() throws IOException {
    installation = new Installation(folder.resolve("home"));
    lab = new Lab(folder.resolve("lab"));
  }

  private long rows() throws IOException {
    return Files.readAllLines(lab.out().resolve("runs.csv")).size() - 1;
  }

  private void assertResumesToAnUnbrokenSweep(long left) {
    Results resumed = lab.sweep();
    assertThat(lab.started).hasSize((int) left);
    assertThat(resumed.failed()).isEmpty();
    assertThat(Lab.findings(resumed))
        .containsExactlyEntriesOf(Lab.findings(lab.sweep(folder.resolve("unbroken"), Shard.WHOLE)));
  }

  @Test
  void signalsCostNoFinishedRunAndLeaveNoWorker() throws Exception {
    lab.write("hang", "...")
        .configure(Lab.GRAPH + "trials: 6\nnoise: {levels: 0.1}\n" + Lab.strangers("hang"));

    Started killed = installation.start(lab.folder, installation.sweep(), Map.of());
    List<ProcessHandle> hanging = lab.awaitHang();
    try {
      assertThatThrownBy(lab::sweep)
          .isInstanceOf(InputException.class)
          .hasMessageContaining("another sweep is running");
    } finally {
      killed.process().destroyForcibly().waitFor();
    }
    hanging.forEach(Waiting::untilEnded);
    assertThat(rows()).isEqualTo(2);

    // A terminal sends Ctrl-C to the worker too. A shell's background jobs would ignore it.
    List<String> command = new ArrayList<>(List.of("env", "--default-signal=INT"));
    command.addAll(installation.sweep());
    Started interrupted = installation.start(lab.folder, command, Map.of());
    hanging = lab.awaitHang();
    installation.run(
        folder,
        List.of(
            "sh", "-c", "kill -INT " + hanging.get(0).pid() + " " + interrupted.process().pid()));
    Result result = interrupted.await();
    hanging.forEach(Waiting::untilEnded);
    assertThat(result.status()).isEqualTo(130);
    assertThat(result.err())
        .contains("2 of 6 runs are already done", "run again to resume")
        .doesNotContain("Exception");
    assertThat(rows()).isEqualTo(4);

    Files.delete(lab.folder.resolve("hang"));
    assertResumesToAnUnbrokenSweep(2);
  }

  @Test
  void aFullDiskCostsNoFinishedRun() throws Exception {
    lab.configure(Lab.GRAPH + "trials: 40\nnoise: {levels: 0.1}\n" + Lab.strangers("rank"));
    Files.createDirectory(lab.out());
    String mount = "mount -t tmpfs -o size=40k small out";
    assumeTrue(
        installation.run(lab.folder, List.of("sh", "-c", "unshare -rm " + mount)).status() == 0,
        "needs a private mount for a small disk");

    List<String> command =
        new ArrayList<>(
            List.of(
                "unshare",
                "-rm",
                "sh",
                "-c",
                mount + " && \"$@\"; status=$?; cp -r out saved; exit $status",
                "sh"));
    command.addAll(installation.sweep());
    Result result = installation.run(lab.folder, command);
    Files.move(
        lab.folder.resolve("saved"), lab.out(), java.nio.file.StandardCopyOption.REPLACE_EXISTING);

    assertThat(result.status()).as(result.err()).isEqualTo(1);
    assertThat(result.err())
        .contains("No space left on device", "run the same command again")
        .doesNotContain("\tat ");
    long reported = result.err().lines().filter(line -> line.contains("/40] ")).count();
    assertThat(rows()).isEqualTo(reported).isBetween(1L, 39L);
    int missing = Results.read(lab.out()).missing().size();
    assertThat(40 - missing).isGreaterThanOrEqualTo((int) reported);
    assertResumesToAnUnbrokenSweep(missing);
  }

  @Test
  void alignRefusesWhatCannotFitAndNamesWhatCan() throws Exception {
    lab.write(
        "path.txt",
        IntStream.range(1, 200_000)
            .mapToObj(node -> (node - 1) + " " + node + "\n")
            .collect(Collectors.joining()));
    Result result =
        installation.run(
            lab.folder,
            List.of(
                installation.launcher().toString(),
                "align",
                "path.txt",
                "path.txt",
                "--aligner",
                "cone-align",
                "--plugins",
                "plugins",
                "--memory",
                "1.5G"));

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err())
        .contains(
            "cone-align needs about",
            "200,000",
            "the limit is 1.5 GB",
            "stranger (about",
            "cascade (about",
            "--memory")
        .doesNotContain("netalign");
  }

  @ParameterizedTest
  @CsvSource({
    "align --memory 1.5g, -Xmx1536m", "align --memory=300MB, -Xmx300m",
        "align --memory 2GiB, -Xmx2048m",
    "align --memory lots, ''", "align --param memory=2g, ''", "run --memory 2g, ''"
  })
  void theLauncherSizesTheHeap(String arguments, String option) throws Exception {
    Path java = Files.createDirectories(folder.resolve("jdk/bin")).resolve("java");
    String script =
        "#!/bin/sh\ncase $* in *HeapOption*) exec '%s/bin/java' \"$@\" ;; esac\necho \"$@\"\n"
            .formatted(System.getProperty("java.home"));
    assertThat(Files.writeString(java, script).toFile().setExecutable(true)).isTrue();
    List<String> command = new ArrayList<>(List.of(installation.launcher().toString()));
    command.addAll(List.of(arguments.split(" ")));
    Result result =
        installation
            .start(folder, command, Map.of("JAVA_HOME", folder.resolve("jdk").toString()))
            .await();

    assertThat(result.out()).contains("MaxRAMPercentage");
    assertThat(
            Stream.of(result.out().split(" "))
                .filter(word -> word.startsWith("-Xmx"))
                .collect(Collectors.joining()))
        .isEqualTo(option);
  }
}
