package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Small exact copies that only labels, types, direction, weights or signs tell apart. */
class CascadeCasesTest extends AtTheCommandLine {
  private static final String PAIR = "source.tsv target.tsv --truth truth.tsv";
  private static final String NODES =
      " --source-attributes source-nodes.csv --target-attributes target-nodes.csv";

  private Result align(String name, String words) {
    Path inputs = SharedData.path("cases").resolve(name);
    String file = "\\S+\\.(tsv|csv|graphml)";
    return run(
        "align " + words.replaceAll(file, "?"),
        Stream.of(words.split(" "))
            .filter(word -> word.matches(file))
            .map(inputs::resolve)
            .toArray(Path[]::new));
  }

  @ParameterizedTest
  @CsvSource({
    "complete-weighted, " + PAIR,
    "complete-weighted, matrix-a.csv matrix-b.csv --truth matrix-truth.tsv",
    "labelled-ring, " + PAIR + NODES,
    "bond-types, " + PAIR,
    "signed, " + PAIR,
    "directed, chain-source.tsv chain-target.tsv --truth chain-truth.tsv --directed",
    "directed, tournament-source.graphml tournament-target.graphml --truth tournament-truth.tsv"
  })
  void isRightOnEverySeed(String name, String words) {
    for (int seed = 0; seed < 6; seed++) {
      Result result = align(name, words + " --seed " + seed);
      assertThat(result.accuracy()).isEqualTo(1);
      assertThat(result.err()).contains("isomorphism");
    }
  }

  @Test
  void aGridKeepsEveryEdge() {
    assertThat(align("grid", "source.tsv target.tsv").err()).contains("1740 of 1740");
  }

  @Test
  void aChainWithoutItsDirectionNamesTheFlag() {
    assertThat(align("directed", "chain-source.tsv chain-target.tsv").err())
        .contains("too symmetric", "--directed");
  }

  @Test
  void scoresFollowTheSymmetryThatTheAttributesLeave() {
    List<String[]> rows =
        align("partial-symmetry", PAIR + NODES)
            .out()
            .lines()
            .map(line -> line.split("\t"))
            .filter(row -> row[0].matches("s\\d+"))
            .toList();
    assertThat(rows)
        .hasSize(180)
        .allSatisfy(
            row -> {
              boolean certain = Integer.parseInt(row[0].substring(1)) >= 144;
              assertThat(Double.parseDouble(row[2]))
                  .isBetween(certain ? 0.9 : 0.4, certain ? 1 : 0.6);
            });
  }
}
