package org.graphalign.report.internal.plot;

import com.google.common.collect.Lists;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.graphalign.report.internal.chart.Axis;
import org.graphalign.report.internal.chart.Chart;
import org.graphalign.report.internal.chart.Figure;
import org.graphalign.report.internal.chart.Frame;
import org.graphalign.report.internal.chart.Frame.Point;
import org.graphalign.report.internal.chart.Sizes;
import org.graphalign.report.internal.chart.Style;
import org.graphalign.report.internal.summary.Quantity;
import org.graphalign.report.internal.summary.Series;
import org.graphalign.report.internal.summary.Setting;
import org.graphalign.report.internal.summary.Summary;

/**
 * Accuracy and MNC against noise, as in Figure 3 of the CONE-Align paper, or against the share of
 * known pairs.
 */
record SweepPlots(Summary summary, Conventions conventions) {
  /** Beyond this, two lines for each aligner in one chart cannot be told apart. */
  private static final int MOST_OVERLAID = 5;

  private static final int MOST_COLUMNS = 4;

  List<Figure> againstNoise() {
    return sweeps(Series.Along.NOISE).stream()
        .map(sweep -> figure(PlotNames.noise(sweep), "noise: " + sweep.name(), List.of(sweep)))
        .toList();
  }

  /** Returns a figure for each dataset, with a chart for each level of noise. */
  List<Figure> againstKnown() {
    return sweeps(Series.Along.KNOWN).stream()
        .collect(Collectors.groupingBy(Series::dataset, LinkedHashMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            dataset ->
                figure(
                    PlotNames.known(dataset.getKey()),
                    "the share of known pairs: " + dataset.getKey(),
                    dataset.getValue()))
        .toList();
  }

  private List<Series> sweeps(Series.Along along) {
    return conventions.scores().isEmpty() ? List.of() : summary.sweeps(along);
  }

  /** Returns all sweeps side by side at a page's width, if there are several. */
  Optional<Figure> overview() {
    List<Series> sweeps = sweeps(Series.Along.NOISE);
    if (sweeps.size() < 2) {
      return Optional.empty();
    }
    List<Setting> settings = sweeps.stream().flatMap(sweep -> sweep.settings().stream()).toList();
    List<Quantity> scores =
        isCrowded(settings) ? conventions.scores().subList(0, 1) : conventions.scores();
    int models = (int) sweeps.stream().map(Series::noiseModel).distinct().count();
    double rows = Math.ceil((double) sweeps.size() / MOST_COLUMNS);
    int columns =
        models > 1 && models <= MOST_COLUMNS ? models : (int) Math.ceil(sweeps.size() / rows);
    List<Chart> charts = sweeps.stream().map(sweep -> chart(sweep, scores)).toList();
    return Optional.of(
        new Figure(
            PlotNames.OVERVIEW,
            caption(scores, "noise: each dataset", settings),
            new Figure.Grid(Sizes.PAGE, columns, 110),
            charts,
            List.of(conventions.alignerLegend(settings), conventions.scoreLegend(scores)),
            conventions.footnote(settings)));
  }

  private Figure figure(String name, String subject, List<Series> sweeps) {
    List<Quantity> scores = conventions.scores();
    List<Setting> settings = sweeps.stream().flatMap(sweep -> sweep.settings().stream()).toList();
    List<List<Quantity>> panels =
        isCrowded(settings) ? Lists.partition(scores, 1) : List.of(scores);
    List<Chart> charts =
        panels.stream()
            .flatMap(shown -> sweeps.stream().map(sweep -> chart(sweep, shown)))
            .toList();
    return new Figure(
        name,
        caption(scores, subject, settings),
        sweeps.size() == 1
            ? Figure.Grid.SINGLE
            : new Figure.Grid(Sizes.PAGE, Math.min(MOST_COLUMNS, sweeps.size()), 110),
        charts,
        List.of(conventions.alignerLegend(settings), conventions.scoreLegend(scores)),
        conventions.footnote(settings));
  }

  private boolean isCrowded(List<Setting> settings) {
    return conventions.aligners(settings).size() > MOST_OVERLAID;
  }

  private String caption(List<Quantity> scores, String subject, List<Setting> settings) {
    return Conventions.names(scores)
        + " against "
        + subject
        + "."
        + conventions.errorBars(settings);
  }

  private Chart chart(Series sweep, List<Quantity> scores) {
    List<Setting> levels = sweep.settings();
    Axis across =
        Axis.through(
            sweep.along() == Series.Along.NOISE
                ? "Noise: " + sweep.noiseModel() + " (%)"
                : "Known pairs (%)",
            levels.stream().mapToDouble(level -> percent(sweep, level)).toArray());
    return new Chart(
        sweep.subject(),
        across,
        conventions.scoreAxis(levels, scores),
        frame -> draw(frame, sweep, scores));
  }

  private void draw(Frame frame, Series sweep, List<Quantity> scores) {
    List<Setting> levels = sweep.settings();
    if (scores.stream().anyMatch(summary::hasCeiling)) {
      frame.curve(
          levels.stream()
              .map(
                  level ->
                      summary
                          .ceiling(level)
                          .map(ceiling -> Point.at(percent(sweep, level), ceiling.mean())))
              .toList(),
          Style.BOUND);
    }
    // The lead metric comes last, to lie on top.
    for (Quantity score : Lists.reverse(scores)) {
      for (String aligner : summary.aligners()) {
        List<Optional<Point>> points =
            levels.stream()
                .filter(level -> !summary.trials(level, aligner).runs().isEmpty())
                .map(
                    level ->
                        summary
                            .completeEstimate(List.of(level), aligner, score)
                            .map(
                                estimate ->
                                    new Point(
                                        percent(sweep, level),
                                        estimate.mean(),
                                        0,
                                        estimate.deviation().orElse(0))))
                .toList();
        frame.curve(points, conventions.style(conventions.style(aligner), score));
      }
    }
  }

  private static double percent(Series sweep, Setting setting) {
    return 100 * sweep.along().valueIn(setting);
  }
}
