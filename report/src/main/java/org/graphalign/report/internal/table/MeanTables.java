package org.graphalign.report.internal.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.graphalign.report.internal.summary.Quantity;
import org.graphalign.report.internal.summary.Setting;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.report.internal.summary.Trials;
import org.graphalign.report.internal.table.Table.Cell;

/** The tables of means and deviations, a section for each quantity. */
public final class MeanTables {
  private static final String CEILING_NOTE =
      " The ceiling is the accuracy that the graphs' symmetries allow a method that sees structure alone.";

  private MeanTables() {}

  /** Returns every quantity's section, but that of memory only where it was measured. */
  public static List<Section> all(Summary summary) {
    return summary.quantities().stream()
        .filter(quantity -> !quantity.equals(Quantity.PEAK_MEMORY) || summary.has(quantity))
        .map(quantity -> of(summary, quantity))
        .toList();
  }

  public static Section of(Summary summary, Quantity quantity) {
    boolean withCeiling = summary.hasCeiling(quantity);
    List<String> contenders = new ArrayList<>(summary.aligners());
    if (withCeiling) {
      contenders.add("(ceiling)");
    }
    Function<Setting, List<Cell>> cellsOf =
        setting -> {
          List<Cell> cells = new ArrayList<>(alignerCells(summary, setting, quantity));
          if (withCeiling) {
            cells.add(
                Cell.of(
                    summary
                        .ceiling(setting)
                        .map(ceiling -> Cells.spread(ceiling, quantity))
                        .orElse(Cells.NOT_APPLICABLE)));
          }
          return cells;
        };
    String note =
        quantity.description()
            + " "
            + trialsNote(summary)
            + (withCeiling ? CEILING_NOTE : "")
            + (quantity.equals(Quantity.RUNTIME) && summary.results().mixesHardware()
                ? " Timed on different hardware."
                : "");
    return new Section(
        quantity.title(),
        note,
        new Layout(summary, quantity.title(), contenders, cellsOf).tables());
  }

  /** Marks every mean that reads the same as the best, since a reader could not tell them apart. */
  private static List<Cell> alignerCells(Summary summary, Setting setting, Quantity quantity) {
    List<Trials> row =
        summary.aligners().stream().map(aligner -> summary.trials(setting, aligner)).toList();
    Optional<String> best =
        row.stream()
            .flatMap(trials -> trials.estimate(quantity).stream())
            .max(Comparator.comparingDouble(estimate -> quantity.merit(estimate.mean())))
            .map(estimate -> Cells.mean(estimate, quantity));
    return row.stream()
        .map(
            trials ->
                new Cell(
                    Cells.of(trials, quantity),
                    best.isPresent()
                        && trials
                            .estimate(quantity)
                            .map(estimate -> Cells.mean(estimate, quantity))
                            .equals(best)))
        .toList();
  }

  /** Says what the numbers are, such as "Mean ± standard deviation over 5 trials.". */
  public static String trialsNote(Summary summary) {
    IntSummaryStatistics counts =
        summary.settings().stream()
            .flatMap(
                setting ->
                    summary.aligners().stream().map(aligner -> summary.trials(setting, aligner)))
            .mapToInt(trials -> trials.runs().size())
            .filter(count -> count > 0)
            .summaryStatistics();
    if (counts.getMax() <= 1) {
      return "One trial.";
    }
    String range = counts.getMin() == counts.getMax() ? "" : counts.getMin() + " to ";
    return "Mean ± standard deviation over " + range + counts.getMax() + " trials.";
  }
}
