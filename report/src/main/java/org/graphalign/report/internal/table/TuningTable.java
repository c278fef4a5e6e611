package org.graphalign.report.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.report.internal.summary.Estimate;
import org.graphalign.report.internal.summary.Setting;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.report.internal.table.Table.Cell;
import org.graphalign.store.internal.RunResult;
import org.graphalign.store.internal.Status;
import org.graphalign.store.internal.Tuning;

/** Says what was tuned, on what, and which point won. */
public final class TuningTable {
  private static final String TITLE = "Tuning";
  private static final String NOTE =
      "Each point of a grid, its accuracy on the pairs that it was tuned on, and in how many trials it won. No other table shows those pairs' truth, and no runtime includes the tuning.";

  private TuningTable() {}

  /** Returns nothing if nothing was tuned. */
  public static Optional<Section> of(Summary summary) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Setting setting : summary.settings()) {
      for (String aligner : summary.aligners()) {
        List<Tuning> trials =
            summary.trials(setting, aligner).runs().stream()
                .flatMap(run -> run.result().map(RunResult::tuning).stream())
                .toList();
        trials.stream()
            .flatMap(trial -> trial.points().stream())
            .collect(
                Collectors.groupingBy(
                    Tuning.Point::settings, LinkedHashMap::new, Collectors.toList()))
            .values()
            .forEach(tries -> rows.add(row(setting, aligner, trials, tries)));
      }
    }
    List<String> header =
        List.of("Graphs", "Aligner", "Tuned on", "Point", "Accuracy there", "Won");
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(new Section(TITLE, NOTE, List.of(new Table(TITLE, header, 4, rows))));
  }

  private static List<Cell> row(
      Setting setting, String aligner, List<Tuning> trials, List<Tuning.Point> tries) {
    String settings = tries.get(0).settings();
    long wins = trials.stream().filter(trial -> trial.winner().equals(settings)).count();
    long lacking = tries.stream().filter(point -> point.status() != Status.OK).count();
    String gaps = lacking == 0 ? "" : " (" + lacking + " did not end well)";
    String accuracy =
        Estimate.of(
                tries.stream()
                    .flatMap(point -> Stream.ofNullable(point.accuracy()))
                    .mapToDouble(Double::doubleValue))
            .map(estimate -> Cells.fixed(estimate.mean()) + gaps)
            .orElse(tries.get(0).status().word());
    return List.of(
        Cell.of(setting.name()),
        Cell.of(aligner),
        Cell.of(trials.get(0).on()),
        new Cell(settings, wins > 0 && lacking == 0),
        Cell.of(accuracy),
        Cell.of(wins + " of " + trials.size()));
  }
}
