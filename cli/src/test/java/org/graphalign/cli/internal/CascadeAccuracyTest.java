package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds Cascade, on one seed, near the means that docs/cascade.md gives for the real pairs. */
class CascadeAccuracyTest extends AtTheCommandLine {
  /** One seed may stray so far from the mean. A score far above it would be a leak. */
  private static final double CHANCE = 0.025;

  @ParameterizedTest
  @CsvSource({
    "worm-hermaphrodite, true, '', 0.81",
    "worm-hermaphrodite, true, between, 0.86",
    "worm-hermaphrodite-typed, true, '', 0.965",
    "fly-larva, true, '', 0.88",
    "witvliet-7-8, true, '', 0.945",
    "witvliet-1-8, true, '', 0.83",
    "foursquare-twitter, false, known, 0.454",
    "phone-email, false, known, 0.365",
    "douban, false, known source-attributes target-attributes, 0.822",
    "acm-dblp-attributed, false, known source-attributes target-attributes, 0.788",
    "dbp15k-zh-en, false, known, 0.852",
    "dbp15k-fr-en, false, known, 0.897",
    "srprs-fr-en, false, known, 0.494",
    "yeast-human, false, prior, 0.289"
  })
  void scoresAsDocumented(String pair, boolean directed, String inputs, double accuracy)
      throws IOException {
    Path data = Path.of(System.getProperty("graphalign.shared", ""), "datasets", "pairs", pair);
    assumeTrue(Files.isDirectory(data), "the datasets are absent");
    StringBuilder words =
        new StringBuilder(directed ? "align ? ? --truth ? --directed" : "align ? ? --truth ?");
    List<Path> files =
        new ArrayList<>(List.of(file(data, "source"), file(data, "target"), file(data, "truth")));
    for (String input : inputs.isEmpty() ? new String[0] : inputs.split(" ")) {
      words.append(" --").append(input).append(" ?");
      files.add(file(data, input));
    }

    assertThat(run(words.toString(), files.toArray(Path[]::new)).accuracy())
        .isBetween(accuracy - CHANCE, accuracy + CHANCE);
  }

  private static Path file(Path folder, String stem) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.getFileName().toString().startsWith(stem + "."))
          .findAny()
          .orElseThrow();
    }
  }
}
