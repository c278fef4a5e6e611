package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graphalign.common.internal.file.OwnFiles;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.report.internal.Report;
import org.graphalign.store.internal.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code run} and {@code report} in a folder that holds the user's own files. */
class UsersFilesTest {
  private static final String CONFIG = Lab.GRAPH + Lab.strangers("rank");
  private static final String MINE = "{\"mine\": true}";
  private static final Path STORED =
      Installation.ROOT.resolve("cli/src/test/resources/stored/format-2");

  private final StringWriter err = new StringWriter();
  private Lab lab;

  @BeforeEach
  void makeALab(@TempDir Path folder) throws IOException {
    lab = new Lab(folder).configure(CONFIG);
  }

  private int execute(List<Object> words, String... flags) {
    return new CommandLine(
            new Shell(new PrintWriter(new StringWriter()), new PrintWriter(err), false))
        .execute(
            Stream.concat(words.stream().map(String::valueOf), Stream.of(flags))
                .filter(word -> !word.isEmpty())
                .toArray(String[]::new));
  }

  private int run(String... flags) {
    return execute(
        List.of("run", lab.config(), "--out", lab.out(), "--plugins", lab.plugins()), flags);
  }

  private int report(Path results) {
    return execute(List.of("report", results, "--out", lab.out()));
  }

  private Path save(String name) throws IOException {
    Path file = lab.out().resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, MINE);
  }

  private static List<Path> filesIn(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(Files::isRegularFile).toList();
    }
  }

  @ParameterizedTest
  @CsvSource({
    "references.bib, ''",
    "summary.tex, --fresh",
    "summary.md, --dry-run",
    "summary.csv, --shard=1/2",
    "report.html, --slurm",
    "runs.csv, ''",
    "manifest.json, ''",
    "manifest.json, --fresh",
    "plots/scores-g-remove.pdf, ''",
    "plots, ''",
    "logs, ''",
    "journal, ''",
    "mappings, --dry-run",
    "slurm/config.yaml, --slurm",
    "slurm/shards.sh, --slurm=--dry-run"
  })
  void aRunIsRefusedBeforeAnyWork(String name, String flags) throws IOException {
    Path mine = save(name);

    assertThat(run(flags.split("="))).isEqualTo(Command.BAD_INPUT);
    assertThat(err.toString()).contains(mine.getFileName().toString()).hasLineCount(1);
    assertThat(filesIn(lab.out())).containsExactly(mine);
    assertThat(mine).hasContent(MINE);
  }

  @Test
  void aReportRepeatsBesideTheUsersFilesUntilOneOfItsOwnIsEdited() throws IOException {
    Path bibliography = save("references.bib");
    Path manifest = save("manifest.json");
    assertThat(report(STORED)).isEqualTo(Command.BAD_INPUT);
    assertThat(filesIn(lab.out())).containsExactlyInAnyOrder(bibliography, manifest);

    Files.delete(bibliography);
    assertThat(List.of(report(STORED), report(STORED))).as(err.toString()).containsOnly(0);

    Path edited = save("summary.tex");
    assertThat(report(STORED)).isEqualTo(Command.BAD_INPUT);
    assertThat(List.of(edited, manifest)).allSatisfy(file -> assertThat(file).hasContent(MINE));
  }

  @Test
  void onlyOurFilesAreSetAside() throws IOException {
    List<Path> mine =
        List.of(
            save("plots/noise.pdf"),
            save("logs/latex.log"),
            save("journal/diary.jsonl"),
            save("mappings/truth.tsv.gz"),
            save("slurm/config.yaml"));
    assertThat(run()).as(err.toString()).isZero();
    lab.configure(CONFIG + "seed: 5");
    assertThat(List.of(run(), run("--fresh"))).as(err.toString()).containsOnly(0);

    assertThat(mine).allSatisfy(file -> assertThat(file).hasContent(MINE));
    assertThat(filesIn(lab.out().resolve("previous")))
        .filteredOn(file -> file.endsWith("runtime-nodes.pdf") || file.endsWith("manifest.json"))
        .hasSize(4);
    assertThat(filesIn(lab.out().resolve("journal"))).hasSize(2);
    assertThat(filesIn(lab.out().resolve("mappings")).stream().map(Path::toString))
        .filteredOn(name -> !name.contains("candidates"))
        .hasSize(2);
  }

  @Test
  void whatTheUserSavesDuringASweepStays() throws IOException {
    lab.beforeEachRun = () -> lab.write("out/references.bib", MINE).write("out/runs.csv", MINE);
    Results results = lab.sweep();
    Report.write(results, lab.out(), lab.notices::add);

    assertThat(results.missing()).isEmpty();
    assertThat(lab.notices).filteredOn(notice -> notice.contains("left as it is")).hasSize(2);
    assertThat(lab.out().resolve("report.html")).isNotEmptyFile();
    assertThat(report(lab.out())).isEqualTo(Command.BAD_INPUT);
    assertThat(lab.out().resolve("references.bib")).hasContent(MINE);
    assertThat(lab.out().resolve("runs.csv")).hasContent(MINE);
  }

  @Test
  void aTableThatWasCutShortIsWrittenAgain() throws IOException {
    lab.sweep();
    Path table = lab.out().resolve("runs.csv");
    String whole = Files.readString(table);
    Files.writeString(table, whole.substring(0, whole.length() - 40));
    lab.sweep();

    assertThat(table).hasContent(whole);
  }

  @Test
  void aResultFolderWithoutAListIsOursOnce() throws IOException {
    for (Path file : filesIn(STORED)) {
      Files.write(save(STORED.relativize(file).toString()), Files.readAllBytes(file));
    }
    List<Path> replaced =
        List.of(save("runs.csv"), save("summary.tex"), save("plots/runtime-nodes.pdf"));
    Path stale = save("plots/scores-gone.svg");
    Path mine = save("plots/scores-mine.svg");
    Files.writeString(save("plots/.index"), "scores-gone\n");
    // As 'generate' leaves it.
    new OwnFiles(lab.out()).record("source.tsv", save("source.tsv"));

    assertThat(report(lab.out())).as(err.toString()).isZero();
    assertThat(replaced).allSatisfy(file -> assertThat(Files.size(file)).isGreaterThan(100));
    assertThat(stale).doesNotExist();
    assertThat(mine).hasContent(MINE);
    lab.write("out/summary.tex", "edited");
    assertThat(report(lab.out())).isEqualTo(Command.BAD_INPUT);
  }
}
