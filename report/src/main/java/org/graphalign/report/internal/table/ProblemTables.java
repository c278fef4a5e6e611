package org.graphalign.report.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.report.internal.summary.Setting;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.report.internal.table.Table.Cell;
import org.graphalign.store.internal.Run;
import org.graphalign.store.internal.RunResult;

/** The lists of runs that failed or are missing. */
public final class ProblemTables {
  private ProblemTables() {}

  /** Returns a section for each kind of problem that there is. */
  public static List<Section> of(Summary summary) {
    return Stream.of(failed(summary), missing(summary))
        .filter(section -> !section.tables().get(0).rows().isEmpty())
        .toList();
  }

  /** Returns the runs that were left out on purpose, if there are any. */
  public static Optional<Section> skipped(Summary summary) {
    List<List<Cell>> rows =
        summary.results().runs().stream()
            .filter(Run::isSkipped)
            .map(
                run ->
                    Table.row(
                        run.plan().dataset(),
                        run.plan().aligner(),
                        run.result().orElseThrow().status().word(),
                        run.result().orElseThrow().message()))
            .distinct()
            .toList();
    return rows.isEmpty()
        ? Optional.empty()
        : Optional.of(
            section(
                "Skipped runs",
                "These do not apply, or would not fit in memory. They are no failures.",
                List.of("Dataset", "Aligner", "Status", "Reason"),
                rows));
  }

  private static Section failed(Summary summary) {
    boolean merged = summary.results().manifests().size() > 1;
    List<List<Cell>> rows = new ArrayList<>();
    for (Run run : summary.results().failed()) {
      RunResult result = run.result().orElseThrow();
      String log =
          Optional.ofNullable(result.log())
              .map(path -> merged ? run.folder() + "/" + path : path)
              .orElse("");
      rows.add(Table.row(run.plan().describe(), result.status().word(), result.message(), log));
    }
    return section(
        "Failed runs",
        count(summary, rows.size()) + " did not end well.",
        List.of("Run", "Status", "Message", "Log"),
        rows);
  }

  private static Section missing(Summary summary) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Setting setting : summary.settings()) {
      for (String aligner : summary.aligners()) {
        String trials =
            summary.trials(setting, aligner).runs().stream()
                .filter(Run::isMissing)
                .map(run -> Integer.toString(run.plan().trial()))
                .collect(Collectors.joining(", "));
        if (!trials.isEmpty()) {
          rows.add(Layout.joined(Layout.labels(summary, setting), Table.row(aligner, trials)));
        }
      }
    }
    String note =
        "No result for "
            + count(summary, summary.results().missing().size())
            + ". Running the config again runs only what is missing.";
    return section(
        "Missing runs",
        note,
        Layout.joined(Layout.headings(summary), List.of("Aligner", "Trials")),
        rows);
  }

  private static String count(Summary summary, int runs) {
    return runs + " of " + summary.results().runs().size() + " runs";
  }

  private static Section section(
      String title, String note, List<String> header, List<List<Cell>> rows) {
    return new Section(title, note, List.of(new Table(title, header, header.size(), rows)));
  }
}
