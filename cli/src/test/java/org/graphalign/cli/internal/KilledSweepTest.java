package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.GZIPInputStream;
import org.graphalign.cli.internal.Installation.Started;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.evaluation.internal.lab.Waiting;
import org.graphalign.store.internal.History;
import org.graphalign.store.internal.KeptMapping;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.RunResult;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Kills a sweep that tunes and keeps mappings at seeded moments: {@code -Dkills=200} for more. */
@EnabledOnOs(OS.LINUX)
class KilledSweepTest {
  private static final int KILLS = Integer.getInteger("kills", 3);
  private static final int RUNS = 16;
  private static final String CONFIG =
      """
      datasets: [{name: g, generator: holme-kim, nodes: 60, known: [0.1, 0.2]}]
      trials: 2
      noise: {levels: [0.05, 0.1]}
      metrics: [accuracy, hits@5]
      aligners:
        - stranger
        - {id: regal, params: {discount: [0.01, 0.5]}, tune: true}
      """;

  private final SplittableRandom random = new SplittableRandom(1);
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(ints = {1, 3})
  void noFinishedRunIsLostAndTheEndIsThatOfAnUnbrokenSweep(int jobs) throws Exception {
    Installation installation = new Installation(folder.resolve("home"));
    Lab lab = new Lab(folder.resolve("lab")).configure(CONFIG);
    Path unbroken = folder.resolve("unbroken");
    // The same threads and back end as the killed ones have.
    Lab reference = new Lab(unbroken).configure(CONFIG);
    assertThat(installation.run(unbroken, installation.sweep()).status()).isZero();
    Map<String, String> expected = contents(reference.out());

    Map<String, RunResult> finished = Map.of();
    for (int kill = 1; kill <= KILLS; kill++) {
      long done = planned(lab);
      String progress =
          killSomewhere(
              installation.start(lab.folder, installation.sweep("--jobs", "" + jobs), Map.of()),
              done);

      Map<String, RunResult> now = History.read(lab.out()).shown();
      assertThat(now.entrySet()).as("after kill " + kill).containsAll(finished.entrySet());
      assertThat(planned(lab)).isGreaterThanOrEqualTo(done + announced(progress));
      assertThat(expected.entrySet()).containsAll(contents(lab.out()).entrySet());
      finished = now;

      if (planned(lab) == RUNS || kill == KILLS) {
        assertThat(installation.run(lab.folder, installation.sweep("--jobs", "" + jobs)).status())
            .isZero();
        assertThat(contents(lab.out())).isEqualTo(expected);
        assertThat(Files.readAllLines(lab.out().resolve("runs.csv"))).hasSize(1 + RUNS);
        Files.move(lab.out(), folder.resolve("ended-" + kill));
        finished = Map.of();
      }
    }
  }

  /**
   * Kills in the start, soon after one of the next runs, or in the report. Returns the progress.
   */
  private String killSomewhere(Started sweep, long done) throws Exception {
    long runs = Math.min(random.nextInt(5), RUNS - done);
    int mostMillis = runs == 0 || done + runs == RUNS ? 1000 : 30;
    long end = System.nanoTime() + Waiting.LIMIT.toNanos();
    while (sweep.process().isAlive() && announced(Files.readString(sweep.err())) < runs) {
      assertThat(end - System.nanoTime()).as("waiting for a run").isPositive();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5));
    }
    List<ProcessHandle> workers = sweep.process().descendants().toList();
    LockSupport.parkNanos(random.nextLong(TimeUnit.MILLISECONDS.toNanos(mostMillis)));
    sweep.process().destroyForcibly().waitFor();
    if (random.nextBoolean()) {
      workers.forEach(ProcessHandle::destroyForcibly);
    }
    workers.forEach(Waiting::untilEnded);
    return Files.readString(sweep.err());
  }

  private static long announced(String progress) {
    return progress.lines().filter(line -> line.contains("/" + RUNS + "] ")).count();
  }

  private static long planned(Lab lab) {
    return Files.exists(lab.out().resolve("journal"))
        ? RUNS - Results.read(lab.out()).missing().size()
        : 0;
  }

  /** Returns the status, scores, tuning and mapping of each run, those that only tune included. */
  private static Map<String, String> contents(Path out) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    for (RunResult run : History.read(out).shown().values()) {
      String text = run.status() + " " + run.measurement().metrics() + " " + run.tuning();
      KeptMapping kept = run.mapping().orElse(null);
      if (kept != null) {
        text += unpacked(out.resolve(kept.pairs()));
        text += kept.candidates() == null ? "" : unpacked(out.resolve(kept.candidates()));
      }
      contents.put(run.key(), text);
    }
    return contents;
  }

  private static String unpacked(Path file) throws IOException {
    try (InputStream bytes = new GZIPInputStream(Files.newInputStream(file))) {
      return new String(bytes.readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
