package org.graphalign.report.internal.table;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.report.internal.table.Table.Cell;
import org.graphalign.store.internal.Expectation;
import org.graphalign.store.internal.Numbers;

/** Holds the scores that a config expects against those that were found. */
public final class ExpectationTable {
  private static final String TITLE = "Expected scores";

  private ExpectationTable() {}

  /** Returns the misses and then the others, or nothing if nothing is expected. */
  public static Optional<Section> of(Summary summary) {
    return of(summary, verdict -> true);
  }

  /** Returns the misses alone. */
  public static Optional<Section> misses(Summary summary) {
    return of(summary, verdict -> !verdict.isMet());
  }

  private static Optional<Section> of(Summary summary, Predicate<Expectation.Verdict> listed) {
    List<Expectation.Verdict> verdicts = summary.results().verdicts();
    long passedOver =
        summary.results().manifests().stream()
            .flatMap(manifest -> manifest.expectations().stream())
            .distinct()
            .filter(
                expected -> verdicts.stream().noneMatch(each -> each.expected().equals(expected)))
            .count();
    String note =
        verdicts.stream().filter(Expectation.Verdict::isMet).count()
            + " of "
            + verdicts.size()
            + " are met."
            + (passedOver == 0
                ? ""
                : " Not judged, as runs are missing or were skipped: " + passedOver + ".");
    List<List<Cell>> rows =
        verdicts.stream()
            .filter(listed)
            .sorted(Comparator.comparing(Expectation.Verdict::isMet))
            .map(ExpectationTable::row)
            .toList();
    List<String> header = List.of("Runs", "Metric", "Verdict", "Expected", "Found");
    return verdicts.isEmpty() && passedOver == 0
        ? Optional.empty()
        : Optional.of(new Section(TITLE, note, List.of(new Table(TITLE, header, 3, rows))));
  }

  private static List<Cell> row(Expectation.Verdict verdict) {
    Expectation expected = verdict.expected();
    String failures =
        verdict.failed() == 0 ? "" : ": " + verdict.failed() + " of its runs did not end well";
    return Table.row(
        expected.describe(),
        expected.metric(),
        verdict.isMet() ? "met" : "missed" + failures,
        Numbers.plain(expected.value()) + " ± " + Numbers.plain(expected.within()),
        verdict.found().isPresent() ? Cells.fixed(verdict.found().getAsDouble(), 4) : "no value");
  }
}
