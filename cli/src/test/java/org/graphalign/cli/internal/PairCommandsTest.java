package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs align, score, generate and info as a user would. */
class PairCommandsTest extends AtTheCommandLine {
  @Test
  void generatedAttributesFollowTheTruthAndCanBeAligned() throws IOException {
    run(
        "generate holme-kim --param nodes=120 --noise 0.2 --noise-model remove-nodes --attributes count=2 --attributes values=50 --out @.");
    List<String> target = read("target-attributes.tsv").lines().toList();
    List<String> source = read("source-attributes.tsv").lines().toList();
    assertThat(source).hasSize(121).startsWith("node\tgenerated-1\tgenerated-2");
    assertThat(read("truth.tsv").lines().map(line -> line.split("\t")))
        .hasSize(target.size() - 1)
        .allMatch(
            pair ->
                target.contains(
                    source.get(1 + Integer.parseInt(pair[0])).replaceFirst("\\d+", pair[1])));
    String align = "align @source.tsv @target.tsv --aligner regal --truth @truth.tsv";
    assertThat(
            run(align
                    + " --source-attributes @source-attributes.tsv --target-attributes @target-attributes.tsv")
                .accuracy())
        .isGreaterThan(run(align).accuracy());
  }

  @Test
  void aKnownPairThatTheEdgesContradictIsNamed() throws IOException {
    List<String[]> truth = read("truth.tsv").lines().map(line -> line.split("\t")).toList();
    write(
        "known.tsv",
        truth.get(60)[0]
            + "\t"
            + truth.get(61)[1]
            + "\n"
            + String.join("\t", truth.get(62))
            + "\n");
    assertThat(run("align @source.tsv @target.tsv --known @known.tsv").err())
        .contains(
            "check these known pairs: '%s' with '%s'."
                .formatted(truth.get(60)[0], truth.get(61)[1]));
  }

  @BeforeEach
  void generatePair() {
    Result result = run("generate holme-kim --param nodes=120 --noise 0.02 --seed 3 --out @.");
    assertThat(result.status()).as(result.err()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"m.tsv", "m.csv", "m.json"})
  void scoreAgreesWithTheSummaryOfAlign(String name) {
    Result aligned =
        run(
            "align @source.tsv @target.tsv --aligner regal --truth @truth.tsv --top 3 --out @"
                + name);
    JsonObject scores =
        run("score @source.tsv @target.tsv @" + name + " --truth @truth.tsv --json --metric hits@3")
            .json();
    assertThat(aligned.out()).isEmpty();
    assertThat(aligned.err()).contains("nodes matched: 120 of 120", "edges conserved: ");
    assertThat(scores.keySet()).containsExactly("accuracy", "mnc", "ec", "ics", "s3", "hits@3");
    assertThat(scores.get("accuracy").getAsDouble())
        .isGreaterThan(0.3)
        .isCloseTo(aligned.accuracy(), within(1e-4));
    assertThat(scores.get("hits@3").getAsDouble()).isGreaterThan(aligned.accuracy());
  }

  @Test
  void oneSeedGivesOneMappingOnStandardOutput() {
    String command = "align @source.tsv @target.tsv --seed 7 --threads 1";
    String mapping = run(command).out();
    assertThat(mapping)
        .startsWith("source\ttarget\tscore\n")
        .hasLineCount(121)
        .isEqualTo(run(command).out());
  }

  @Test
  void nodeOrderTellsNothing() throws IOException {
    write(
        "triangles",
        IntStream.range(0, 300)
            .mapToObj(u -> u + " " + (u / 3 * 3 + (u + 1) % 3) + "\n")
            .collect(Collectors.joining()));
    assertThat(run("align @triangles @triangles --aligner regal --truth same-names").accuracy())
        .isLessThan(0.03);
  }

  @Test
  void topAddsRowsAndMinScoreDropsThem() {
    String command = "align @source.tsv @target.tsv --aligner regal";
    List<String> rows = run(command).out().lines().skip(1).toList();
    assertThat(run(command + " --top 4").out().lines().skip(1))
        .hasSize(480)
        .doesNotHaveDuplicates()
        .containsSubsequence(rows);
    ToDoubleFunction<String> score =
        row -> Double.parseDouble(row.substring(row.lastIndexOf('\t') + 1));
    double median = rows.stream().mapToDouble(score).sorted().toArray()[60];
    assertThat(run(command + " --min-score " + median).out().lines().skip(1))
        .hasSizeLessThan(120)
        .containsExactlyElementsOf(
            rows.stream().filter(row -> score.applyAsDouble(row) >= median).toList());
  }

  @Test
  void anAlignerSaysWhatItCannotUse() {
    assertThat(run("align @source.tsv @target.tsv --aligner regal --prior @truth.tsv").err())
        .contains("regal cannot use the prior");
    assertThat(run("align @source.tsv @target.tsv --aligner regal").err())
        .doesNotContain("cannot use");
  }

  @Test
  void scoresAMappingWorkedOutByHand() throws IOException {
    write("path", "a b\nb c\nc d\n");
    write("kite", "w x\nx y\nw y\ny z\n");
    write("mapping", "a w\nb x\nc y\n");
    write("true", "a w\nb x\nc z\nd gone\n");
    Result result = run("score @path @kite @mapping --truth @true --json");
    assertThat(result.json().get("accuracy").getAsDouble()).isEqualTo(0.5);
    assertThat(result.json().get("ec").getAsDouble()).isEqualTo(2 / 3.0);
    assertThat(result.json().get("s3").getAsDouble()).isEqualTo(0.5);
    assertThat(result.err()).contains("'gone'", "miss");
    assertThat(run("score @path @kite @mapping --json").json().get("accuracy").isJsonNull())
        .isTrue();
  }

  @Test
  void aGeneratedTruthConservesEveryTargetEdgeAndKeepsIsolatedNodes() {
    run("generate @source.tsv --noise 0.8 --out @thin");
    JsonObject target = run("info @thin/target.tsv --json").json();
    assertThat(target.get("nodes").getAsInt()).isEqualTo(120);
    assertThat(target.get("isolated_nodes").getAsInt()).isPositive();
    assertThat(
            run("score @thin/source.tsv @thin/target.tsv @thin/truth.tsv --json")
                .json()
                .get("ics")
                .getAsDouble())
        .isEqualTo(1);
    assertThat(
            run("score @thin/source.tsv @thin/target.tsv @thin/truth.tsv --truth same-names --json")
                .json()
                .get("accuracy")
                .getAsDouble())
        .isLessThan(0.05);
  }

  @Test
  void infoCountsWhatWasDropped() throws IOException {
    write("messy,1.csv", "from;to;weight\na;b;0,5\nb;a;2\nc;c;1\nc;d;0\n");
    JsonObject info = run("info @messy,1.csv --undirected --json").json();
    assertThat(
            Stream.of("nodes", "edges", "duplicates", "self_loops", "zero_weights", "separator")
                .map(key -> info.get(key).getAsString()))
        .containsExactly("4", "1", "1", "1", "1", "semicolon");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "align @source.tsv --out @old|TARGET is missing",
        "align @source.tsv @targe.tsv --out @old|Did you mean 'target.tsv'",
        "align @source.tsv @target.tsv --aligner regl --out @old|Did you mean 'regal'",
        "align @source.tsv @target.tsv --param seed|KEY=VALUE",
        "align @source.tsv @target.tsv --top 0|--top must be at least 1",
        "align @source.tsv @target.tsv --source-format gmll|Did you mean 'gml'",
        "align @source.tsv @target.tsv --out @source.tsv|one of the inputs",
        "align @source.tsv @target.tsv --out @.|is a folder",
        "align @source.tsv @target.tsv --known 0.1|needs a truth",
        "align @source.tsv @target.tsv --source-embedding @old|both source-embedding and target-embedding",
        "generate @source.tsv --noise 5 --out @new|give 0.05",
        "generate @source.tsv --noise 0.1 --out @old|is a file",
        "score @source.tsv @target.tsv @old|neither graph"
      })
  void aMistakeGetsOneMessageAndSparesTheOutput(String command, String message) throws IOException {
    write("old", "keep this\n");
    Result result = run(command);
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message).hasLineCount(1);
    assertThat(read("old")).isEqualTo("keep this\n");
  }

  @Test
  void theRealPairsConfigFindsItsFilesInTheDataFolder() {
    Path data = SharedData.path("datasets");
    Path config = Path.of(System.getProperty("graphalign.root"), "configs", "real-pairs.yaml");
    String command = "run ? --dry-run --out @results";
    Result found = run(command + " --data-dir ?", config, data);
    assertThat(found.status()).as(found.err()).isZero();
    assertThat(found.out()).contains("yeast-25", "high-school", "voles", "acm-dblp");
    assertThat(run(command, config).err()).contains("no such file", "--data-dir");
  }

  @Test
  void coneAlignScoresAsItsAuthorsDoOnTheirOwnFiles() {
    Path data = SharedData.path("inputs/gemslab");
    Result result =
        run(
            "align --aligner cone-align --combined ? --truth ?",
            data.resolve("arenas_combined_edges.txt"),
            data.resolve("arenas_edges-mapping-permutation.txt"));
    assertThat(result.accuracy()).isCloseTo(0.787, within(0.03));
  }

  @Test
  void listCreditsTheCatalogue() {
    assertThat(run("list").out()).contains("arenas", "hamsterster", "KONECT");
    assertThat(run("list hits@30").out()).contains("top 30");
    assertThat(run("list facebook").out()).contains("McAuley", "facebook_combined");
  }
}
