package org.graphalign.evaluation.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import org.graphalign.api.InputException;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.evaluation.internal.memory.MemoryLimit;
import org.graphalign.store.internal.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs({OS.LINUX, OS.MAC})
class JobsTest {
  private static final String CONFIG =
      """
      datasets: [{file: star.txt}]
      trials: 2
      timeout: 1m
      aligners: [{id: command, tune: true, params: {run: [%s]}}]
      """;
  private static final String START = ": >\"$1\"; grep -qx '# nodes 4' \"$2\" || exit 0\n";
  private static final String MEET =
      ": >here.$$; until [ $(ls here.* | wc -l) -ge 2 ]; do sleep 0.1; done\n";

  @TempDir Path folder;

  private Lab lab(String program, String... ways) throws IOException {
    String start = "'sh al.sh {out} {source} {target} ";
    Lab lab = new Lab(folder).write("al.sh", START + program).write("star.txt", "a b\na c\na d\n");
    lab.jobs = 2;
    return lab.configure(
        CONFIG
            .formatted(start + String.join("', " + start, ways) + "'")
            .replace("true", "" + (ways.length > 1)));
  }

  @Test
  void runsGoOnAtOnceAndTheReportSaysSo() throws IOException {
    Results results = lab(MEET, "one").sweep();
    assertThat(results.failed()).isEmpty();
    assertThat(results.remarks()).singleElement().asString().contains("not for comparing");
    assertThat(results.timingCaveat()).isEqualTo("Timed with several runs at once.");
  }

  @Test
  void jobsShareTheTriesOfATuning() throws IOException {
    assertThat(lab("echo $4 >>calls.txt", "one", "two").sweep().failed()).isEmpty();
    // Two points on two copies, and two trials.
    assertThat(folder.resolve("calls.txt")).content().hasLineCount(6);
  }

  @Test
  void anEditThatTwoCallsSeeIsNotTakenForTheirOutput() throws IOException {
    Lab lab =
        lab(
                MEET
                    + "echo new >helper.py; : >done.$$; until [ $(ls done.* | wc -l) -ge 2 ]; do sleep 0.1; done",
                "one")
            .write("helper.py", "old");
    lab.sweep();
    assertThat(lab.remaining()).hasSize(2);
  }

  @Test
  void oneJobsFailureEndsTheOthers() throws IOException {
    Lab lab = lab("sleep 600", "one");
    lab.beforeEachRun =
        () -> {
          if (lab.started.size() == 2) {
            throw new InputException("second");
          }
        };
    assertThatThrownBy(lab::sweep).hasMessage("second");
    assertThat(lab.remaining()).hasSize(2);
  }

  @Test
  void theJobsAndTheirJvmsStayWithinTheMemory() {
    MemoryLimit whole = MemoryLimit.of("4g");
    assertThat(whole.among(1)).isEqualTo(whole);
    assertThat(whole.among(4)).isEqualTo(MemoryLimit.of("832m"));
    assertThatThrownBy(() -> whole.among(16)).hasMessageContaining("Lower --jobs");
  }
}
