package org.graphalign.report.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graphalign.report.internal.summary.Ranking;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.store.internal.Status;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RankingTest {
  private static final List<String> ALIGNERS = List.of("a", "b", "c", "<d>");
  private static final double[][] SCORES = {
    {1.1, 0.5, 0.7, 0.4},
    {0.9, 0.8, 0.5, 0.5},
    {0.8, 1.1, 0.7, 0.5},
    {0.9, 0.7, 0.6, 0.5},
    {0.9, 0.8, 0.8, 0.5},
    {0.9, 1.0, 0.8, 0.4},
    {0.9, 0.9, 0.9, 0.5},
    {0.9, 0.9, 0.6, 0.5},
    {1.0, 0.9, 0.7, 0.6},
    {0.6, 0.9, 0.6, 0.3}
  };

  private static Experiment tenDatasets() {
    Experiment experiment = new Experiment();
    for (int dataset = 0; dataset < SCORES.length; dataset++) {
      for (int aligner = 0; aligner < ALIGNERS.size(); aligner++) {
        experiment
            .on("pair " + dataset, "none", 0)
            .runs(ALIGNERS.get(aligner), SCORES[dataset][aligner]);
      }
    }
    return experiment;
  }

  private static List<Ranking> rankings(Experiment experiment) {
    return Ranking.of(new Summary(experiment.results()));
  }

  /** The values are from SciPy's friedmanchisquare, rankdata and norm. */
  @Test
  void theTestsEqualSciPysOnScoresWithTies() {
    Ranking ranking = rankings(tenDatasets()).get(0);

    assertThat(ranking.places().stream().mapToDouble(Ranking.Place::meanRank).toArray())
        .containsExactly(new double[] {1.5, 1.8, 2.75, 3.95}, within(1e-12));
    assertThat(ranking.chiSquared()).isCloseTo(23.836956522, within(1e-8));
    assertThat(ranking.friedmanP()).isCloseTo(2.701635713e-5, within(1e-13));
    assertThat(
            new double[] {
              ranking.adjustedP(0, 1),
              ranking.adjustedP(0, 2),
              ranking.adjustedP(0, 3),
              ranking.adjustedP(1, 2),
              ranking.adjustedP(1, 3),
              ranking.adjustedP(2, 3)
            })
        .containsExactly(
            new double[] {
              0.603331772, 0.121531288, 0.000132022, 0.199754806, 0.000980807, 0.121531288
            },
            within(1e-8));
    assertThat(ranking.groups()).containsExactly(new Ranking.Group(0, 2), new Ranking.Group(2, 3));
  }

  @Test
  void equalAlignersShareARankAndABar() {
    Ranking ranking =
        rankings(
                new Experiment()
                    .runs("a", 0.1, 0.2)
                    .runs("b", 0.15, 0.15)
                    .on("other", "none", 0)
                    .runs("a", 0.0)
                    .runs("b", 0.0))
            .get(0);

    assertThat(ranking.places()).extracting(Ranking.Place::meanRank).containsOnly(1.5);
    assertThat(ranking.friedmanP()).isEqualTo(1);
    assertThat(ranking.groups()).containsExactly(new Ranking.Group(0, 1));
  }

  @Test
  void anAlignerIsRankedOnlyWhereItHasValues() {
    Experiment experiment =
        tenDatasets()
            .on("pair 0", "none", 0)
            .runs("e", 2.0)
            .on("pair 1", "none", 0)
            .runs("e", 2.0)
            .on("pair 2", "none", 0)
            .runs("e", Status.DOES_NOT_FIT);

    assertThat(rankings(experiment))
        .extracting(
            ranking -> ranking.datasets().size(), ranking -> ranking.places().get(0).aligner())
        .containsExactly(tuple(10, "a"), tuple(2, "e"));
  }

  @Test
  void theLevelsOfOneDatasetAreNoDatasets() {
    assertThat(
            rankings(
                new Experiment()
                    .runs("a", 0.2)
                    .runs("b", 0.1)
                    .on("graph", "remove", 0.2)
                    .runs("a", 0.2)
                    .runs("b", 0.1)))
        .isEmpty();
  }

  @Test
  void theReportHasTheTableAndTheDiagram(@TempDir Path folder) throws IOException {
    Experiment experiment =
        new Experiment()
            .runs("a", 0.2)
            .runs("<d>", 0.1)
            .on("other", "none", 0)
            .runs("a", 0.2)
            .runs("<d>", 0.1);
    Report.write(experiment.results(), folder, notice -> {});

    assertThat(Files.readString(folder.resolve("summary.md"))).contains("Mean rank", "Friedman");
    assertThat(
            Jsoup.parse(Files.readString(folder.resolve("plots/critical-difference.svg")))
                .select("text")
                .eachText())
        .contains("a (1.00)", "<d> (2.00)");
  }
}
