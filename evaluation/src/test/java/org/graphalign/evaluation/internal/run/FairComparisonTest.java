package org.graphalign.evaluation.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Run;
import org.graphalign.store.internal.Status;
import org.graphalign.store.internal.Tuning;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Shares of known pairs, tuning, and methods that do not apply. */
class FairComparisonTest {
  private static final String PAIR =
      "datasets: [{name: p, source: g.txt, target: g.txt, truth: same-names, known: %s}]\n";

  @TempDir Path folder;

  private Lab lab() throws IOException {
    return new Lab(folder)
        .write(
            "g.txt",
            IntStream.range(1, 100)
                .mapToObj(node -> node + " " + (int) Math.sqrt(node - 1) + "\n")
                .collect(Collectors.joining()));
  }

  private static Tuning tuning(Run run) {
    return Objects.requireNonNull(run.result().orElseThrow().tuning());
  }

  @Test
  void eachShareIsTheRunThatItWouldBeAlone() throws IOException {
    Lab lab = lab();
    lab.configure(PAIR.formatted("0.2") + Lab.strangers("rank")).sweep();
    Results results =
        lab.configure(PAIR.formatted("[0, 0.2, 0.5]") + Lab.strangers("rank")).sweep();

    assertThat(lab.started).containsExactly("rank on p, trial 1", "rank on p, known 0.5, trial 1");
    assertThat(results.runs())
        .extracting(run -> run.measurement().orElseThrow().diagnostics().get("known"))
        .containsExactly(0.0, 20.0, 50.0);
  }

  @Test
  void aDatasetsOwnTrialsAreTheSameRuns() throws IOException {
    Lab lab = lab();
    lab.configure(PAIR.formatted("0.2") + Lab.strangers("rank")).sweep();
    lab.configure(PAIR.formatted("0.2, trials: 2") + Lab.strangers("rank") + "trials: 5").sweep();

    assertThat(lab.started).containsExactly("rank on p, known 0.2, trial 2");
  }

  @Test
  void theBestPointIsChosenOnOtherCopiesAndRunsAsItWouldAlone() throws IOException {
    Lab lab =
        lab()
            .configure(
                Lab.GRAPH
                    + """
                    noise: {levels: 0.02}
                    aligners:
                      - {id: stranger, label: tuned, params: {does: [throw, index, rank]}, tune: true}
                      - {id: stranger, label: fixed}
                    """);
    List<Run> runs = lab.sweep().runs();
    Tuning tuning = tuning(runs.get(0));

    assertThat(runs).hasSize(2);
    assertThat(tuning.winner()).isEqualTo("does=rank");
    assertThat(tuning.points())
        .extracting(Tuning.Point::status)
        .containsExactly(Status.FAILED, Status.OK, Status.OK);
    assertThat(runs.get(0).measurement().orElseThrow().metrics())
        .isEqualTo(runs.get(1).measurement().orElseThrow().metrics());
    assertThat(tuning.points().get(2).accuracy())
        .isNotEqualTo(runs.get(1).measurement().orElseThrow().metrics().get("accuracy"));
    assertThat(lab.remaining()).isEmpty();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aRealPairIsTunedOnKnownPairsAlone() throws IOException {
    // b.sh answers with all the known pairs of the reported run, which a.sh has seen before it.
    Lab lab =
        lab()
            .write("a.sh", "cp \"$1\" \"$2\"; cp \"$1\" told-$(wc -l <\"$1\" | tr -d ' ')")
            .write("b.sh", "cp told-20 \"$2\"");
    String aligners =
        "aligners: [{id: command, params: {run: 'sh a.sh {known} {out}'}}, {id: command, label: tuned, tune: true, params: {run: ['sh a.sh {known} {out}', 'sh b.sh {known} {out}']}}]";
    Run run = lab.configure(PAIR.formatted("0.2") + aligners).sweep().runs().get(1);

    assertThat(Files.readAllLines(folder.resolve("told-20")))
        .containsAll(Files.readAllLines(folder.resolve("told-14")));
    assertThat(tuning(run).points()).extracting(Tuning.Point::accuracy).containsExactly(0.0, 1.0);
    assertThat(run.measurement().orElseThrow().metrics()).containsEntry("accuracy", 0.0);
  }

  @Test
  void whatDoesNotApplyOrFitIsNoFailure() throws IOException {
    Lab lab =
        lab()
            .configure(
                PAIR.formatted("[0, 0.2]")
                    + """
                    too-large: skip
                    aligners:
                      - {id: stranger, needs: known}
                      - {id: stranger, label: large, per-dataset: {p: {does: boast}}}
                    expect: {dataset: p, aligner: large, value: 1}
                    """);
    Results results = lab.sweep();

    assertThat(results.runs())
        .extracting(run -> run.result().orElseThrow().status())
        .containsExactly(
            Status.NOT_APPLICABLE, Status.DOES_NOT_FIT, Status.OK, Status.DOES_NOT_FIT);
    assertThat(results.failed()).isEmpty();
    assertThat(results.verdicts()).isEmpty();
    assertThat(lab.remaining()).isEmpty();
    assertThat(lab.configure(PAIR.formatted("0") + "aligners: [stranger]").remaining()).hasSize(1);
  }

  @Test
  void anExpectedScoreNeedsItsRuns() throws IOException {
    Lab lab =
        lab()
            .configure(
                PAIR.formatted("0.2")
                    + Lab.strangers("rank")
                    + "expect: {dataset: p, aligner: rank, known: 0.3, value: 1}");

    assertThatThrownBy(lab::plan)
        .hasMessageContaining("rank on p, known 0.3, and there is no such run");
  }
}
