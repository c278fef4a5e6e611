package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PublishedSplitTest extends AtTheCommandLine {
  @Test
  void parrotGetsItsAuthorsScoreBesideARandomSplit() throws Exception {
    write(
        "c.yaml",
        """
        datasets: [{name: phone-email, known: [0.2, published]}]
        aligners: [{id: parrot, params: {alpha: 0.01}, per-dataset: {phone-email: {alpha: 0.5}}}]
        expect: {dataset: phone-email (known=published), aligner: parrot, value: 0.3225, within: 0.002}
        """);
    Installation.Result result = runWithOwnCache("c.yaml");
    assertThat(result.status()).as(result.err()).isZero();
    Results results = Results.read(folder.resolve("out"));
    assertThat(results.runs())
        .map(Run::plan)
        .map(plan -> plan.dataset() + " " + plan.known())
        .containsExactly("phone-email 0.2", "phone-email (known=published) null");

    write("resolved.yaml", results.manifests().get(0).config().toString());
    assertThat(runWithOwnCache("resolved.yaml").err()).contains("2 of 2 runs are already done");
  }

  private Installation.Result runWithOwnCache(String config) throws Exception {
    Installation installation = new Installation(folder.resolve("home of " + config));
    return installation
        .start(
            folder,
            List.of(
                installation.launcher().toString(),
                "run",
                config,
                "--out",
                "out",
                "--data-dir",
                SharedData.path("datasets").toString()),
            Map.of("GRAPHALIGN_CACHE", folder.resolve("cache").toString()))
        .await();
  }

  @ParameterizedTest
  @CsvSource({
    "name: dbp15k-zh-en, has no published split",
    "name: arenas, has no published split",
    "generator: holme-kim, only a pair of the catalogue"
  })
  void otherDatasetsAreRefused(String dataset, String message) throws IOException {
    write("c.yaml", "aligners: [parrot]\ndatasets: [{known: published, " + dataset + "}]");
    Result result = run("run @c.yaml --offline --out @out");
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }
}
