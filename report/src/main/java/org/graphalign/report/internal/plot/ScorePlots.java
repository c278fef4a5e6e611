package org.graphalign.report.internal.plot;

import java.util.List;
import org.graphalign.report.internal.chart.Axis;
import org.graphalign.report.internal.chart.Chart;
import org.graphalign.report.internal.chart.Figure;
import org.graphalign.report.internal.chart.Frame;
import org.graphalign.report.internal.chart.Frame.Point;
import org.graphalign.report.internal.chart.Sizes;
import org.graphalign.report.internal.chart.Style;
import org.graphalign.report.internal.draw.Canvas.Anchor;
import org.graphalign.report.internal.summary.Quantity;
import org.graphalign.report.internal.summary.Setting;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.report.internal.summary.Trials;

/** Accuracy and MNC where noise makes no axis, as on a real pair: a row for each aligner. */
record ScorePlots(Summary summary, Conventions conventions) {
  private static final double ROW_HEIGHT = 15;

  /** The distance between an aligner's two lines, in rows. */
  private static final double SPLIT = 0.38;

  List<Figure> eachSetting() {
    return conventions.scores().isEmpty()
        ? List.of()
        : summary.singleSettings().stream().map(this::figure).toList();
  }

  private Figure figure(Setting setting) {
    List<Setting> settings = List.of(setting);
    List<String> aligners = conventions.aligners(settings);
    List<Quantity> scores = conventions.scores();
    Chart chart =
        new Chart(
            setting.name(),
            conventions.scoreAxis(settings, scores),
            Axis.categories("", aligners).reversed(),
            frame -> draw(frame, setting, aligners));
    return new Figure(
        PlotNames.scores(setting),
        Conventions.names(scores) + ": " + setting.name() + "." + conventions.errorBars(settings),
        new Figure.Grid(Sizes.COLUMN, 1, ROW_HEIGHT * Math.max(2, aligners.size())),
        List.of(chart),
        List.of(conventions.scoreLegend(scores)),
        conventions.footnote(settings));
  }

  private void draw(Frame frame, Setting setting, List<String> aligners) {
    List<Quantity> scores = conventions.scores();
    summary
        .ceiling(setting)
        .filter(ceiling -> summary.hasCeiling(scores.get(0)))
        .ifPresent(
            ceiling ->
                frame.line(
                    List.of(
                        Point.at(ceiling.mean(), -0.5), Point.at(ceiling.mean(), aligners.size())),
                    Style.BOUND));
    for (int row = 0; row < aligners.size(); row++) {
      Trials trials = summary.trials(setting, aligners.get(row));
      if (!trials.isComplete()) {
        frame.annotate(trials.describeProblems(), Point.at(0.01, row), Anchor.START);
      }
      for (int line = 0; line < scores.size(); line++) {
        double y = row + SPLIT * (line - (scores.size() - 1) / 2.0);
        Style style = conventions.style(conventions.style(aligners.get(row)), scores.get(line));
        summary
            .completeEstimate(List.of(setting), aligners.get(row), scores.get(line))
            .ifPresent(
                estimate -> {
                  frame.line(List.of(Point.at(0, y), Point.at(estimate.mean(), y)), style);
                  frame.mark(
                      new Point(estimate.mean(), y, estimate.deviation().orElse(0), 0), style);
                });
      }
    }
  }
}
