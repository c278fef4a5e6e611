package org.graphalign.report.internal.plot;

import java.util.List;
import org.graphalign.report.internal.chart.Figure;
import org.graphalign.report.internal.chart.RankDiagram;
import org.graphalign.report.internal.chart.Sizes;
import org.graphalign.report.internal.summary.Ranking;
import org.graphalign.report.internal.summary.Setting;
import org.graphalign.report.internal.summary.Summary;

/** The critical-difference diagrams. */
record RankPlots(Summary summary, Conventions conventions) {
  private static final int MOST_IN_ONE_COLUMN = 6;

  List<Figure> eachRanking() {
    return Ranking.of(summary).stream().map(this::figure).toList();
  }

  private Figure figure(Ranking ranking) {
    String title =
        "Mean rank by "
            + summary.leadMetric().orElseThrow().name()
            + " on "
            + ranking.datasets().size()
            + " datasets";
    List<Setting> settings =
        summary.settingsByGraph().entrySet().stream()
            .filter(graph -> ranking.datasets().contains(graph.getKey()))
            .flatMap(graph -> graph.getValue().stream())
            .toList();
    RankDiagram diagram =
        new RankDiagram(
            title,
            ranking,
            ranking.places().stream().map(place -> conventions.style(place.aligner())).toList());
    return new Figure(
        PlotNames.RANKS,
        title + ": " + String.join(", ", ranking.datasets()) + ".",
        new Figure.Grid(
            ranking.places().size() > MOST_IN_ONE_COLUMN ? Sizes.PAGE : Sizes.COLUMN,
            1,
            diagram.frameHeight()),
        List.of(diagram),
        List.of(),
        ranking.verdict()
            + " A bar joins aligners that do not differ at the "
            + Setting.percent(Ranking.ALPHA)
            + " level, with Holm's correction."
            + conventions.footnote(
                " Last where a run failed, and not ranked where one is missing or skipped: ",
                settings));
  }
}
