package org.graphalign.report.internal.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.graphalign.report.internal.chart.Axis;
import org.graphalign.report.internal.chart.Chart;
import org.graphalign.report.internal.chart.Figure;
import org.graphalign.report.internal.chart.Frame;
import org.graphalign.report.internal.chart.Frame.Point;
import org.graphalign.report.internal.chart.Sizes;
import org.graphalign.report.internal.chart.Style;
import org.graphalign.report.internal.draw.Canvas.Anchor;
import org.graphalign.report.internal.summary.Setting;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.report.internal.summary.Trials;
import org.graphalign.store.internal.Measurement;
import org.graphalign.store.internal.MncHistogram;

/**
 * The distribution of each node's MNC by degree, as in Figure 4 of the CONE-Align paper: a violin
 * for each degree group, with the rightly aligned nodes on its left and the wrongly aligned on its
 * right.
 */
record NodeMncPlots(Summary summary, Conventions conventions) {
  private static final List<String> GROUPS = List.of("low", "middle", "high");
  private static final double HALF_WIDTH = 0.42;
  private static final double COUNT_LINE = 0.11;
  private static final int MOST_IN_ONE_COLUMN = 6;

  List<Figure> eachDataset() {
    return summary.settingsByDataset().stream()
        .map(NodeMncPlots::mildest)
        .flatMap(setting -> figure(setting).stream())
        .toList();
  }

  /** The paper shows its lowest level. Without any noise, there is little to see. */
  private static Setting mildest(List<Setting> settings) {
    return settings.stream()
        .filter(setting -> setting.noise() > 0)
        .findFirst()
        .orElse(settings.get(0));
  }

  private Optional<Figure> figure(Setting setting) {
    List<Chart> charts = new ArrayList<>();
    for (String aligner : summary.aligners()) {
      Trials trials = summary.trials(setting, aligner);
      List<String> histograms =
          trials.runs().stream()
              .flatMap(run -> run.measurement().map(Measurement::nodeMnc).stream())
              .toList();
      if (trials.isComplete()) {
        MncHistogram.sum(histograms).ifPresent(counts -> charts.add(chart(aligner, counts)));
      }
    }
    if (charts.isEmpty()) {
      return Optional.empty();
    }
    Figure.Grid grid =
        charts.size() > MOST_IN_ONE_COLUMN
            ? new Figure.Grid(Sizes.PAGE, 4, 88)
            : new Figure.Grid(Sizes.COLUMN, Math.min(2, charts.size()), 88);
    String key =
        setting.name()
            + ". Filled, left: rightly aligned nodes. Hollow, right: wrongly aligned. Each half has its own scale, and its count over all trials above it. ";
    return Optional.of(
        new Figure(
            PlotNames.nodeMnc(setting.dataset()),
            "Each node's MNC by its degree, in thirds of the largest degree: "
                + setting.name()
                + ".",
            grid,
            charts,
            List.of(),
            (key + conventions.footnote("Not drawn, for lack of runs: ", List.of(setting)))
                .strip()));
  }

  private Chart chart(String aligner, long[][] counts) {
    Style style = conventions.style(aligner);
    return new Chart(
        aligner,
        Axis.categories("Degree", GROUPS),
        Axis.linear("MNC", 0, 1).extended(2 * COUNT_LINE),
        frame -> {
          for (int group = 0; group < GROUPS.size(); group++) {
            half(frame, counts[2 * group], group, -1, style);
            half(frame, counts[2 * group + 1], group, 1, style.dashed());
          }
        });
  }

  /**
   * Draws a histogram as it is: smoothing would smear the spikes at 0 and 1, which are the finding.
   */
  private static void half(Frame frame, long[] bins, int group, int side, Style style) {
    frame.annotate(
        Axis.compact((double) Arrays.stream(bins).sum()),
        Point.at(group + side * 0.02, 1 + (side < 0 ? 1.7 : 0.7) * COUNT_LINE),
        side < 0 ? Anchor.END : Anchor.START);
    long fullest = Arrays.stream(bins).max().orElse(0);
    if (fullest == 0) {
      return;
    }
    List<Point> outline = new ArrayList<>(List.of(Point.at(group, 1), Point.at(group, 0)));
    for (int bin = 0; bin < bins.length; bin++) {
      double x = group + side * HALF_WIDTH * bins[bin] / fullest;
      outline.add(Point.at(x, (double) bin / bins.length));
      outline.add(Point.at(x, (bin + 1.0) / bins.length));
    }
    frame.polygon(outline, style);
  }
}
