package org.graphalign.store.internal;

import java.io.File;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/** Writes {@code runs.csv}: a row for each run that has ended. A value that is unknown is empty. */
public final class RunsCsv {
  public static final String NAME = "runs.csv";
  private static final List<String> LEADING =
      List.of("dataset", "noise_model", "noise", "trial", "aligner", "status", "seconds");
  private static final List<String> TRAILING =
      List.of(
          "peak_memory_mb",
          "source_nodes",
          "source_edges",
          "target_nodes",
          "target_edges",
          "host",
          "hardware",
          "threads",
          "message",
          "log",
          "key",
          "known",
          "tuned",
          "mapping");
  private static final double MEBIBYTE = 1 << 20;

  private RunsCsv() {}

  /** Tells whether a name is taken, so that no metric may have it. */
  public static boolean isFixedColumn(String name) {
    return LEADING.contains(name) || TRAILING.contains(name);
  }

  /** Replaces the file in a folder, with the rows in the order of the plan. */
  public static void write(Path folder, Results results) {
    StoreFiles.replace(folder, NAME, text(folder, results));
  }

  static String text(Path folder, Results results) {
    List<String> header = new ArrayList<>(LEADING);
    results.metrics().forEach(metric -> header.add(Csv.text(metric.id())));
    header.addAll(TRAILING);
    StringBuilder text = new StringBuilder(Csv.line(header));
    for (Run run : results.runs()) {
      run.result()
          .ifPresent(
              result ->
                  text.append(
                      row(run.plan(), result, results.metrics(), wayTo(run.folder(), folder))));
    }
    return text.toString();
  }

  /** Returns what leads from the file's folder to a run's, which is another one after a merge. */
  private static String wayTo(Path home, Path folder) {
    Path whole = home.toAbsolutePath().normalize();
    return whole.equals(folder.toAbsolutePath().normalize()) ? "" : whole + File.separator;
  }

  static String row(PlannedRun plan, RunResult result, List<MetricInfo> metrics, String home) {
    Optional<Measurement> measured = Optional.ofNullable(result.measurement());
    Optional<PairSize> size = Optional.ofNullable(result.size());
    List<String> cells = new ArrayList<>();
    cells.add(Csv.text(plan.dataset()));
    cells.add(Csv.text(plan.noiseModel()));
    cells.add(Numbers.plain(plan.noise()));
    cells.add(Integer.toString(plan.trial()));
    cells.add(Csv.text(plan.aligner()));
    cells.add(result.status().word());
    cells.add(measured.map(run -> rounded(run.seconds(), 6)).orElse(""));
    for (MetricInfo metric : metrics) {
      cells.add(measured.map(run -> run.metrics().get(metric.id())).map(Numbers::plain).orElse(""));
    }
    cells.add(
        measured
            .map(Measurement::peakMemoryBytes)
            .map(bytes -> rounded(bytes.doubleValue() / MEBIBYTE, 1))
            .orElse(""));
    cells.add(size.map(PairSize::sourceNodes).map(String::valueOf).orElse(""));
    cells.add(size.map(PairSize::sourceEdges).map(String::valueOf).orElse(""));
    cells.add(size.map(PairSize::targetNodes).map(String::valueOf).orElse(""));
    cells.add(size.map(PairSize::targetEdges).map(String::valueOf).orElse(""));
    cells.add(Csv.text(result.conditions().host()));
    cells.add(Csv.text(result.conditions().hardware()));
    cells.add(Integer.toString(result.conditions().threads()));
    cells.add(Csv.text(result.message()));
    cells.add(Objects.requireNonNullElse(result.log(), ""));
    cells.add(plan.key());
    cells.add(Optional.ofNullable(plan.known()).map(Numbers::plain).orElse(""));
    cells.add(Optional.ofNullable(result.tuning()).map(Tuning::winner).map(Csv::text).orElse(""));
    cells.add(result.mapping().map(kept -> home + kept.pairs()).orElse(""));
    return Csv.line(cells);
  }

  private static String rounded(double value, int decimals) {
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString();
  }
}
