package org.graphalign.report.internal.plot;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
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

/** Accuracy and MNC against noise, as in Figure 3 of the CONE-Align paper. */
record NoisePlots(Summary summary, Conventions conventions) {
  /** Beyond this, two lines for each aligner in one chart cannot be told apart. */
  private static final int MOST_OVERLAID = 5;

  private static final int MOST_COLUMNS = 4;

  List<Figure> eachSweep() {
    return conventions.scores().isEmpty()
        ? List.of()
        : summary.sweeps().stream().map(this::figure).toList();
  }

  /** Returns all sweeps side by side at a page's width, if there are several. */
  Optional<Figure> overview() {
    List<Series> sweeps = summary.sweeps();
    if (sweeps.size() < 2 || conventions.scores().isEmpty()) {
      return Optional.empty();
    }
    List<Setting> settings = sweeps.stream().flatMap(sweep -> sweep.settings().stream()).toList();
    List<Quantity> scores =
        isCrowded(settings) ? conventions.scores().subList(0, 1) : conventions.scores();
    int models = (int) sweeps.stream().map(Series::noiseModel).distinct().count();
    double rows = Math.ceil((double) sweeps.size() / MOST_COLUMNS);
    int columns =
        models > 1 && models <= MOST_COLUMNS ? models : (int) Math.ceil(sweeps.size() / rows);
    List<Chart> charts =
        sweeps.stream().map(sweep -> chart(sweep.dataset(), sweep, scores)).toList();
    return Optional.of(
        new Figure(
            "noise",
            caption(scores, "each dataset", settings),
            new Figure.Grid(Sizes.PAGE, columns, 110),
            charts,
            List.of(conventions.alignerLegend(settings), conventions.scoreLegend(scores)),
            conventions.footnote(settings)));
  }

  private Figure figure(Series sweep) {
    List<Quantity> scores = conventions.scores();
    List<Setting> settings = sweep.settings();
    List<Chart> charts =
        isCrowded(settings)
            ? scores.stream().map(score -> chart(sweep.dataset(), sweep, List.of(score))).toList()
            : List.of(chart(sweep.dataset(), sweep, scores));
    return new Figure(
        "noise-" + sweep.dataset() + "-" + sweep.noiseModel(),
        caption(scores, sweep.name(), settings),
        Figure.Grid.SINGLE,
        charts,
        List.of(conventions.alignerLegend(settings), conventions.scoreLegend(scores)),
        conventions.footnote(settings));
  }

  private boolean isCrowded(List<Setting> settings) {
    return conventions.aligners(settings).size() > MOST_OVERLAID;
  }

  private String caption(List<Quantity> scores, String subject, List<Setting> settings) {
    return Conventions.names(scores)
        + " against noise: "
        + subject
        + "."
        + conventions.errorBars(settings);
  }

  private Chart chart(String title, Series sweep, List<Quantity> scores) {
    List<Setting> levels = sweep.settings();
    Axis noise =
        Axis.through(
            "Noise: " + sweep.noiseModel() + " (%)",
            levels.stream().mapToDouble(NoisePlots::percent).toArray());
    return new Chart(
        title, noise, conventions.scoreAxis(levels, scores), frame -> draw(frame, levels, scores));
  }

  private void draw(Frame frame, List<Setting> levels, List<Quantity> scores) {
    if (scores.stream().anyMatch(summary::hasCeiling)) {
      frame.curve(
          levels.stream()
              .map(
                  level ->
                      summary
                          .ceiling(level)
                          .map(ceiling -> Point.at(percent(level), ceiling.mean())))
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
                            .trials(level, aligner)
                            .estimate(score)
                            .map(
                                estimate ->
                                    new Point(
                                        percent(level),
                                        estimate.mean(),
                                        0,
                                        estimate.deviation().orElse(0))))
                .toList();
        frame.curve(points, conventions.style(conventions.style(aligner), score));
      }
    }
  }

  private static double percent(Setting setting) {
    return 100 * setting.noise();
  }
}
