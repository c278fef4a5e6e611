package org.graphalign.report.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphalign.report.internal.summary.Comparison;
import org.graphalign.report.internal.summary.Estimate;
import org.graphalign.report.internal.summary.Quantity;
import org.graphalign.report.internal.summary.Setting;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.report.internal.summary.Trials;
import org.graphalign.report.internal.table.Table.Cell;

/** The tables that show whether a lead is real. */
public final class DifferenceTables {
  private static final String NOTE =
      "The mean difference from the best aligner over the pairs of graphs that both finished, with its 95% interval"
          + " (Student's t). A star marks an interval that excludes zero; a single pair has no interval."
          + " An aligner with a failed run on a dataset is never the best there.";

  private DifferenceTables() {}

  /** Returns nothing if there is but one aligner, or no metric with values. */
  public static Optional<Section> of(Summary summary) {
    return summary
        .leadMetric()
        .filter(metric -> summary.aligners().size() > 1)
        .map(metric -> section(summary, metric));
  }

  private static Section section(Summary summary, Quantity metric) {
    String title = metric.name() + " against the best";
    List<Table> tables = new ArrayList<>();
    if (summary.settings().size() > 1) {
      tables.add(overall(summary, metric, title + ": all pairs"));
    }
    tables.addAll(
        new Layout(summary, title, summary.aligners(), setting -> cells(summary, setting, metric))
            .tables());
    return new Section(title, NOTE, tables);
  }

  private static Table overall(Summary summary, Quantity metric, String title) {
    Comparison comparison = new Comparison(summary, summary.settings(), metric);
    List<List<Cell>> rows =
        summary.aligners().stream()
            .map(
                aligner ->
                    List.of(
                        Cell.of(aligner),
                        Cell.of(
                            Integer.toString(
                                comparison.againstBest(aligner).map(Estimate::count).orElse(0))),
                        cell(comparison, aligner, summary.trials(summary.settings(), aligner))))
            .toList();
    return new Table(title, List.of("Aligner", "Pairs", "Difference"), 1, rows);
  }

  private static List<Cell> cells(Summary summary, Setting setting, Quantity metric) {
    Comparison comparison = new Comparison(summary, List.of(setting), metric);
    return summary.aligners().stream()
        .map(aligner -> cell(comparison, aligner, summary.trials(setting, aligner)))
        .toList();
  }

  private static Cell cell(Comparison comparison, String aligner, Trials trials) {
    if (comparison.best().equals(Optional.of(aligner))) {
      return new Cell("best" + Cells.gaps(trials), true);
    }
    return Cell.of(
        comparison
            .againstBest(aligner)
            .map(difference -> Cells.interval(difference) + Cells.gaps(trials))
            .orElseGet(() -> Cells.absence(trials)));
  }
}
