package org.graphalign.evaluation.internal.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.graphalign.evaluation.internal.config.Choice;
import org.graphalign.evaluation.internal.config.Experiment;
import org.graphalign.evaluation.internal.config.Method;
import org.graphalign.evaluation.internal.dataset.PairRecipe;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.evaluation.internal.memory.MemoryLimit;
import org.graphalign.store.internal.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The worker's side of a run, in this JVM. */
class JobRunnerTest {
  private final List<Reply> replies = new ArrayList<>();
  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) throws IOException {
    lab = new Lab(folder);
  }

  private Ending run(String aligners, BiFunction<PairRecipe, Method, Job> job, String... metrics) {
    Experiment experiment = lab.configure(Lab.GRAPH + aligners).plan().experiment();
    PairRecipe pair =
        new PairRecipe(
            0, experiment.datasets().get(0), experiment.noise().get(0).model(), 0, 1, null);
    WorkerSettings settings =
        new WorkerSettings(
            List.of(),
            lab.folder.toString(),
            lab.out().toString(),
            1,
            Stream.of(metrics).collect(Collectors.toMap(id -> id, id -> new Choice(id, Map.of()))),
            MemoryLimit.of("1g"));
    replies.clear();
    new JobRunner(settings, replies::add, new PrintStream(OutputStream.nullOutputStream()))
        .run(job.apply(pair, experiment.contenders().get(0).grid().get(0)));
    return replies.get(replies.size() - 1).ending();
  }

  @Test
  void aRunPassesItsPhasesAndKeepsTheMappingThatItMeasured() throws IOException {
    Ending ending =
        run("aligners: [regal]", (pair, method) -> Job.aligning(pair, method, "k"), "accuracy");

    assertThat(replies)
        .extracting(Reply::phase)
        .containsSubsequence(Phase.MAKING_PAIR, Phase.ALIGNING, Phase.SCORING, Phase.KEEPING);
    try (InputStream table =
        new GZIPInputStream(Files.newInputStream(lab.out().resolve("mappings/k.tsv.gz")))) {
      // A copy's node is called as its true partner is.
      long right =
          new String(table.readAllBytes(), StandardCharsets.UTF_8)
              .lines()
              .filter(line -> line.matches("(\\d+)\t\\1\t.*"))
              .count();
      assertThat(ending.measurement().metrics())
          .containsExactly(Map.entry("accuracy", right / 60.0));
      assertThat(right).isGreaterThan(30);
    }
  }

  @Test
  void aTuningRunMeasuresAccuracyAloneAndKeepsNothing() {
    Ending ending = run("aligners: [regal]", Job::tuning, "accuracy", "mnc");

    assertThat(ending.measurement().metrics()).containsOnlyKeys("accuracy");
    assertThat(lab.out()).doesNotExist();
  }

  @Test
  void aMethodThatFailsEndsItsRunButNotTheWarmUp() {
    String failing = "aligners: [{id: command, params: {run: 'sh -c \"exit 3\" {out}'}}]";

    assertThat(run(failing, Job::tuning, "accuracy").status()).isEqualTo(Status.FAILED);
    assertThat(run(failing, (pair, method) -> Job.tuning(pair, method).asWarmUp(), "accuracy"))
        .isEqualTo(Ending.WARM);
  }
}
