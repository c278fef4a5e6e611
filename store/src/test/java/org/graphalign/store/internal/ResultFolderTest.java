package org.graphalign.store.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphalign.api.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Starts from a folder of format 1, which must never be edited: every release has to open it. */
class ResultFolderTest {
  private static final Path FORMAT_1 = Path.of("src/test/resources/format-1");
  private static final String JOURNAL = "journal/first.jsonl";

  @TempDir Path temporary;

  private Path copy(String name) throws IOException {
    Path folder = Files.createDirectories(temporary.resolve(name).resolve("journal")).getParent();
    for (String file : List.of("manifest.json", JOURNAL)) {
      Files.copy(FORMAT_1.resolve(file), folder.resolve(file));
    }
    return folder;
  }

  private static void edit(Path file, String from, String to) throws IOException {
    Files.writeString(file, Files.readString(file).replace(from, to));
  }

  private static ResultFolder open(Path folder, Manifest manifest, Shard shard) {
    return ResultFolder.open(folder, manifest, shard, false, notice -> {});
  }

  @Test
  void formatOneIsReadAndWrittenAsItWas() throws IOException {
    Results results = Results.read(FORMAT_1);
    RunsCsv.write(temporary, results);

    assertThat(temporary.resolve("runs.csv"))
        .content(StandardCharsets.UTF_8)
        .isEqualTo(
            """
        dataset,noise_model,noise,trial,aligner,status,seconds,accuracy,peak_memory_mb,source_nodes,source_edges,target_nodes,target_edges,host,hardware,threads,message,log,key,known,tuned,mapping
        g,remove,0.05,1,regal,ok,1.500000,0.75,100.0,4,3,4,2,a,Slow CPU,2,,,k1,0,,
        g,remove,0.05,2,regal,out-of-memory,,,,,,,,a,Slow CPU,2,"'=Out, of ""memory"" é",logs/k2.log,k2,0,,
        """);
    assertThat(results.missing()).extracting(run -> run.plan().trial()).containsExactly(3);
    assertThat(Files.readAllLines(FORMAT_1.resolve(JOURNAL)).get(1))
        .contains(Json.line(results.runs().get(0).result().orElseThrow()));
    assertThat(Json.parse(Json.line(results.manifests().get(0)), com.google.gson.JsonObject.class))
        .isEqualTo(
            Json.parse(
                Files.readString(FORMAT_1.resolve("manifest.json")),
                com.google.gson.JsonObject.class));
  }

  @Test
  void aJournalCutAtAnyByteKeepsItsWholeLines() throws IOException {
    Path folder = copy("cut");
    byte[] whole = Files.readAllBytes(folder.resolve(JOURNAL));
    for (int length = 0; length < whole.length; length++) {
      Files.write(folder.resolve(JOURNAL), Arrays.copyOf(whole, length));
      long lines = IntStream.rangeClosed(0, length).filter(at -> whole[at] == '\n').count();

      assertThat(History.read(folder).shown()).hasSize((int) Math.max(0, lines - 1));
    }
  }

  @Test
  void aLaterFormatAndADamagedManifestAreToldApart() throws IOException {
    Path folder = copy("later");
    edit(folder.resolve("manifest.json"), "\"format\": 1", "\"format\": " + (Manifest.FORMAT + 1));
    assertThatThrownBy(() -> Results.read(folder))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("Upgrade");

    String text = Files.readString(FORMAT_1.resolve("manifest.json"));
    for (String damaged :
        List.of(
            "",
            "[]",
            text.substring(0, 300),
            text.replace("\"runs\"", "\"ruins\""),
            text.replace("\"key\": \"k2\",", ""),
            text.replace("\"tiny\",\n", "null,\n"))) {
      Files.writeString(folder.resolve("manifest.json"), damaged);
      assertThatThrownBy(() -> Results.read(folder))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("damaged");
    }
  }

  @Test
  void mergingWarnsOfOtherHardwareAndKeepsOtherParametersApart() throws IOException {
    Path other = copy("other");
    edit(other.resolve(JOURNAL), "k1", "k3");
    edit(other.resolve(JOURNAL), "\"a\",\"hardware\":\"Slow", "\"b\",\"hardware\":\"Fast");
    assertThat(Results.read(FORMAT_1).warnings()).isEmpty();
    Results merged = Results.read(List.of(FORMAT_1, other));
    assertThat(merged.runs()).hasSize(3).noneMatch(Run::isMissing);
    assertThat(merged.warnings())
        .singleElement()
        .asString()
        .contains("Fast CPU, 2 threads (b)", "Slow CPU, 2 threads (a)");

    edit(other.resolve("manifest.json"), "\"m\"", "\"n\"");
    assertThat(Results.read(List.of(FORMAT_1, other)).aligners())
        .containsExactly("regal", "regal (2)");
  }

  @Test
  void onlyOtherShardsOfTheSamePlanShareAFolder() throws IOException {
    Path folder = copy("shared");
    Path changed = copy("changed");
    edit(changed.resolve("manifest.json"), "k1", "k9");
    Manifest plan = ManifestFile.read(folder);
    Manifest otherPlan = ManifestFile.read(changed);
    Files.writeString(folder.resolve("summary.md"), "of the first plan");

    ResultFolder first = open(folder, plan, new Shard(1, 2));
    try (first) {
      open(folder, plan, new Shard(2, 2)).close();
      for (Shard overlapping : List.of(Shard.WHOLE, new Shard(1, 2), new Shard(2, 3))) {
        assertThatThrownBy(() -> open(folder, plan, overlapping))
            .hasMessageContaining("another sweep");
      }
      assertThatThrownBy(() -> open(folder, otherPlan, new Shard(2, 2)))
          .hasMessageContaining("another sweep");
    }
    assertThat(folder.resolve("summary.md")).exists();

    open(folder, otherPlan, Shard.WHOLE).close();
    assertThat(folder.resolve("summary.md")).doesNotExist();
    assertThat(Results.read(folder).missing()).hasSize(2);
  }

  private List<Expectation.Verdict> verdicts(Path folder, double value) throws IOException {
    Manifest manifest = ManifestFile.read(folder);
    manifest
        .config()
        .add(
            Expectation.KEY,
            JsonParser.parseString(
                "[{dataset: g, aligner: regal, metric: accuracy, value: %s, within: 0.05}]"
                    .formatted(value)));
    return new Results(List.of(manifest), Results.read(folder).runs(), List.of()).verdicts();
  }

  @Test
  void anExpectedScoreIsMetOnlyWithinItsMarginAndWithoutAFailure() throws IOException {
    Path folder = copy("expected");
    assertThat(verdicts(folder, 0.75))
        .singleElement()
        .matches(verdict -> verdict.failed() == 1 && !verdict.isMet());

    edit(folder.resolve(JOURNAL), "\"k2\"", "\"k9\"");
    assertThat(verdicts(folder, 0.75)).as("while runs are missing").isEmpty();

    edit(folder.resolve("manifest.json"), "\"k2\"", "\"k1\"");
    edit(folder.resolve("manifest.json"), "\"k3\"", "\"k1\"");
    assertThat(verdicts(folder, 0.8)).singleElement().matches(Expectation.Verdict::isMet);
    assertThat(verdicts(folder, 0.81)).singleElement().matches(verdict -> !verdict.isMet());
  }

  @Test
  void aResultIsInTheTableAtOnceAndAFreshStartSetsItAside() throws IOException {
    Path folder = temporary.resolve("new");
    Run run = Results.read(FORMAT_1).runs().get(0);
    Manifest plan = ManifestFile.read(FORMAT_1);
    try (ResultFolder open = open(folder, plan, Shard.WHOLE)) {
      open.add(run.plan(), run.result().orElseThrow());
      assertThat(folder.resolve(RunsCsv.NAME)).content().contains("regal,ok,1.500000,0.75");
    }
    Files.writeString(folder.resolve("journal/notes.jsonl"), "mine");

    ResultFolder.open(folder, plan, Shard.WHOLE, true, notice -> {}).close();

    assertThat(Results.read(folder).missing()).hasSize(3);
    assertThat(Results.read(folder.resolve("previous").toFile().listFiles()[0].toPath()).missing())
        .hasSize(2);
    assertThat(folder.resolve("journal/notes.jsonl")).hasContent("mine");
  }

  @Test
  void aTableThatTheUserSavesDuringASweepIsLeftAndNoResultIsLost() throws IOException {
    Path folder = temporary.resolve("edited");
    Run run = Results.read(FORMAT_1).runs().get(0);
    List<String> notices = new ArrayList<>();
    try (ResultFolder open =
        ResultFolder.open(folder, ManifestFile.read(FORMAT_1), Shard.WHOLE, false, notices::add)) {
      Files.writeString(folder.resolve(RunsCsv.NAME), "mine");
      open.add(run.plan(), run.result().orElseThrow());
      assertThat(open.finish(results -> {}).missing()).hasSize(2);
    }
    assertThat(folder.resolve(RunsCsv.NAME)).hasContent("mine");
    assertThat(notices).singleElement().asString().contains("left as it is");
  }
}
