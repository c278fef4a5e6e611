package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.graphalign.api.Plugins;
import org.graphalign.evaluation.internal.config.ConfigReader;
import org.graphalign.evaluation.internal.config.ResolvedConfig;
import org.graphalign.store.internal.Expectation;
import org.graphalign.store.internal.Results;
import org.junit.jupiter.api.Test;

/** Runs Cascade on a part of configs/real-pairs.yaml, and holds it to that config's scores. */
class CascadeAccuracyTest extends AtTheCommandLine {
  private static final List<String> SMALL =
      List.of(
          "worm-hermaphrodite-within",
          "worm-hermaphrodite-between",
          "worm-hermaphrodite-typed",
          "witvliet-7-8",
          "witvliet-1-8");

  /** These take long and vary little, so their first trial stands for all. */
  private static final List<String> LARGE =
      List.of(
          "fly-larva-within",
          "foursquare-twitter",
          "phone-email",
          "douban",
          "acm-dblp-attributed",
          "dbp15k-zh-en",
          "dbp15k-fr-en",
          "srprs-fr-en",
          "yeast-human");

  private static final List<String> PAIRS = Stream.concat(SMALL.stream(), LARGE.stream()).toList();

  @Test
  void scoresAsTheConfigExpects() throws IOException {
    write("part.yaml", partOf(Installation.ROOT.resolve("configs/real-pairs.yaml")).toString());

    Result result = run("run @part.yaml --out @results");

    assertThat(result.status()).as(result.out() + result.err()).isZero();
    List<Expectation.Verdict> verdicts = Results.read(folder.resolve("results")).verdicts();
    assertThat(verdicts).allMatch(Expectation.Verdict::isMet);
    assertThat(verdicts)
        .as("the pairs with an expected accuracy")
        .filteredOn(verdict -> verdict.expected().metric().equals("accuracy"))
        .map(verdict -> verdict.expected().dataset())
        .hasSameElementsAs(PAIRS);
  }

  private static JsonObject partOf(Path file) {
    List<Path> data = List.of(SharedData.path("datasets"));
    JsonObject config = ResolvedConfig.of(ConfigReader.read(file, file, data, Plugins.load()));
    keep(config, "datasets", "name", PAIRS);
    keep(config, "aligners", "label", List.of("cascade"));
    keep(config, "expect", "dataset", PAIRS);
    keep(config, "expect", "aligner", List.of("cascade"));
    for (JsonElement dataset : config.getAsJsonArray("datasets")) {
      if (LARGE.contains(text(dataset, "name"))) {
        dataset.getAsJsonObject().addProperty("trials", 1);
      }
    }
    return config;
  }

  private static void keep(JsonObject config, String list, String key, List<String> wanted) {
    JsonArray entries = config.getAsJsonArray(list);
    assertThat(entries).as(list).isNotEmpty();
    entries.asList().removeIf(entry -> !wanted.contains(text(entry, key)));
  }

  private static String text(JsonElement entry, String key) {
    return entry.getAsJsonObject().get(key).getAsString();
  }
}
