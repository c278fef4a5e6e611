package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.store.internal.Conditions;
import org.graphalign.store.internal.Manifest;
import org.graphalign.store.internal.Measurement;
import org.graphalign.store.internal.MetricInfo;
import org.graphalign.store.internal.PlannedRun;
import org.graphalign.store.internal.ResultFolder;
import org.graphalign.store.internal.RunResult;
import org.graphalign.store.internal.Shard;
import org.graphalign.store.internal.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportCommandTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int report(String... args) {
    String[] words =
        Stream.concat(
                Stream.of("report"),
                Stream.of(args)
                    .map(arg -> arg.startsWith("--") ? arg : folder.resolve(arg).toString()))
            .toArray(String[]::new);
    return new CommandLine(new Shell(new PrintWriter(out), new PrintWriter(err), false))
        .execute(words);
  }

  /** Stores one trial of a plan of three, with an accuracy of a tenth of its number. */
  private void store(String name, int trial, String hardware) {
    List<PlannedRun> plan =
        IntStream.rangeClosed(1, 3)
            .mapToObj(
                each ->
                    new PlannedRun(
                        "key" + each,
                        "pair" + each,
                        "method",
                        "graph",
                        "remove",
                        0.1,
                        each,
                        "mine 中",
                        0.0))
            .toList();
    String now = "2026-01-01T00:00:00Z";
    Manifest manifest =
        new Manifest(
            Manifest.FORMAT,
            "sweep",
            now,
            new JsonObject(),
            "sweep.yaml",
            List.of(),
            List.of(),
            Map.of(),
            List.of(new MetricInfo("accuracy", "", true)),
            List.of(),
            plan,
            null,
            null,
            null);
    Measurement measured = new Measurement(1, null, Map.of("accuracy", trial / 10.0), Map.of(), "");
    try (ResultFolder results =
        ResultFolder.open(folder.resolve(name), manifest, Shard.WHOLE, false, notice -> {})) {
      results.add(
          plan.get(trial - 1),
          new RunResult(
              "key" + trial,
              Status.OK,
              measured,
              null,
              "",
              null,
              new Conditions(name, hardware, 1, null, 60, 1),
              now,
              null,
              null,
              null,
              null,
              null));
    }
  }

  @Test
  void mergesFoldersNamesWhatIsMissingAndWarnsOfMixedHardware() {
    store("a,1", 1, "old chip");
    store("b", 3, "new chip");
    assertThat(report("a,1", "b", "b/../b", "--out", "merged")).as(err.toString()).isZero();
    assertThat(out.toString()).contains("0.200 ± 0.141 (1 missing)", "mine 中 | 2");
    assertThat(err.toString()).contains("different hardware", "1 of 3 runs are missing");
    assertThat(folder.resolve("merged/runs.csv")).content().hasLineCount(3);
    assertThat(folder.resolve("merged/report.html"))
        .content()
        .contains("Missing runs")
        .containsOnlyOnce("./run-experiment");
  }

  @Test
  void writesIntoASingleFolderAndNotIntoAnotherExperiments() {
    store("a", 1, "chip");
    store("b", 2, "chip");
    assertThat(report("a")).isZero();
    assertThat(folder.resolve("a/summary.md")).content().contains("0.100 (2 missing)");
    assertThat(report("a", "--out", "b")).isEqualTo(Command.BAD_INPUT);
    assertThat(folder.resolve("b/summary.md")).doesNotExist();
  }

  /** Runs the command in a JVM that finds no font and no display. */
  private String reportOnABareMachine(String javaOption) throws IOException, InterruptedException {
    store("a", 1, "chip");
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            javaOption,
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName(),
            "report",
            folder.resolve("a").toString());
    command.environment().putAll(Map.of("FONTCONFIG_FILE", noFonts.toString(), "DISPLAY", "none"));
    Process process = command.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  @Test
  void plotsNeedNoFontsAndNoDisplay() throws Exception {
    assertThat(reportOnABareMachine("-XX:TieredStopAtLevel=1")).doesNotContain("lacks graphics");
    assertThat(folder.resolve("a/plots/scores-graph-remove.png")).isNotEmptyFile();
  }

  @Test
  void aRuntimeWithoutGraphicsStillWritesTheTables() throws Exception {
    assertThat(reportOnABareMachine("--limit-modules=java.base,java.logging,java.management"))
        .contains("has no plots");
    assertThat(folder.resolve("a/report.html")).content().contains("0.100 (2 missing)");
  }

  @Test
  void refusesWhatIsNoResultFolder() {
    assertThat(report("nowhere")).isEqualTo(Command.BAD_INPUT);
    assertThat(report()).isEqualTo(Command.BAD_INPUT);
    assertThat(err.toString())
        .contains("no result folder", "at least one")
        .doesNotContain("Exception");
  }
}
