package org.graphalign.evaluation.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.graphalign.api.Context;
import org.graphalign.api.InputException;
import org.graphalign.api.Plugins;
import org.graphalign.evaluation.internal.config.Experiment;
import org.graphalign.evaluation.internal.config.ResolvedConfig;
import org.graphalign.evaluation.internal.generate.Generators;
import org.graphalign.evaluation.internal.lab.Lab;
import org.graphalign.evaluation.internal.lab.StrangerJar;
import org.graphalign.store.internal.MetricInfo;
import org.graphalign.store.internal.Results;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A generator and a metric with parameters, from a stranger's jar. */
class StrangersPartsTest {
  private static final String CONFIG =
      """
      datasets: [{generator: path, source: 7}]
      aligners: [regal]
      metrics: [{id: edges, params: {times: [2, 3]}}, {id: edges, label: many, params: {times: 10}}, edges]
      """;

  private Lab lab;

  @BeforeEach
  void makeLab(@TempDir Path folder) throws IOException {
    lab = new Lab(folder).configure(CONFIG);
  }

  @Test
  void eachSettingOfAMetricIsAColumnAndANewOneRunsAgain() {
    Results results = lab.sweep();

    assertThat(results.metrics())
        .extracting(MetricInfo::id)
        .containsExactly("edges (times=2)", "edges (times=3)", "many", "edges");
    assertThat(results.runs().get(0).measurement().orElseThrow().metrics())
        .containsAllEntriesOf(
            Map.of("edges (times=2)", 12.0, "edges (times=3)", 18.0, "many", 60.0, "edges", 6.0));
    assertThat(lab.remaining()).isEmpty();
    assertThat(
            lab.configure(CONFIG.replace("times: 10", "times: 5"))
                .sweep()
                .runs()
                .get(0)
                .measurement()
                .orElseThrow()
                .metrics())
        .containsEntry("many", 30.0);
  }

  @Test
  void theResolvedConfigReadsBack() {
    Experiment first = lab.plan().experiment();
    Experiment again = lab.configure(ResolvedConfig.of(first).toString()).plan().experiment();

    assertThat(again.metrics()).containsExactlyEntriesOf(first.metrics());
    assertThat(again.datasets().get(0).generator()).isEqualTo(first.datasets().get(0).generator());
  }

  @Test
  void aRebuiltGeneratorGivesOtherKeys() throws IOException {
    lab.configure("datasets: [{generator: path}, {generator: holme-kim}]\naligners: [regal]");
    List<Task> before = lab.plan().tasks();
    StrangerJar.write(lab.plugins(), "2");
    List<Task> after = lab.plan().tasks();

    assertThat(after.get(0).run().key()).isNotEqualTo(before.get(0).run().key());
    assertThat(after.get(1).run().key()).isEqualTo(before.get(1).run().key());
  }

  @Test
  void aGeneratorsWeightsAreRefused() {
    Generators generators = new Generators(Plugins.builder().folder(lab.plugins()).build());

    assertThatThrownBy(
            () -> generators.generate("path", Map.of("weighted", true), Context.builder().build()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("a graph with weights");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          times: 10 | tims: 10 | Did you mean 'times'?
          times: 10 | times: ten | a whole number
          label: many | label: edges | the name 'edges' is taken
          label: many | label: accuracy | the name 'accuracy' is taken
          label: many | label: dataset | the name 'dataset' is taken
          source: 7 | sorce: 7 | Did you mean 'source'?
          source: 7 | trails: 7 | Did you mean 'trials'?
          generator: path, source: 7 | generator: clashing | 'trials', which is a dataset's own key
          """)
  void mistakesAreRefused(String right, String wrong, String message) {
    assertThatThrownBy(() -> lab.configure(CONFIG.replace(right, wrong)).plan())
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("config.yaml, line", message);
  }
}
