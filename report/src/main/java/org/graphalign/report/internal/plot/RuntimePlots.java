package org.graphalign.report.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.graphalign.report.internal.chart.Axis;
import org.graphalign.report.internal.chart.Chart;
import org.graphalign.report.internal.chart.Figure;
import org.graphalign.report.internal.chart.Frame;
import org.graphalign.report.internal.chart.Frame.Point;
import org.graphalign.report.internal.chart.Style;
import org.graphalign.report.internal.summary.Estimate;
import org.graphalign.report.internal.summary.Quantity;
import org.graphalign.report.internal.summary.Setting;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.report.internal.summary.Trials;
import org.graphalign.store.internal.PairSize;
import org.graphalign.store.internal.RunResult;

/** What the aligners cost: runtime against the graphs' size, and accuracy against runtime. */
record RuntimePlots(Summary summary, Conventions conventions) {
  /** A dataset's settings at their place on the axis of size. */
  private record Sized(List<Setting> settings, double size) {}

  List<Figure> againstSize() {
    return Stream.of(
            againstSize(PlotNames.RUNTIME_BY_NODES, "Nodes", PairSize::sourceNodes),
            againstSize(PlotNames.RUNTIME_BY_EDGES, "Edges", PairSize::sourceEdges))
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<Figure> againstSize(String name, String unit, ToLongFunction<PairSize> count) {
    List<Sized> datasets =
        summary.settingsByDataset().stream()
            .flatMap(
                settings ->
                    size(settings, count).stream()
                        .mapToObj(size -> new Sized(settings, Math.max(1, size))))
            .sorted(Comparator.comparingDouble(Sized::size))
            .toList();
    Map<String, List<Optional<Point>>> curves = new LinkedHashMap<>();
    summary.aligners().forEach(aligner -> curves.put(aligner, curve(aligner, datasets)));
    double[] seconds =
        curves.values().stream()
            .flatMap(List::stream)
            .flatMap(Optional::stream)
            .mapToDouble(Point::y)
            .toArray();
    if (seconds.length == 0) {
      return Optional.empty();
    }
    Chart chart =
        new Chart(
            "",
            Axis.logarithmic(unit, datasets.stream().mapToDouble(Sized::size)),
            Axis.logarithmic(Quantity.RUNTIME.title(), Arrays.stream(seconds)),
            frame ->
                curves.forEach(
                    (aligner, points) -> frame.curve(points, conventions.style(aligner))));
    String noun = unit.toLowerCase(Locale.ROOT);
    return Optional.of(
        new Figure(
            name,
            "Runtime against the source graph's "
                + noun
                + ". A point is the mean over a dataset's runs, for an aligner that finished every setting.",
            Figure.Grid.SINGLE,
            List.of(chart),
            List.of(conventions.alignerLegend(summary.settings())),
            footnote(summary.settings())));
  }

  private OptionalDouble size(List<Setting> settings, ToLongFunction<PairSize> count) {
    return summary.aligners().stream()
        .flatMap(aligner -> summary.trials(settings, aligner).runs().stream())
        .flatMap(run -> run.result().map(RunResult::size).stream())
        .mapToLong(count)
        .average();
  }

  private List<Optional<Point>> curve(String aligner, List<Sized> datasets) {
    List<Optional<Point>> points = new ArrayList<>();
    for (Sized dataset : datasets) {
      if (!summary.trials(dataset.settings(), aligner).runs().isEmpty()) {
        points.add(
            summary
                .completeEstimate(dataset.settings(), aligner, Quantity.RUNTIME)
                .map(runtime -> Point.at(dataset.size(), runtime.mean())));
      }
    }
    return points;
  }

  List<Figure> tradeOffs() {
    return summary.leadMetric().stream()
        .flatMap(
            metric ->
                summary.settingsByDataset().stream()
                    .flatMap(settings -> tradeOff(settings, metric).stream()))
        .toList();
  }

  private Optional<Figure> tradeOff(List<Setting> settings, Quantity metric) {
    Map<String, Point> points = new LinkedHashMap<>();
    for (String aligner : summary.aligners()) {
      Trials trials = summary.trials(settings, aligner);
      summary
          .completeEstimate(settings, aligner, metric)
          .ifPresent(
              score ->
                  points.put(
                      aligner,
                      Point.at(
                          trials.estimate(Quantity.RUNTIME).orElseThrow().mean(), score.mean())));
    }
    if (points.isEmpty()) {
      return Optional.empty();
    }
    String dataset = settings.get(0).dataset();
    Axis runtime =
        Axis.logarithmic(Quantity.RUNTIME.title(), points.values().stream().mapToDouble(Point::x));
    Chart chart =
        new Chart(
            dataset,
            runtime,
            conventions.scoreAxis(settings, List.of(metric)),
            frame -> {
              drawCeiling(frame, runtime, settings, metric);
              points.forEach((aligner, point) -> frame.mark(point, conventions.style(aligner)));
            });
    return Optional.of(
        new Figure(
            PlotNames.tradeOff(dataset),
            metric.name()
                + " against runtime: "
                + dataset
                + ". A point is the mean over the dataset's runs, for an aligner that finished every setting.",
            Figure.Grid.SINGLE,
            List.of(chart),
            List.of(conventions.alignerLegend(settings), conventions.scoreLegend(List.of(metric))),
            footnote(settings)));
  }

  private void drawCeiling(Frame frame, Axis runtime, List<Setting> settings, Quantity metric) {
    if (summary.hasCeiling(metric)) {
      settings.stream()
          .flatMap(setting -> summary.ceiling(setting).stream())
          .mapToDouble(Estimate::mean)
          .average()
          .ifPresent(
              ceiling ->
                  frame.line(
                      List.of(Point.at(runtime.start(), ceiling), Point.at(runtime.end(), ceiling)),
                      Style.BOUND));
    }
  }

  private String footnote(List<Setting> settings) {
    return (summary.results().timingCaveat() + " " + conventions.footnote(settings)).strip();
  }
}
