package org.graphalign.report.internal.table;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.graphalign.report.internal.summary.Estimate;
import org.graphalign.report.internal.summary.Quantity;
import org.graphalign.report.internal.summary.Setting;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.report.internal.table.Table.Cell;

/** The tables of means and deviations, a section for each quantity. */
public final class MeanTables {
  private static final String CEILING_NOTE =
      " The ceiling is the accuracy that the graphs' symmetries allow a method that sees structure alone.";

  private static final String FAILURE_NOTE =
      " An aligner with a failed run on a dataset is never bold there.";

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
            + (summary.results().failed().isEmpty() ? "" : FAILURE_NOTE)
            + (withCeiling ? CEILING_NOTE : "")
            + (quantity.equals(Quantity.RUNTIME) ? " " + summary.results().timingCaveat() : "");
    return new Section(
        quantity.title(),
        note.strip(),
        new Layout(summary, quantity.title(), contenders, cellsOf).tables());
  }

  private static List<Cell> alignerCells(Summary summary, Setting setting, Quantity quantity) {
    Map<String, Integer> places = places(summary, setting, quantity);
    return summary.aligners().stream()
        .map(
            aligner ->
                new Cell(
                    Cells.of(summary.trials(setting, aligner), quantity),
                    places.getOrDefault(aligner, 0) == 1))
        .toList();
  }

  /** Ranks the aligners that compete, from 1. Means that read the same share their place. */
  static Map<String, Integer> places(Summary summary, Setting setting, Quantity quantity) {
    Map<String, Estimate> rivals = new HashMap<>();
    for (String aligner : summary.aligners()) {
      if (summary.mayBeBest(setting, aligner)) {
        summary
            .trials(setting, aligner)
            .estimate(quantity)
            .ifPresent(mean -> rivals.put(aligner, mean));
      }
    }
    List<String> order =
        rivals.values().stream()
            .sorted(Comparator.comparingDouble(estimate -> -quantity.merit(estimate.mean())))
            .map(estimate -> Cells.mean(estimate, quantity))
            .distinct()
            .toList();
    return Maps.transformValues(
        rivals, estimate -> 1 + order.indexOf(Cells.mean(estimate, quantity)));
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
