package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Attribute;
import org.graphalign.api.Context;
import org.graphalign.api.Input;
import org.graphalign.api.Plugins;
import org.graphalign.common.internal.file.OwnFiles;
import org.graphalign.evaluation.internal.dataset.PairMaker;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.evaluation.internal.run.Task;
import org.graphalign.store.internal.Reference;
import org.graphalign.store.internal.Tuning;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The noisy copies of a file, in an experiment and from generate. */
class CopiesTest extends AtTheCommandLine {
  private static final int NODES = 200;

  private Lab lab;

  /** Only their weights and their serial numbers tell the nodes of these rings apart. */
  @BeforeEach
  void writeRings() throws IOException {
    lab = new Lab(folder);
    SplittableRandom random = new SplittableRandom(1);
    List<String> edges =
        IntStream.range(0, 3 * NODES)
            .mapToObj(
                k -> k / 3 + " " + (k / 3 + 1 + k % 3) % NODES + " " + random.nextInt(2, 9999))
            .toList();
    Files.write(folder.resolve("ring.txt"), edges);
    write(
        "ring.gml",
        IntStream.range(0, NODES)
                .mapToObj(u -> "node [ id %s kind \"k%s\" serial \"s%s\" ]".formatted(u, u % 2, u))
                .collect(Collectors.joining("\n", "graph [ directed 1\n", "\n"))
            + edges.stream()
                .map(edge -> edge.replaceFirst("(.+) (.+) ", "edge [ source $1 target $2 weight -"))
                .collect(Collectors.joining(" ]\n", "", " ] ]\n")));
  }

  private Task plan(String dataset, String rest) {
    return lab.configure("datasets: [" + dataset + "]\naligners: cascade\n" + rest)
        .plan()
        .tasks()
        .get(0);
  }

  private static AlignmentProblem problem(Task task) {
    return new PairMaker(Plugins.load(), Context.builder().build()).make(task.pair()).problem();
  }

  @Test
  void aRingIsSolvedOnlyIfItsWeightsAreKept() {
    List<Double> accuracies =
        lab
            .configure(
                """
                datasets: [{name: bare, file: ring.txt}, {name: kept, file: ring.txt, keep: weights}]
                noise: {model: two-way, levels: 0.15}
                aligners: cascade
                """)
            .sweep()
            .runs()
            .stream()
            .map(run -> run.measurement().orElseThrow().metric("accuracy").orElseThrow())
            .toList();

    assertThat(accuracies.get(0)).isLessThan(0.3);
    assertThat(accuracies.get(1)).isGreaterThan(0.9);
    assertThat(lab.notices)
        .anyMatch(notice -> notice.matches("bare: .* drop its weights.*'keep: weights'."))
        .anyMatch(notice -> notice.matches("kept: .* keep its weights, without noise.*"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"remove", "remove-keep-degree", "add", "rewire", "two-way", "remove-nodes"})
  void everyModelLeavesDirectionSignsAndTheNodeType(String model) {
    Task task =
        plan(
            "{file: ring.gml, node-type: kind, attributes: {count: 1}}",
            "noise: {levels: 0.1, model: " + model + "}");
    AlignmentProblem problem = problem(task);

    assertThat(problem.inputs())
        .containsExactly(Input.NODE_ATTRIBUTES, Input.DIRECTIONS, Input.SIGNS, Input.NODE_TYPES)
        .isEqualTo(task.survey().inputs());
    assertThat(problem.target().nodeAttributes())
        .extracting(Attribute::name)
        .containsExactly("generated-1", "kind");
  }

  @Test
  void whatIsDroppedMeetsNoNeed() {
    assertThat(plan("ring", "").survey().inputs())
        .doesNotContain(Input.NODE_ATTRIBUTES, Input.WEIGHTS);
    Task kept = plan("{name: ring, keep: attributes}", "");
    assertThat(kept.survey().inputs())
        .contains(Input.NODE_ATTRIBUTES)
        .isEqualTo(problem(kept).inputs());
  }

  /** The hashes are those that release 0.2.0 gives, whose copies kept everything. */
  @Test
  void aPairKeepsItsHashOnlyIfItsCopiesLoseNothing() throws IOException {
    write("plain", "a b\nb c\n");
    write("weighed", "a b 2\nb c 3\n");
    assertThat(plan("{file: plain}", "").run().pair())
        .isEqualTo(plan("{file: plain, keep: weights}", "").run().pair())
        .isEqualTo("c01c238b762d084403a6bb43");
    assertThat(plan("{file: weighed, keep: weights}", "").run().pair())
        .isEqualTo("03ae52e88ab1ef38b23ed135")
        .isNotEqualTo(plan("{file: weighed}", "").run().pair());
  }

  @Test
  void theCopiesOnWhichARealPairIsTunedHaveNoWeights() {
    lab.configure(
        """
        datasets: [{source: ring.txt, target: ring.txt, truth: same-names}]
        aligners: {id: cascade, params: {effort: [0, 1]}, tune: true}
        """);
    Tuning tuning =
        Objects.requireNonNull(lab.sweep().runs().get(0).result().orElseThrow().tuning());
    assertThat(tuning.points())
        .extracting(Tuning.Point::accuracy)
        .hasSize(2)
        .allMatch(accuracy -> accuracy < 0.3);
  }

  @Test
  void aFileWithACataloguesNameIsNotCited() throws IOException {
    write("arenas.txt", "1 2\n2 3\n3 4\n4 5\n");
    assertThat(lab.configure("datasets: arenas\naligners: regal").plan().manifest().references())
        .extracting(Reference::toString)
        .singleElement()
        .asString()
        .contains("REGAL");
    assertThat(lab.notices).anyMatch(notice -> notice.contains("is not the catalogue's 'arenas'"));
  }

  @Test
  void generateDropsAndKeepsAlike() throws IOException {
    assertThat(run("generate @ring.txt --noise 0.1 --out @p").err()).contains("'--keep weights'");
    assertThat(read("p/source.tsv") + read("p/target.tsv")).matches("(\\d+\t\\d+\n)++");

    run("generate @ring.gml --noise 0.1 --node-type kind --out @p");
    assertThat(read("p/target.tsv").lines().skip(1))
        .isNotEmpty()
        .allMatch(line -> line.endsWith("\t-1\tDirected"));
    assertThat(read("p/target-attributes.tsv")).startsWith("node\tkind\n");

    run("generate @ring.gml --noise 0.1 --keep weights,attributes --out @p");
    assertThat(run("info @p/target.tsv --json").json().get("weighted").getAsBoolean()).isTrue();
    assertThat(read("p/source-attributes.tsv")).startsWith("node\tkind\tserial\n0\tk0\ts0\n");
  }

  @Test
  void generateLeavesNoTableOfAnEarlierPairButSparesTheUsers() throws IOException {
    run("generate holme-kim --noise 0.1 --attributes count=1 --out @p");
    write("p/source-attributes.tsv", "mine");
    Result again = run("generate holme-kim --noise 0.2 --out @p");

    assertThat(again.status()).isZero();
    assertThat(again.err()).contains("source-attributes.tsv is no part of this pair");
    assertThat(folder.resolve("p").toFile().list())
        .containsOnly(
            "source.tsv", "target.tsv", "truth.tsv", "source-attributes.tsv", OwnFiles.LIST);
    assertThat(read("p/source-attributes.tsv")).isEqualTo("mine");
  }

  @ParameterizedTest
  @ValueSource(strings = {"source.tsv", "target.tsv", "truth.tsv", "target-attributes.tsv"})
  void generateRefusesToReplaceTheUsersFileBeforeItReadsAny(String name) throws IOException {
    write(name, "mine");
    write("broken.gml", "graph [ edge [");
    String[] before = folder.toFile().list();
    Result result = run("generate @broken.gml --keep attributes --noise 0.1 --out @.");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("would replace " + name);
    assertThat(read(name)).isEqualTo("mine");
    assertThat(folder.toFile().list()).containsOnly(before);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "@ring.txt --noise 0,05|decimal comma",
        "@ring.txt --noise 01|decimal comma",
        "@ring.txt --noise 0 --keep weight|Did you mean 'weights'?",
        "@ring.gml --noise 0 --node-type knid|Did you mean 'kind'?",
        "holme-kim --noise 0 --keep weights|is a generator"
      })
  void generateRefusesAMistake(String words, String message) {
    Result result = run("generate " + words + " --out @p");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
    assertThat(folder.resolve("p")).doesNotExist();
  }
}
