package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.evaluation.internal.lab.StrangerJar;
import org.graphalign.report.internal.summary.Ranking;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.store.internal.Expectation;
import org.graphalign.store.internal.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Two folders whose noise levels differ, so that no run of one is a run of the other. */
class MergeTest {
  private static final String FILE = "datasets: [{name: g, file: g.txt}]\n";
  private static final String TREE = "a b\nb c\nc d\nc e\ne f\n";

  private Lab first;
  private Lab second;

  @BeforeEach
  void makeLabs(@TempDir Path folder) throws IOException {
    first = new Lab(folder.resolve("first")).write("g.txt", TREE);
    second = new Lab(folder.resolve("second")).write("g.txt", TREE);
  }

  private void sweep(String firstConfig, String secondConfig) {
    first.configure(firstConfig + "noise: {levels: 0.1}\n").sweep();
    second.configure(secondConfig + "noise: {levels: 0.2}\n").sweep();
  }

  private Results merged() {
    return Results.read(List.of(first.out(), second.out()));
  }

  private List<String> datasets() {
    return merged().runs().stream().map(run -> run.plan().dataset()).distinct().toList();
  }

  @Test
  void theSameFileAndJarInAnotherPlaceAreTheSame() {
    sweep(FILE + Lab.strangers("rank"), FILE + Lab.strangers("rank"));

    assertThat(datasets()).containsExactly("g");
    assertThat(merged().aligners()).containsExactly("rank");
  }

  @Test
  void anotherFileAndAnotherJarOfTheSameNamesAreNot() throws IOException {
    second.write("g.txt", TREE + "f g\n");
    StrangerJar.write(second.plugins(), "2");
    sweep(FILE + Lab.strangers("rank"), FILE + Lab.strangers("rank"));

    assertThat(datasets()).containsExactly("g", "g (2)");
    assertThat(merged().aligners()).containsExactly("rank", "rank (2)");
  }

  @Test
  void anotherGeneratorOrMetricUnderOneNameIsNotJoined() throws IOException {
    String config =
        "datasets: [{generator: path}]\naligners: [regal]\nmetrics: {id: edges, params: {times: 2}}\n";
    sweep(config, config.replace("times: 2", "times: 3"));
    assertThat(datasets()).containsExactly("path");
    assertThat(merged().aligners()).containsExactly("regal", "regal (2)");

    StrangerJar.write(second.plugins(), "2");
    second.sweep();

    assertThat(datasets()).containsExactly("path", "path (2)");
  }

  @Test
  void newParametersAtTheirDefaultsLeaveAMethodTheHashThatItHad() {
    first.configure(
        FILE + "aligners: [final, netalign, {id: final, label: f, params: {rounds: 3}}]");

    assertThat(first.plan().tasks())
        .extracting(task -> task.run().method())
        .startsWith("dfa031dd560a38dbc1aa7e7f", "9cb89025f546af2166007ec5")
        .doesNotHaveDuplicates();
  }

  @Test
  void aProgramWithAnotherHelperIsAnotherMethod() {
    String config =
        FILE + "aligners: [{id: command, label: mine, params: {run: 'sh al.sh {out}'}}]\n";
    first.write("al.sh", ". ./helper.sh\n").write("helper.sh", "echo 0 0 > $1\n");
    second.write("al.sh", ". ./helper.sh\n").write("helper.sh", "echo 0 0 > $1\n");
    sweep(config, config);
    assertThat(merged().failed()).isEmpty();
    assertThat(merged().aligners()).containsExactly("mine");

    second.write("helper.sh", "echo 1 1 > $1\n").sweep();

    assertThat(merged().aligners()).containsExactly("mine", "mine (2)");
  }

  @Test
  void otherNoiseUnderOneLabelIsNotJoined() {
    first
        .configure(FILE + Lab.strangers("rank") + "noise: {model: add, label: n, levels: 0.1}")
        .sweep();
    second.configure(FILE + Lab.strangers("rank") + "noise: {label: n, levels: 0.2}").sweep();

    assertThat(datasets()).containsExactly("g", "g (2)");
  }

  @Test
  void copiesThatKeptTheirWeightsStayApartFromThoseThatDidNot() throws IOException {
    List.of(first, second).forEach(lab -> lab.write("g.txt", TREE.replace("\n", " 2.5\n")));
    String keeping = FILE.replace("}", ", keep: weights}") + Lab.strangers("rank");
    sweep(keeping, keeping);
    asOfFormat(2, first);
    assertThat(datasets()).containsExactly("g");

    second.configure(FILE + Lab.strangers("rank") + "noise: {levels: 0.2}").sweep();

    assertThat(datasets()).containsExactly("g", "g (2)");
  }

  @Test
  void aBuiltInMethodStaysOneAcrossReleasesUnlessItsResultsChanged() throws IOException {
    String config = FILE + "aligners: [regal, cascade, cone-align]\n";
    sweep(config, config);
    assertThat(merged().aligners()).containsExactly("regal", "cascade", "cone-align");

    asOfFormat(2, first);
    assertThat(merged().aligners())
        .containsExactly("regal", "cascade", "cone-align", "cascade (2)", "cone-align (2)");

    asOfFormat(1, first);
    assertThat(merged().aligners())
        .containsExactly("regal", "cascade", "cone-align", "cascade (2)", "cone-align (2)");
  }

  @Test
  void rowsThatAnotherJarMeasuredUnderOneIdStayApart() throws IOException {
    sweep(FILE + Lab.strangers("rank"), FILE + Lab.strangers("rank"));
    for (Lab lab : List.of(first, second)) {
      Path file = lab.out().resolve("manifest.json");
      JsonObject manifest = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
      manifest.getAsJsonObject("revisions").remove("mnc");
      String jar =
          "{used_by: mnc, path: 'metric.jar', sha256: '%s'}".formatted(lab.folder.getFileName());
      manifest.getAsJsonArray("code").add(JsonParser.parseString(jar));
      Files.writeString(file, manifest.toString());
    }

    assertThat(merged().aligners()).containsExactly("rank", "rank (2)");
  }

  /** Makes the manifest as an earlier release wrote it, with jars of other hashes. */
  private static void asOfFormat(int format, Lab lab) throws IOException {
    Path file = lab.out().resolve("manifest.json");
    JsonObject manifest = JsonParser.parseString(Files.readString(file)).getAsJsonObject();
    manifest.addProperty("format", format);
    manifest.keySet().removeAll(List.of("revisions", "dropped", "notices"));
    manifest
        .getAsJsonArray("code")
        .forEach(
            entry -> {
              JsonObject jar = entry.getAsJsonObject();
              String id = jar.get("used_by").getAsString();
              if (List.of("regal", "cascade", "cone-align").contains(id)) {
                jar.addProperty(
                    "path",
                    "C:\\lib\\graphalign-" + id.replace("regal", "baselines-regal") + "-0.2.0.jar");
                jar.addProperty("sha256", "0".repeat(64));
              }
            });
    Files.writeString(file, manifest.toString());
  }

  @Test
  void anExpectedScoreIsHeldAgainstItsOwnFoldersMethod() throws IOException {
    String config =
        FILE + "aligners: [{id: command, label: mine, params: {run: 'sh al.sh {out}'}}]\n";
    first
        .write("al.sh", "echo 0 0 > $1\n")
        .configure(config + "expect: {dataset: g, aligner: mine, value: 0.5, within: 0.5}")
        .sweep();
    second.write("al.sh", "exit 1\n").configure(config).sweep();

    assertThat(merged().failed()).hasSize(1);
    assertThat(merged().verdicts()).singleElement().matches(Expectation.Verdict::isMet);
  }

  @Test
  void oneGraphUnderTwoSeedsOrNamesIsRankedOnce() {
    String config =
        "datasets: [{name: g, file: g.txt}, {name: same, file: g.txt}, {name: made, generator: holme-kim, nodes: 30}]\n"
            + Lab.strangers("rank", "index");
    first.configure(config + "seed: 1").sweep();
    second.configure(config + "seed: 2").sweep();

    assertThat(datasets()).hasSize(6);
    assertThat(Ranking.of(new Summary(merged())))
        .singleElement()
        .extracting(Ranking::datasets)
        .isEqualTo(List.of("g", "made"));
  }
}
