package org.graphalign.report.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphalign.report.internal.summary.Ranking;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.report.internal.table.Table.Cell;

/** The tables of mean ranks across datasets. */
public final class RankTables {
  private static final String NOTE =
      " Each dataset ranks the aligners by their mean over its settings; 1 is the best, and ties share. Datasets with the same graphs count as one. An aligner with a failed run ranks below all that finished, and one with a missing or skipped run is not ranked on that dataset."
          + " The p-values compare its mean rank with the first's, with Holm's correction over all pairs of aligners (Demsar 2006). With few datasets, the tests are rough and find little.";

  private RankTables() {}

  /** Returns nothing unless two aligners have values on two datasets. */
  public static Optional<Section> of(Summary summary) {
    List<Table> tables =
        Ranking.of(summary).stream().map(ranking -> table(summary, ranking)).toList();
    return summary
        .leadMetric()
        .filter(metric -> !tables.isEmpty())
        .map(
            metric ->
                new Section("Ranks across datasets", "By " + metric.name() + "." + NOTE, tables));
  }

  private static Table table(Summary summary, Ranking ranking) {
    List<Ranking.Place> places = ranking.places();
    List<List<Cell>> rows = new ArrayList<>();
    for (int row = 0; row < places.size(); row++) {
      Ranking.Place place = places.get(row);
      rows.add(
          List.of(
              Cell.of(place.aligner()),
              new Cell(
                  Cells.fixed(place.meanRank(), 2), place.meanRank() == places.get(0).meanRank()),
              Cell.of(Integer.toString(place.wins())),
              Cell.of(row == 0 ? "" : Ranking.spell(ranking.adjustedP(0, row)))));
    }
    String datasets =
        ranking.datasets().size() == summary.settingsByDataset().size()
            ? "all " + ranking.datasets().size() + " datasets"
            : String.join(", ", ranking.datasets());
    return new Table(
        "Mean rank on " + datasets + ". " + ranking.verdict().replaceFirst("\\.$", ""),
        List.of("Aligner", "Mean rank", "First on", "p against the first"),
        1,
        rows);
  }
}
