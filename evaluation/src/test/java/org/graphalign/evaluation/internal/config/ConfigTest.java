package org.graphalign.evaluation.internal.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.graphalign.api.InputException;
import org.graphalign.api.Plugins;
import org.graphalign.store.internal.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Configs are read with the installed aligners, so their tests are here. */
class ConfigTest {
  private static final Plugins PLUGINS = Plugins.load();

  @TempDir Path folder;

  private Experiment read(String yaml) throws IOException {
    return ConfigReader.read(Files.writeString(folder.resolve("my.yaml"), yaml), PLUGINS);
  }

  @Test
  void aPartsParameterIsTheSameUnderEitherName() throws IOException {
    String config = "datasets: [a]\naligners: [{id: cone-align, params: {%s: [2, 3]}}]";

    assertThat(read(config.formatted("embedder.window")).contenders())
        .hasSize(2)
        .isEqualTo(read(config.formatted("window")).contenders());
  }

  @Test
  void aByteOrderMarkIsPassedOver() throws IOException {
    assertThat(read("\ufeffname: wood\ndatasets: [a]\naligners: [regal]\n").name())
        .isEqualTo("wood");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          trails: 5 | no key 'trails'. Did you mean 'trials'?
          trials: 0 | at least 1
          trials: [1, 2] | takes one value
          trials: | has no value
          seed: 1.5 | whole number
          timeout: 10 | with its unit
          timeout: 0s | with its unit
          datasets: [b] | 'datasets' is given twice
          metrics: [acuracy] | Did you mean 'accuracy'?
          metrics: [] | empty list
          noise: 0.1 | takes a model and its levels
          noise: {model: remve, levels: 0.1} | Did you mean 'remove'?
          noise: {levels: [5]} | at most 1, not '5'
          noise: {levels: [0.1, 0.10]} | a level twice
          noise: {model: add} | needs the key 'levels'
          noise: [{levels: 0.1}, {levels: 0.2}] | is taken by other noise
          slurm: {memory: 4} | such as 512m
          slurm: {options: [--array=1-9]} | 'shards'
          slurm: {options: [-a1-9%2]} | 'max-running'
          slurm: {memory: 1g, options: [--mem-per-cpu=1G]} | not both
          slurm: {time: 1-2-3} | such as 90s
          timeout: 30:00 | with its unit
          slurm: {shard: 2} | Did you mean 'shards'?
          name: !!javax.script.ScriptEngineManager [x] | takes no tags
          name: "a\\nb" | one line
          name: a: b | not valid YAML
          too-large: skp | Did you mean 'skip'?
          expect: [{dataset: a, aligner: regall, value: 1}] | Did you mean 'regal'?
          expect: [{dataset: a, aligner: regal}] | needs the key 'value'
          expect: [{dataset: a, aligner: regal, metric: mrr, value: 1}] | no metric 'mrr'
          expect: [{dataset: a, aligner: regal, value: 1, within: -1}] | at least 0
          """)
  void aMistakeAtTheTopGetsItsLine(String line, String message) {
    assertThatThrownBy(() -> read("datasets: [a]\naligners: [regal]\n" + line + "\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("my.yaml, line 3: ", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          aligners | cone-aling | Did you mean 'cone-align'?
          aligners | regal | two aligners are called 'regal'
          aligners | {id: cone-align, params: {dimenson: 8}} | Did you mean 'dimension'?
          aligners | {id: cone-align, params: {dimension: [8, x]}} | not 'x'
          aligners | {id: cone-align, params: {dimension: [8, 8.0]}} | holds one twice
          aligners | {id: cone-align, params: {embedder: netfm}} | Did you mean 'netmf'?
          aligners | {id: cone-align, params: {embedder.window: 0}} | at least 1
          aligners | {id: cone-align, params: {embedder.window: 2, window: 3}} | are one parameter
          aligners | {id: cone-align, refine: nothing} | no refiner 'nothing'
          aligners | {label: x} | needs the key 'id'
          aligners | &loop [*loop] | takes one value
          aligners | {id: cone-align, tune: true} | values of a list
          aligners | {id: cone-align, per-dataset: {b: {dimension: 8}}} | no dataset 'b'
          aligners | {id: cone-align, per-dataset: {a: {dimension: [8, 9]}}} | Add 'tune: true'
          aligners | {id: cone-align, except: a} | no dataset
          aligners | {id: cone-align, needs: knwon} | Did you mean 'known'?
          datasets | {name: b, known: [0.1, 0.10]} | a share twice
          datasets | {name: a, file: x} | two datasets are called 'a'
          datasets | {name: b, flie: x} | Did you mean 'file'?
          datasets | {generator: holme-kin} | Did you mean 'holme-kim'?
          datasets | {generator: holme-kim, node: 9} | Did you mean 'nodes'?
          datasets | {generator: erdos-renyi, nodes: 4} | Ask for fewer edges
          datasets | {source: x} | needs the key 'target'
          datasets | {source: x, target: y, truth: same-name} | Did you mean 'same-names'?
          datasets | {source: x, target: y, known: 0.1} | Give 'truth' too
          datasets | {source: x, target: y, truth: t, known: 10} | at most 1
          datasets | {file: x, keep: weight} | Did you mean 'weights'?
          datasets | {source: x, target: y, keep: weights} | a real pair has no key 'keep'
          datasets | {generator: holme-kim, keep: weights} | has no key 'keep'
          datasets | {file: x, separator: tabs} | Did you mean 'tab'?
          """)
  void aMistakeInAListGetsItsLine(String list, String item, String message) {
    String first =
        list.equals("aligners")
            ? "datasets: [a]\naligners:\n  - regal\n"
            : "aligners: [regal]\ndatasets:\n  - a\n";
    assertThatThrownBy(() -> read(first + "  - " + item + "\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("my.yaml, line 4: ", message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "noise: {levels: [0,01]}",
        "noise: {levels: [0, 01]}",
        "noise: {levels: [0,1]}",
        "noise: {levels: [0,05, 0,1]}",
        "noise: {levels: [0.05, 0,1]}",
        "noise: {levels: [0,1,0,2]}",
        "noise: {levels: 0,05}",
        "noise: {levels: 01}",
        "noise:\n  levels: 0,05",
        "noise:\n  levels:\n    - 0,1",
        "expect: {dataset: a, aligner: regal, value: 0,8}",
        "  - {name: b, known: [0,1]}",
        "  - source: s\n    target: t\n    truth: same-names\n    known: 0,1",
        "  - {name: b, file: x, attributes: {noise: [0,1]}}",
        "  - {generator: holme-kim, nodes: [10,000]}",
        "  - {generator: holme-kim, triangle-probability: [1,5e-1]}"
      })
  void aDecimalCommaIsNamed(String line) {
    assertThatThrownBy(() -> read("aligners: [regal]\ndatasets:\n  - a\n" + line + "\n"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("my.yaml, line ", "decimal comma");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          discount | [0.05,0.1] | 0.05 0.1
          attribute-weight | [0, 1] | 0 1
          attribute-weight | [0,0.05] | 0 0.05
          attribute-weight | [0.5,1,2] | 0.5 1 2
          attribute-weight | [1,10,100] | 1 10 100
          attribute-weight | [1e-05,1] | 0.00001 1
          hops | [1,2] | 1 2
          """)
  void aCommaThatCanOnlySeparateDoesSo(String name, String list, String values) throws IOException {
    assertThat(
            read("datasets: a\naligners: {id: regal, params: {%s: %s}}".formatted(name, list))
                .contenders())
        .extracting(contender -> contender.grid().get(0).aligner().params().get(name))
        .containsExactly(values.split(" ", -1));
  }

  @Test
  void aNoBreakSpaceIsNamed() {
    assertThatThrownBy(() -> read("seed: 1\nname:" + (char) 0xa0 + "x\ntrials: 2\n"))
        .hasMessageContaining("Line 2 has a no-break space");
  }

  @Test
  void allMistakesAreToldAtOnce() {
    assertThatThrownBy(
            () -> read("trials: x\nsed: 1\ndatasets: [{file: }]\naligners:\n  - regall\n  - cone"))
        .satisfies(
            refused ->
                assertThat(refused.getMessage())
                    .hasLineCount(5)
                    .contains("line 1", "line 2", "line 3", "line 5", "line 6"));
  }

  @Test
  void aFileThatIsNoConfigIsRefused() {
    for (String text :
        List.of(
            "",
            "# nothing\n",
            "1 2\n2 3\n",
            "[".repeat(100_000),
            "a: \0",
            "a: 1\n---\na: 2\n",
            "x".repeat(2_000_000))) {
      assertThatThrownBy(() -> read(text))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("my.yaml");
    }
  }

  @Test
  void gridsAreSpelledOutAndTheResolvedConfigMeansTheSame() throws IOException {
    Experiment experiment =
        read(
            """
            seed: 9007199254740993
            timeout: 1h 30m
            datasets:
              - 007
              - {name: s, generator: holme-kim, nodes: [1000, 1e6], attributes: {noise: [0.1]}}
              - {file: in/g.csv.gz, columns: [from, to], keep: [weights, attributes]}
              - {name: no, source: a, target: b, truth: same-names, known: [0.1, 0.2]}
            noise: {model: [remove, add], levels: 0.050}
            aligners:
              - regal
              - cone-align
              - {id: cone-align, params: {dimension: 16}, watch: []}
              - {id: cone-align, label: C, params: {dimension: [64, 128]}}
              - {id: cone-align, label: T, params: {dimension: [8, 16]}, tune: true, per-dataset: {g: {dimension: 4}}, needs: known, except: [007], watch: lib}
            metrics: [accuracy, seconds]
            too-large: skip
            expect: {dataset: no, aligner: T, known: 0.2, value: 0.5}
            """);

    assertThat(experiment.name()).isEqualTo("my");
    assertThat(experiment.seed()).isEqualTo(9007199254740993L);
    assertThat(experiment.timeout()).isEqualTo(Duration.ofMinutes(90));
    assertThat(experiment.datasets())
        .extracting(Dataset::name)
        .containsExactly(
            "007", "s (nodes=1000, noise=0.1)", "s (nodes=1000000, noise=0.1)", "g", "no", "no");
    assertThat(experiment.datasets().get(3).file(Keys.FILE))
        .contains(folder.resolve("in/g.csv.gz"));
    assertThat(experiment.noise()).extracting(Noise::label).containsExactly("remove", "add");
    assertThat(experiment.contenders())
        .extracting(Contender::label)
        .containsExactly(
            "regal",
            "cone-align",
            "cone-align (dimension=16)",
            "C (dimension=64)",
            "C (dimension=128)",
            "T");
    assertThat(experiment.contenders().get(5).methods())
        .extracting(Method::watch)
        .containsOnly(List.of(folder.resolve("lib").toString()));
    assertThat(experiment.metrics().keySet()).containsExactly("accuracy");
    assertThat(read(Json.pretty(ResolvedConfig.of(experiment))))
        .usingRecursiveComparison()
        .ignoringFields("text", "datasets.place")
        .ignoringFieldsMatchingRegexes(".*varied")
        .isEqualTo(experiment);
  }
}
