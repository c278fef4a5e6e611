package org.graphalign.benchmarks.internal.timing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.graphalign.api.Mapping;

/** One build's readings on the trials of one row, beside their true pairs. */
record Timing(List<Reading> readings, List<Mapping> truths) {
  private static final String FIGURES = " %8s %8s %8s %8s %8s %8s %8s %11s";
  private static final double MEGABYTE = 1e6;

  static final String HEADER =
      labels("aligner", "graph", "noise", "build")
          + FIGURES.formatted(
              "median s",
              "least s",
              "most s",
              "CPU s",
              "accuracy",
              "peak MB",
              "added MB",
              "estimate MB");

  static String labels(String aligner, String graph, Object noise, String build) {
    return "%-24s %-16s %5s %-8s".formatted(aligner, graph, noise, build);
  }

  String figures() {
    double[] seconds = sorted(Reading::seconds);
    // A later run would reuse the first one's pages.
    Reading first = readings.get(0);
    return FIGURES.formatted(
        rounded(median(Reading::seconds)),
        rounded(seconds[0]),
        rounded(seconds[seconds.length - 1]),
        rounded(median(Reading::cpuSeconds)),
        rounded(
            IntStream.range(0, truths.size()).mapToDouble(this::accuracy).sum() / truths.size()),
        megabytes(readings.get(readings.size() - 1).peakSize()),
        megabytes(first.peakSize() - first.sizeBefore()),
        megabytes(first.estimate()));
  }

  /** Returns a line with the mean seconds of each stage. */
  List<String> stages() {
    Map<String, Double> sums = new LinkedHashMap<>();
    readings.forEach(one -> one.stages().forEach((stage, s) -> sums.merge(stage, s, Double::sum)));
    List<String> lines = new ArrayList<>();
    sums.forEach(
        (stage, sum) -> lines.add("    " + rounded(sum / readings.size()) + " s  " + stage));
    return lines;
  }

  String speedAgainst(Timing other) {
    return String.format(
        Locale.ROOT,
        "    this build is %.2f times as fast by the clock, and %.2f times by CPU time",
        other.median(Reading::seconds) / median(Reading::seconds),
        other.median(Reading::cpuSeconds) / median(Reading::cpuSeconds));
  }

  private double accuracy(int trial) {
    Mapping truth = truths.get(trial);
    int[] partners = readings.get(trial).partners();
    long right =
        IntStream.range(0, partners.length)
            .filter(node -> partners[node] != Mapping.NONE && partners[node] == truth.partner(node))
            .count();
    return (double) right / truth.matchedCount();
  }

  private double[] sorted(ToDoubleFunction<Reading> figure) {
    return readings.stream().mapToDouble(figure).sorted().toArray();
  }

  private double median(ToDoubleFunction<Reading> figure) {
    double[] values = sorted(figure);
    return (values[(values.length - 1) / 2] + values[values.length / 2]) / 2;
  }

  private static String megabytes(long bytes) {
    return bytes == 0 ? "-" : Long.toString(Math.round((double) bytes / MEGABYTE));
  }

  private static String rounded(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
