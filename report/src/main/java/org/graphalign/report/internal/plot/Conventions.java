package org.graphalign.report.internal.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.graphalign.report.internal.chart.Axis;
import org.graphalign.report.internal.chart.Legend;
import org.graphalign.report.internal.chart.Style;
import org.graphalign.report.internal.summary.Quantity;
import org.graphalign.report.internal.summary.Setting;
import org.graphalign.report.internal.summary.Summary;
import org.graphalign.report.internal.summary.Trials;

/** What all the plots of a report share: each aligner's look, and how gaps are owned up to. */
record Conventions(Summary summary) {
  private static final int MOST_NAMED = 6;

  Style style(String aligner) {
    return Style.number(summary.aligners().indexOf(aligner));
  }

  /** Returns the aligners that were planned for any of the settings. */
  List<String> aligners(List<Setting> settings) {
    return summary.aligners().stream()
        .filter(aligner -> !summary.trials(settings, aligner).runs().isEmpty())
        .toList();
  }

  Legend alignerLegend(List<Setting> settings) {
    return new Legend(
        aligners(settings).stream()
            .map(aligner -> new Legend.Key(aligner, style(aligner)))
            .toList());
  }

  /** Returns the lead metric, drawn solid, and then MNC, drawn dashed. */
  List<Quantity> scores() {
    return Stream.of(summary.leadMetric(), summary.metric(Quantity.MNC).filter(summary::has))
        .flatMap(Optional::stream)
        .distinct()
        .toList();
  }

  Style style(Style base, Quantity score) {
    return scores().indexOf(score) == 0 ? base : base.dashed();
  }

  /** Explains the solid, dashed and ceiling lines, where there is more than one kind. */
  Legend scoreLegend(List<Quantity> scores) {
    List<Legend.Key> keys = new ArrayList<>();
    if (scores.size() > 1) {
      scores.forEach(score -> keys.add(new Legend.Key(score.name(), style(Style.NEUTRAL, score))));
    }
    if (scores.stream().anyMatch(summary::hasCeiling)) {
      keys.add(new Legend.Key("Ceiling", Style.BOUND));
    }
    return new Legend(keys);
  }

  Axis scoreAxis(List<Setting> settings, List<Quantity> scores) {
    DoubleStream.Builder means = DoubleStream.builder();
    for (Setting setting : settings) {
      for (String aligner : summary.aligners()) {
        scores.forEach(
            score ->
                summary
                    .completeEstimate(List.of(setting), aligner, score)
                    .ifPresent(estimate -> means.add(estimate.mean())));
      }
    }
    return Axis.share(names(scores), means.build());
  }

  static String names(List<Quantity> scores) {
    return scores.stream().map(Quantity::name).collect(Collectors.joining(" and "));
  }

  /** Says why a plot lacks points, since it may be shown without the tables. */
  String footnote(List<Setting> settings) {
    return footnote("A mean that lacks runs is not drawn: ", settings);
  }

  String footnote(String opening, List<Setting> settings) {
    List<String> gaps = new ArrayList<>();
    for (String aligner : summary.aligners()) {
      Trials trials = summary.trials(settings, aligner);
      if (!trials.problems().isEmpty()) {
        gaps.add(aligner + " (" + trials.describeProblems() + ")");
      }
    }
    String rest =
        gaps.size() > MOST_NAMED ? ", and those of " + (gaps.size() - MOST_NAMED) + " more" : "";
    return gaps.isEmpty()
        ? ""
        : gaps.stream().limit(MOST_NAMED).collect(Collectors.joining(", ", opening, rest + "."));
  }

  /** Returns the sentence of a caption on error bars, if any setting has them. */
  String errorBars(List<Setting> settings) {
    boolean repeated =
        settings.stream()
            .anyMatch(
                setting ->
                    summary.aligners().stream()
                        .map(aligner -> summary.trials(setting, aligner))
                        .anyMatch(trials -> trials.isComplete() && trials.ok() > 1));
    return repeated ? " Error bars are one standard deviation." : "";
  }
}
