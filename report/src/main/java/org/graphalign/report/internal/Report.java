package org.graphalign.report.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.report.internal.summary.Quantity;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.report.internal.table.DifferenceTables;
import org.graphalign.report.internal.table.ExpectationTable;
import org.graphalign.report.internal.table.MeanTables;
import org.graphalign.report.internal.table.ProblemTables;
import org.graphalign.report.internal.table.RankTables;
import org.graphalign.report.internal.table.Section;
import org.graphalign.report.internal.table.TuningTable;
import org.graphalign.store.internal.DerivedFiles;
import org.graphalign.store.internal.Results;

/** The whole report of an experiment, on disk and on the terminal. */
public final class Report {
  private Report() {}

  /**
   * Writes every file of the report into a folder.
   *
   * @param notices told the warnings that the report carries, and of any part that was left out
   */
  public static void write(Results results, Path folder, Consumer<String> notices) {
    Summary summary = new Summary(results);
    List<Section> numbers = new ArrayList<>(MeanTables.all(summary));
    Stream.of(DifferenceTables.of(summary), RankTables.of(summary), TuningTable.of(summary))
        .flatMap(Optional::stream)
        .forEach(numbers::add);
    // A paper has no use for these.
    List<Section> onPage = new ArrayList<>(numbers);
    ExpectationTable.of(summary).ifPresent(onPage::add);
    ProblemTables.skipped(summary).ifPresent(onPage::add);
    List<Section> problems = ProblemTables.of(summary);
    results.warnings().forEach(notices);

    DerivedFiles files = new DerivedFiles(notices);
    try {
      Files.createDirectories(folder);
      files.write(folder.resolve("summary.csv"), SummaryCsv.of(summary));
      files.write(folder.resolve("summary.md"), Markdown.of(results, onPage, problems));
      files.write(folder.resolve("summary.tex"), Latex.of(numbers, results.warnings()));
      files.write(folder.resolve("references.bib"), Bibtex.of(results.references()));
      List<PlotFolder.Shown> plots = PlotFolder.write(summary, folder, files, notices);
      files.write(folder.resolve("report.html"), Html.of(summary, onPage, problems, plots));
    } catch (IOException failure) {
      throw new InputException(
          folder
              + ": cannot write the report ("
              + failure
              + "). The results are kept: write it elsewhere with 'graphalign report DIR --out DIR'.",
          failure);
    }
  }

  /**
   * Prints the tables of accuracy, MNC and runtime, then the expected scores that were missed, and
   * the runs that failed or are missing.
   */
  public static void print(Results results, PrintWriter out) {
    Summary summary = new Summary(results);
    Stream.of(
            summary.metric(Quantity.ACCURACY),
            summary.leadMetric(),
            summary.metric(Quantity.MNC),
            Optional.of(Quantity.RUNTIME))
        .flatMap(Optional::stream)
        .distinct()
        .flatMap(quantity -> MeanTables.of(summary, quantity).tables().stream())
        .forEach(table -> out.print(PlainText.of(table) + "\n"));
    out.print(MeanTables.trialsNote(summary) + "\n");
    Stream.concat(ExpectationTable.misses(summary).stream(), ProblemTables.of(summary).stream())
        .forEach(section -> out.print("\n" + PlainText.abridged(section)));
    out.flush();
  }
}
