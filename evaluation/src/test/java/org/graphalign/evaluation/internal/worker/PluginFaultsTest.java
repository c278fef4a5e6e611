package org.graphalign.evaluation.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.evaluation.internal.lab.Waiting;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Run;
import org.graphalign.store.internal.RunResult;
import org.graphalign.store.internal.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Each fault of a plugin costs one row, and the sweep goes on. */
@EnabledOnOs(OS.LINUX)
class PluginFaultsTest {
  @TempDir Path folder;

  private static RunResult result(Results results, String label) {
    return results.runs().stream()
        .filter(run -> run.plan().aligner().equals(label))
        .findFirst()
        .flatMap(Run::result)
        .orElseThrow();
  }

  private static String log(Results results, String label) throws IOException {
    return Files.readString(results.runs().get(0).folder().resolve(result(results, label).log()));
  }

  private static void assertEnding(Results results, String label, Status status, String message)
      throws IOException {
    assertThat(result(results, label).status()).as(label).isEqualTo(status);
    assertThat(result(results, label).message()).contains(message).doesNotContain("\n");
    assertThat(log(results, label)).contains(message);
  }

  @Test
  void eachFaultHasItsStatusAndItsLog() throws IOException {
    Lab lab = new Lab(folder);
    lab.memory = "128m";
    Results results =
        lab.configure(
                Lab.GRAPH
                    + Lab.strangers(
                        "throw",
                        "null",
                        "short",
                        "outside",
                        "exit",
                        "crash",
                        "hoard",
                        "hoard-native",
                        "boast",
                        "print",
                        "flood",
                        "rank"))
            .sweep();

    assertEnding(results, "throw", Status.FAILED, "ArithmeticException: line one line two");
    assertEnding(results, "null", Status.FAILED, "returned null");
    assertEnding(results, "short", Status.FAILED, "invalid mapping");
    assertEnding(results, "outside", Status.FAILED, "67");
    assertEnding(results, "exit", Status.FAILED, "exited with status 0 while aligning");
    assertEnding(results, "crash", Status.FAILED, "crashed in native code");
    assertEnding(results, "hoard", Status.OUT_OF_MEMORY, "heap's limit is 128 MB");
    assertEnding(results, "hoard-native", Status.OUT_OF_MEMORY, "and the limit is 128 MB");
    assertEnding(results, "boast", Status.OUT_OF_MEMORY, "stranger needs about 909.5 TB");
    assertThat(log(results, "exit")).contains("last words");
    assertThat(log(results, "crash")).contains("SIGSEGV", "Stranger");
    assertThat(log(results, "print")).contains("through Java, input -1", "past Java", "a notice");
    assertThat(log(results, "flood"))
        .contains("\n0xxx", "left out here", "\n2999xxx")
        .hasSizeLessThan(1_000_000);
    assertThat(lab.notices).contains("print: a notice");
    assertThat(Lab.findings(results)).hasSize(3);
    assertThat(Set.copyOf(Lab.findings(results).values())).hasSize(1);
    assertThat(result(results, "rank").log()).isNull();
    assertThat(Files.readAllLines(lab.out().resolve("runs.csv")))
        .hasSize(13)
        .anyMatch(row -> row.startsWith("g,remove,0,1,hoard,out-of-memory,,,"));

    assertThat(lab.remaining()).isEmpty();
    lab.memory = "256m";
    assertThat(lab.remaining()).hasSize(3);
    lab.retryFailed = true;
    assertThat(lab.remaining()).hasSize(9);
  }

  @Test
  void aTimeoutEndsTheWorkerAndItsChildren() throws IOException {
    String config = Lab.GRAPH + Lab.strangers("spin", "hang", "rank");
    Lab lab = new Lab(folder).write("hang", "").configure(config + "timeout: 1s");
    Results results = lab.sweep();

    assertEnding(results, "spin", Status.TIMEOUT, "Stopped after 1s while aligning");
    assertEnding(results, "hang", Status.TIMEOUT, "Stopped after 1s while aligning");
    assertThat(result(results, "rank").status()).isEqualTo(Status.OK);
    for (String pid : Files.readString(folder.resolve("pids")).split(" ")) {
      ProcessHandle.of(Long.parseLong(pid)).ifPresent(Waiting::untilEnded);
    }
    assertThat(lab.remaining()).isEmpty();
    assertThat(lab.configure(config + "timeout: 2s").remaining()).hasSize(2);
  }

  @Test
  void theWorkerIsKeptUntilAPluginLeavesAThreadRunning() throws IOException {
    String tell = "{id: stranger, params: {does: tell-pid}, label: ";
    Results results =
        new Lab(folder)
            .configure(
                Lab.GRAPH
                    + "aligners: ["
                    + tell
                    + "a}, {id: stranger, params: {does: [borrow, throw]}}, "
                    + tell
                    + "b}, {id: stranger, params: {does: litter}}, "
                    + tell
                    + "c}]")
            .sweep();

    List<String> pids = new ArrayList<>();
    for (String label : List.of("a", "b", "c")) {
      pids.add(log(results, label).lines().skip(2).findFirst().orElseThrow());
    }
    assertThat(pids.get(1)).isEqualTo(pids.get(0)).isNotEqualTo(pids.get(2));

    // The 200 MB show in the peak of the run that held them, and not in the next.
    long before = result(results, "a").measurement().peakMemoryBytes() >> 20;
    assertThat(
            (result(results, "stranger (does=borrow)").measurement().peakMemoryBytes() >> 20)
                - before)
        .isBetween(190L, 290L);
    assertThat((result(results, "b").measurement().peakMemoryBytes() >> 20) - before)
        .isLessThan(90);
  }

  @Test
  void aWorkerKilledFromOutsideCostsNoRow() throws IOException {
    Lab lab = new Lab(folder).write("hang", "").configure(Lab.GRAPH + Lab.strangers("hang"));
    CompletableFuture<Results> sweep = CompletableFuture.supplyAsync(lab::sweep);
    List<ProcessHandle> hanging = lab.awaitHang();
    Files.delete(folder.resolve("hang"));
    hanging.forEach(ProcessHandle::destroyForcibly);

    assertThat(Lab.findings(sweep.join())).hasSize(1);
  }
}
