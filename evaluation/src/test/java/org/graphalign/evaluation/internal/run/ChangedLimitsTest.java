package org.graphalign.evaluation.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.RunResult;
import org.graphalign.store.internal.Shard;
import org.graphalign.store.internal.Status;
import org.graphalign.store.internal.Tuning;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** After a change of the limits, a folder shows what a fresh one would. */
@DisabledOnOs(OS.WINDOWS)
class ChangedLimitsTest {
  // Of a star's nodes only the hub can be told, and 'good' ways find it.
  private static final String PROGRAM =
      """
      : >"$2"
      grep -qx '# nodes 4' "$3" || exit 0
      echo $1 >>calls.txt
      case $1 in
        slow) sleep 3 ;;
        flaky) test -e mended.txt || exit 1 ;;
        poor) exit 0 ;;
      esac
      hub() { grep -v '#' "$1" | tr ' ' '\\n' | sort | uniq -d; }
      echo $(hub "$3") $(hub "$4") >"$2"
      """;

  @TempDir Path folder;
  private Lab lab;

  @BeforeEach
  void writeTheProgram() throws IOException {
    lab = new Lab(folder).write("al.sh", PROGRAM).write("star.txt", "a b\na c\na d\n");
  }

  private static String config(String timeout, String... ways) {
    String lines = String.join(" {out} {source} {target}', 'sh al.sh ", ways);
    return """
    datasets: [{file: star.txt}]
    timeout: %s
    aligners: [{id: command, label: mine, tune: %s, params: {run: ['sh al.sh %s {out} {source} {target}']}}]
    """
        .formatted(timeout, ways.length > 1, lines);
  }

  private RunResult sweep(String config) {
    lab.configure(config).sweep();
    assertThat(lab.remaining()).as("left to do after a sweep").isEmpty();
    return Results.read(lab.out()).runs().get(0).result().orElseThrow();
  }

  private static Double accuracy(RunResult result) {
    return result.measurement().metrics().get("accuracy");
  }

  @Test
  void aRunThatTookLongerThanALoweredTimeoutIsNotOk() throws IOException {
    RunResult first = sweep(config("1m", "slow"));
    assertThat(lab.configure(config("50s", "slow")).remaining()).isEmpty();

    assertThat(sweep(config("1s", "slow") + "metrics: [ceiling]").status())
        .isEqualTo(Status.TIMEOUT);
    assertThat(sweep(config("1s", "slow")).status()).isEqualTo(Status.TIMEOUT);
    assertThat(lab.out().resolve("runs.csv")).content().hasLineCount(2).doesNotContain(",ok,");

    Files.delete(folder.resolve("calls.txt"));
    assertThat(sweep(config("1m", "slow")).measurement()).isEqualTo(first.measurement());
    assertThat(folder.resolve("calls.txt")).doesNotExist();
  }

  @Test
  void oneOverrunSettlesACellOnlyWhileTheConfigSaysSo() {
    String config = config("1s", "slow") + "trials: 3\n";
    assertThat(lab.configure(config + "too-slow: skip").sweep().runs())
        .extracting(run -> run.result().orElseThrow())
        .hasSize(3)
        .allMatch(result -> result.status() == Status.TIMEOUT)
        .noneMatch(lab.plan().experiment()::failsBy);
    assertThat(folder.resolve("calls.txt")).content().hasLineCount(1);
    assertThat(lab.remaining()).isEmpty();

    lab.configure(config.replace("trials: 3", "trials: 4") + "too-slow: skip").sweep();
    assertThat(folder.resolve("calls.txt")).content().hasLineCount(1);
    assertThat(lab.configure(config).remaining()).hasSize(2);
    assertThat(lab.configure(config.replace("1s", "1m") + "too-slow: skip").remaining()).hasSize(3);
  }

  @Test
  void whatIsNotYetDoneAgainIsMissing() {
    lab.configure(config("1m", "slow") + "trials: 2").sweep();
    lab.beforeEachRun =
        () -> {
          throw new CancellationException();
        };
    lab.configure(config("1s", "slow") + "trials: 2");

    assertThatThrownBy(() -> lab.sweep(lab.out(), new Shard(1, 2)))
        .isInstanceOf(CancellationException.class);
    assertThat(Results.read(lab.out()).missing()).hasSize(2);
    assertThat(lab.out().resolve("runs.csv")).content().hasLineCount(1);
  }

  @Test
  void aTuningFollowsTheTimeoutBothWays() {
    RunResult hurried = sweep(config("2s", "poor", "slow"));
    RunResult patient = sweep(config("1m", "poor", "slow"));
    RunResult hurriedAgain = sweep(config("2s", "poor", "slow") + "metrics: [ceiling]");

    assertThat(accuracy(hurried)).isZero();
    assertThat(accuracy(patient)).isEqualTo(0.25);
    assertThat(accuracy(hurriedAgain)).isZero();
    assertThat(hurriedAgain.tuning()).isEqualTo(hurried.tuning());
    assertThat(accuracy(sweep(config("1m", "poor", "slow") + "metrics: [ceiling]")))
        .isEqualTo(0.25);
  }

  @Test
  void aTuningInWhichNoPointEndedWellFollowsItToo() {
    assertThat(sweep(config("1s", "flaky", "slow")).status()).isEqualTo(Status.FAILED);
    assertThat(accuracy(sweep(config("1m", "flaky", "slow")))).isEqualTo(0.25);
  }

  @Test
  void retryingReachesAFailedPointAndKeepsAnUnchangedWinnersRun() {
    RunResult first = sweep(config("1m", "poor", "flaky"));
    lab.retryFailed = true;
    assertThat(lab.remaining()).hasSize(1);
    assertThat(lab.sweep().runs().get(0).measurement()).contains(first.measurement());

    lab.write("mended.txt", "");
    assertThat(accuracy(sweep(config("1m", "poor", "flaky")))).isEqualTo(0.25);
  }

  @Test
  void moreMemoryReachesAPointThatWouldNotFit() {
    String config =
        "datasets: [{name: g, generator: holme-kim, nodes: 3000}]\n"
            + "aligners: [{id: regal, tune: true, params: {landmark-factor: [1, 400]}}]\n";
    lab.memory = "128m";

    assertThat(sweep(config).tuning().points())
        .extracting(Tuning.Point::status)
        .containsExactly(Status.OK, Status.OUT_OF_MEMORY);
    lab.memory = "64g";
    assertThat(lab.remaining()).hasSize(1);
  }

  @Test
  void aRunThatNoLongerAppliesIsNotShown() {
    sweep(config("1m", "poor"));

    assertThat(sweep(config("1m", "poor").replace("label:", "needs: known, label:")).status())
        .isEqualTo(Status.NOT_APPLICABLE);
  }
}
