package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graphalign.api.Plugins;
import org.graphalign.evaluation.internal.config.ConfigReader;
import org.graphalign.evaluation.internal.config.ResolvedConfig;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.store.internal.Results;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command {@code run} as a user meets it. */
class RunCommandTest {
  @TempDir Path folder;
  private final StringWriter out = new StringWriter();
  private final StringWriter err = new StringWriter();

  private int execute(boolean terminal, String... args) {
    return new CommandLine(new Shell(new PrintWriter(out), new PrintWriter(err), terminal))
        .execute(args);
  }

  private int run(Lab lab, boolean terminal, String... flags) {
    Stream<String> usual =
        Stream.of(
            "run",
            lab.config().toString(),
            "--out",
            lab.out().toString(),
            "--plugins",
            lab.plugins().toString());
    return execute(terminal, Stream.concat(usual, Stream.of(flags)).toArray(String[]::new));
  }

  @Test
  void aFailedRunIsReportedAndSetsTheExitStatus() throws IOException {
    Lab lab =
        new Lab(folder)
            .configure(Lab.GRAPH + "aligners: [regal, {id: stranger, params: {does: throw}}]");

    assertThat(run(lab, false, "--dry-run")).isZero();
    assertThat(lab.out()).doesNotExist();
    assertThat(run(lab, false, "--shard", "1/2")).isZero();
    assertThat(err.toString())
        .contains("[1/1] regal on g, remove 0, trial 1: accuracy ", "lacks 1 run")
        .doesNotContain("\r");
    assertThat(run(lab, true)).isEqualTo(1);
    assertThat(err.toString())
        .contains("\r", "1/2 (0:00:0", "stranger on g, remove 0, trial 1: failed");
    assertThat(out.toString()).contains("Accuracy", "MNC", "Runtime", "ArithmeticException");
    assertThat(lab.out().resolve("summary.md")).content().contains("ArithmeticException");
    assertThat(Results.read(lab.out()).manifests().get(0).environment())
        .containsKeys("jvm", "blas", "hardware", "libraries");
  }

  @Test
  void aScoreOutsideWhatIsExpectedOnEitherSideSetsTheExitStatus() throws IOException {
    Lab lab = new Lab(folder).write("g.txt", "a b\nb c\nc a\n");
    String config =
        "datasets: [{file: g.txt}]\naligners: [stranger]\nexpect: {dataset: g, aligner: stranger, metric: ec, within: 0.1, value: %s}";

    assertThat(run(lab.configure(config.formatted(0.9)), false)).as(err.toString()).isZero();
    assertThat(run(lab.configure(config.formatted(0.8)), false)).isEqualTo(1);
    assertThat(run(lab.configure(config.formatted(1.2)), false)).isEqualTo(1);
    assertThat(out.toString()).contains("stranger on g | ec | missed | 1.2 ± 0.1 | 1.0000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--shard 0/2|I from 1 to N",
        "--shard 3/2|I from 1 to N",
        "--threads 0|at least 1",
        "--memory 4|such as 512m",
        "--shard 1/2 --fresh|other shards",
        "--shard 1/2 --slurm|makes the shards itself"
      })
  void aBadFlagIsRefused(String flags, String message) throws IOException {
    Lab lab = new Lab(folder).configure(Lab.GRAPH + "aligners: [regal]");

    assertThat(run(lab, false, flags.split(" "))).isEqualTo(2);
    assertThat(err.toString()).contains(message).hasLineCount(1);
    assertThat(lab.out()).doesNotExist();
  }

  @Test
  void theShippedConfigsAreValidAndFitTheSchema() throws IOException {
    assertThat(execute(false, "schema")).isZero();
    ConfigValidator schema = new ConfigValidator(out.toString());
    try (Stream<Path> configs = Files.list(Installation.ROOT.resolve("configs"))) {
      for (Path config : configs.filter(file -> file.toString().endsWith(".yaml")).toList()) {
        assertThat(schema.faults(Files.readString(config))).as(config.toString()).isEmpty();
        assertThat(
                schema.faults(
                    ResolvedConfig.of(ConfigReader.read(config, Plugins.load())).toString()))
            .as(config.toString())
            .isEmpty();
      }
    }
    assertThat(
            schema.faults(Lab.GRAPH + "aligners: [{id: cone-align, params: {dimension: [8, 16]}}]"))
        .isEmpty();
    assertThat(
            schema.faults(
                Lab.GRAPH
                    + "aligners: [{id: cone-align, params: {embedder.window: 3}}]\nmetrics: [{id: mnc, label: m}]"))
        .isEmpty();
    assertThat(schema.faults("aligners: regal\ndatasets: [{generator: holme-kim, nodes: 0}]"))
        .isNotEmpty();
    for (String wrong :
        List.of(
            "[regal]\nmetrics: [{id: mnc, params: {k: 1}}]",
            "[regall]",
            "[{id: regal, params: {dimenson: 8}}]",
            "[{id: cone-align, params: {dimension: [0]}}]",
            "[regal]\ntrails: 2")) {
      assertThat(schema.faults(Lab.GRAPH + "aligners: " + wrong)).as(wrong).isNotEmpty();
    }
  }
}
