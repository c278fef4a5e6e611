package org.graphalign.report.internal.table;

import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.report.internal.summary.Series;
import org.graphalign.report.internal.summary.Setting;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.report.internal.table.Table.Cell;

/**
 * Arranges a cell for each setting and aligner so that no table grows wider than a page. A few
 * aligners are the columns of one table. Many are the rows of a table for each sweep.
 */
final class Layout {
  private static final int MOST_COLUMNS = 6;

  private final Summary summary;
  private final String title;
  private final List<String> contenders;
  private final Map<Setting, List<Cell>> cells = new HashMap<>();

  /** Takes a function that gives a setting's cells in the order of the contenders. */
  Layout(
      Summary summary,
      String title,
      List<String> contenders,
      Function<Setting, List<Cell>> cellsOf) {
    this.summary = summary;
    this.title = title;
    this.contenders = contenders;
    summary.settings().forEach(setting -> cells.put(setting, cellsOf.apply(setting)));
  }

  List<Table> tables() {
    if (summary.aligners().size() <= MOST_COLUMNS) {
      return List.of(rowForEachSetting());
    }
    List<Table> tables = new ArrayList<>();
    Set<Setting> shown = new HashSet<>();
    for (Series.Along along : Series.Along.values()) {
      for (Series sweep : summary.sweeps(along)) {
        if (shown.addAll(sweep.settings())) {
          for (List<Setting> part : Lists.partition(sweep.settings(), MOST_COLUMNS)) {
            tables.add(rowForEachContender(title + ": " + sweep.name(), part, sweep::heading));
          }
        }
      }
    }
    for (List<Setting> settings : Lists.partition(summary.singleSettings(), MOST_COLUMNS)) {
      tables.add(rowForEachContender(title, settings, Setting::name));
    }
    return tables;
  }

  private Table rowForEachSetting() {
    List<List<Cell>> rows =
        summary.settings().stream()
            .map(setting -> joined(labels(summary, setting), cellsOf(setting)))
            .toList();
    return new Table(title, joined(headings(summary), contenders), headings(summary).size(), rows);
  }

  /** Returns the headings of the columns that name a setting. */
  static List<String> headings(Summary summary) {
    return summary.hasKnownShares()
        ? List.of("Dataset", "Noise", "Known")
        : List.of("Dataset", "Noise");
  }

  static List<Cell> labels(Summary summary, Setting setting) {
    return Table.row(
            setting.dataset(),
            setting.noiseName(),
            setting.known() == 0 ? "" : Setting.percent(setting.known()))
        .subList(0, headings(summary).size());
  }

  private Table rowForEachContender(
      String tableTitle, List<Setting> settings, Function<Setting, String> heading) {
    List<List<Cell>> rows =
        IntStream.range(0, contenders.size())
            .mapToObj(
                row ->
                    joined(
                        Table.row(contenders.get(row)),
                        settings.stream().map(setting -> cellsOf(setting).get(row)).toList()))
            .toList();
    return new Table(
        tableTitle, joined(List.of("Aligner"), settings.stream().map(heading).toList()), 1, rows);
  }

  private List<Cell> cellsOf(Setting setting) {
    return Objects.requireNonNull(cells.get(setting));
  }

  static <T> List<T> joined(List<T> first, List<T> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
