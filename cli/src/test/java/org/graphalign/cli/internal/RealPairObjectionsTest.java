package org.graphalign.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a config cannot ask of real pairs: noise, and a tuning that their attributes would lead. */
class RealPairObjectionsTest extends AtTheCommandLine {
  private static final String PAIR = "name: p, source: g, target: g, truth: same-names";
  private static final String TABLES = ", source-attributes: t.csv, target-attributes: t.csv";

  @BeforeEach
  void writeAPath() throws IOException {
    write("g", "a b 2\nb c 3\nc d 4\n");
    write("t.csv", "id,kind\na,user\nb,item\nc,shop\nd,user\n");
  }

  private Result plan(String datasets, String aligner, String rest) throws IOException {
    write("c.yaml", "datasets: [" + datasets + "]\naligners: [" + aligner + "]\n" + rest);
    return run("run @c.yaml --dry-run --out @out");
  }

  private static void assertOutcome(Result result, boolean refused, String message) {
    assertThat(result.status()).as(result.err()).isEqualTo(refused ? 2 : 0);
    assertThat(result.err().contains(message)).as(result.err()).isEqualTo(refused);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      true | trials: 1 | id: regal, params: {attribute-weight: [0, 10]}
      true | known: [0, 0.5] | id: regal, params: {discount: [0.01, 0.1]}
      true | trials: 1 | id: command, params: {run: ['a {source} {target} {out}', 'b {source} {target} {source-attributes} {out}']}
      false | trials: 1 | id: command, params: {run: ['a {source} {target} {out}', 'b {source} {target} {out}']}
      false | known: 0.5 | id: regal, params: {attribute-weight: [0, 10]}
      false | known: [0, 0.5] | id: regal, params: {attribute-weight: [0, 10]}, needs: known
      false | trials: 1 | id: regal, params: {attribute-weight: [0, 10]}, per-dataset: {p: {attribute-weight: 1}}
      false | trials: 1 | id: grampa, params: {eta: [0.2, 0.5]}
      false | node-type: kind | id: cascade, params: {effort: [0, 1]}
      """)
  void aTuningIsRefusedOnlyWhereAttributesWouldLeak(boolean refused, String key, String aligner)
      throws IOException {
    assertOutcome(
        plan("{" + PAIR + TABLES + ", " + key + "}", "{" + aligner + ", tune: true}", ""),
        refused,
        "whose node attributes would give the answer away. Give the dataset 'known'");
  }

  @Test
  void noiseNeedsAGraphToCopy() throws IOException {
    String pair = "{" + PAIR + "}";
    String message = "'noise' would be ignored";
    assertOutcome(plan(pair, "regal", "noise: {levels: [0, 0.1]}"), true, message);
    assertOutcome(plan(pair + ", {file: g}", "regal", "noise: {levels: 0.1}"), false, message);
    // So a manifest spells out the default.
    assertOutcome(plan(pair, "regal", "noise: {model: remove, levels: [0.0]}"), false, message);
  }

  @Test
  void aPairOfTheCatalogueTakesNeitherNoiseNorKeep() throws IOException {
    Path data = SharedData.path("datasets");
    String command = "run @c.yaml --dry-run --out @out --data-dir ?";
    write("c.yaml", "datasets: voles\naligners: regal\nnoise: {levels: 0.1}");
    assertOutcome(run(command, data), true, "'noise' would be ignored");
    write("c.yaml", "datasets: {name: voles, keep: weights}\naligners: regal");
    assertOutcome(run(command, data), true, "'keep' is for the copies of one graph");
  }
}
