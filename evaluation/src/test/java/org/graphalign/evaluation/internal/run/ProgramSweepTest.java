package org.graphalign.evaluation.internal.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.evaluation.internal.lab.Waiting;
import org.graphalign.store.internal.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The aligner {@code command} in a sweep. */
@DisabledOnOs(OS.WINDOWS)
class ProgramSweepTest {
  private static final String CONFIG =
      Lab.GRAPH
          + """
          noise: {levels: [0]}
          aligners: [{id: command, label: Mine, params: {run: "sh 'my script.sh' {out}"}}]
          """;

  @TempDir Path folder;

  @Test
  void aChangedScriptRunsAgain() throws IOException {
    Lab lab = new Lab(folder).configure(CONFIG).write("my script.sh", "echo 0 0 >\"$1\"");

    assertThat(lab.sweep().runs())
        .singleElement()
        .returns(Status.OK, run -> run.result().orElseThrow().status());
    assertThat(lab.remaining()).isEmpty();
    assertThat(lab.write("my script.sh", "echo 0 1 >\"$1\"").remaining()).hasSize(1);
  }

  @Test
  void anEndlessWarmUpIsCancelled() throws IOException {
    String script = "grep -qx '# nodes 60' \"${1%/*}/source.txt\" || sleep 300; echo 0 0 >\"$1\"";
    Lab lab = new Lab(folder).configure(CONFIG).write("my script.sh", script);

    assertThat(lab.sweep().failed()).isEmpty();
    assertThat(lab.notices).noneMatch(notice -> notice.contains("warm-up"));
  }

  @Test
  void aTimeoutLeavesNoProcessAndNoFile() throws IOException {
    // Only the real pair has 60 nodes, so the warm-up passes.
    String script =
        """
        : >"$1"
        grep -qx '# nodes 60' "${1%/*}/source.txt" || exit 0
        sleep 300 &
        printf '%s\\n' "$1" $$ $! >seen
        wait
        """;
    Lab lab = new Lab(folder).configure(CONFIG + "timeout: 3s").write("my script.sh", script);

    assertThat(lab.sweep().runs())
        .singleElement()
        .returns(Status.TIMEOUT, run -> run.result().orElseThrow().status());

    List<String> seen = Files.readAllLines(folder.resolve("seen"));
    assertThat(Path.of(seen.get(0)).getParent()).doesNotExist();
    for (String pid : seen.subList(1, 3)) {
      Waiting.until(
          "process " + pid + " ends",
          () ->
              ProcessHandle.of(Long.parseLong(pid))
                  .flatMap(process -> process.info().command())
                  .isEmpty());
    }
  }
}
