package org.graphalign.report.internal.summary;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.special.Erf;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.stat.ranking.TiesStrategy;

/**
 * Aligners by their mean rank over datasets, with Friedman's test and the tests between ranks of
 * Demsar, "Statistical Comparisons of Classifiers over Multiple Data Sets" (JMLR 2006). Holm's
 * correction is over all pairs of aligners.
 */
public final class Ranking {
  /** The level of the tests. */
  public static final double ALPHA = 0.05;

  public static final int MOST_RANKINGS = 4;

  /** The merit of an aligner with a failed run. Those tie, or else failing sooner might pay. */
  private static final double FAILED = Double.NEGATIVE_INFINITY;

  // Means of the same counts can differ in their last bits, and must tie.
  private static final double TIE_SCALE = 1e12;

  private final List<String> datasets;
  private final List<Place> places;
  private final double chiSquared;
  private final double[][] adjusted;

  /** An aligner's mean rank, of which 1 is the best, and on how many datasets none beat it. */
  public record Place(String aligner, double meanRank, int wins) {}

  /** Neighbouring places, counted from 0, of which no two differ significantly. */
  public record Group(int first, int last) {}

  /** Takes each aligner's merit on each dataset, of which more is better. */
  public Ranking(List<String> datasets, List<String> aligners, double[][] meritsByDataset) {
    this.datasets = datasets;
    double[][] ranks = Stream.of(meritsByDataset).map(Ranking::ranks).toArray(double[][]::new);
    places =
        IntStream.range(0, aligners.size())
            .mapToObj(aligner -> place(aligners.get(aligner), aligner, ranks))
            .sorted(Comparator.comparingDouble(Place::meanRank))
            .toList();
    chiSquared = friedman(places, ranks);
    adjusted = holm(places, datasets.size());
  }

  /**
   * Ranks by the lead metric. Ranks need a value of every aligner on every dataset, so there is a
   * ranking for each set of datasets that some aligner finished or failed on, the widest first.
   */
  public static List<Ranking> of(Summary summary) {
    Optional<Quantity> metric = summary.leadMetric();
    if (metric.isEmpty()) {
      return List.of();
    }
    Map<String, Map<String, Double>> merits = new LinkedHashMap<>();
    Map<String, List<Setting>> graphs = summary.settingsByGraph();
    summary
        .aligners()
        .forEach(aligner -> merits.put(aligner, merits(summary, graphs, aligner, metric.get())));
    // A dataset that no aligner finished with a value tells nothing about them.
    Set<String> telling =
        merits.values().stream()
            .flatMap(own -> Maps.filterValues(own, merit -> merit > FAILED).keySet().stream())
            .collect(Collectors.toSet());
    return merits.values().stream()
        .map(own -> own.keySet().stream().filter(telling::contains).toList())
        .distinct()
        .filter(finished -> finished.size() > 1)
        .sorted(Comparator.comparingInt(finished -> -finished.size()))
        .flatMap(finished -> on(finished, merits).stream())
        .limit(MOST_RANKINGS)
        .toList();
  }

  /**
   * A graph counts once, by the mean over its settings and seeds, since those are not independent.
   */
  private static Map<String, Double> merits(
      Summary summary, Map<String, List<Setting>> graphs, String aligner, Quantity metric) {
    Map<String, Double> merits = new LinkedHashMap<>();
    for (Map.Entry<String, List<Setting>> graph : graphs.entrySet()) {
      String dataset = graph.getKey();
      List<Setting> settings = graph.getValue();
      if (settings.stream().anyMatch(setting -> summary.failedOn(setting.dataset(), aligner))) {
        merits.put(dataset, FAILED);
        continue;
      }
      Estimate.of(
              settings.stream()
                  .flatMap(
                      setting ->
                          summary.completeEstimate(List.of(setting), aligner, metric).stream())
                  .mapToDouble(Estimate::mean))
          .filter(mean -> mean.count() == settings.size())
          .ifPresent(mean -> merits.put(dataset, metric.merit(mean.mean())));
    }
    return merits;
  }

  private static Optional<Ranking> on(
      List<String> datasets, Map<String, Map<String, Double>> merits) {
    Map<String, Map<String, Double>> whole = new LinkedHashMap<>(merits);
    whole.values().removeIf(own -> !own.keySet().containsAll(datasets));
    double[][] table =
        datasets.stream()
            .map(
                dataset ->
                    whole.values().stream()
                        .mapToDouble(own -> Objects.requireNonNull(own.get(dataset)))
                        .toArray())
            .toArray(double[][]::new);
    return whole.size() < 2
        ? Optional.empty()
        : Optional.of(new Ranking(datasets, List.copyOf(whole.keySet()), table));
  }

  private static double[] ranks(double[] merits) {
    // Adding 0.0 turns -0.0 into 0.0, so that the two tie.
    return new NaturalRanking(TiesStrategy.AVERAGE)
        .rank(Arrays.stream(merits).map(merit -> Math.rint(-merit * TIE_SCALE) + 0.0).toArray());
  }

  private static Place place(String name, int aligner, double[][] ranks) {
    return new Place(
        name,
        Stream.of(ranks).mapToDouble(row -> row[aligner]).average().orElseThrow(),
        (int) Stream.of(ranks).filter(row -> row[aligner] == StatUtils.min(row)).count());
  }

  /** Dividing by the ranks' own variance corrects for ties. */
  private static double friedman(List<Place> places, double[][] ranks) {
    double middle = (places.size() + 1) / 2.0;
    double between =
        places.stream()
            .mapToDouble(place -> Math.pow(ranks.length * (place.meanRank() - middle), 2))
            .sum();
    double total =
        Stream.of(ranks)
            .flatMapToDouble(Arrays::stream)
            .map(rank -> Math.pow(rank - middle, 2))
            .sum();
    return total == 0 ? 0 : (places.size() - 1) * between / total;
  }

  private static double[][] holm(List<Place> places, int datasets) {
    record Test(int better, int worse, double p) {}
    int count = places.size();
    double error = Math.sqrt(count * (count + 1.0) / (6 * datasets));
    List<Test> tests = new ArrayList<>();
    for (int worse = 0; worse < count; worse++) {
      for (int better = 0; better < worse; better++) {
        double z = (places.get(worse).meanRank() - places.get(better).meanRank()) / error;
        tests.add(new Test(better, worse, Erf.erfc(z / Math.sqrt(2))));
      }
    }
    tests.sort(Comparator.comparingDouble(Test::p));
    double[][] adjusted = new double[count][count];
    double highest = 0;
    for (int step = 0; step < tests.size(); step++) {
      Test test = tests.get(step);
      highest = Math.max(highest, Math.min(1, (tests.size() - step) * test.p()));
      adjusted[test.better()][test.worse()] = highest;
    }
    return adjusted;
  }

  public List<String> datasets() {
    return datasets;
  }

  /** Returns the aligners, the best first. */
  public List<Place> places() {
    return places;
  }

  public double chiSquared() {
    return chiSquared;
  }

  /** Returns the p-value of Friedman's test that all the aligners are alike. */
  public double friedmanP() {
    return Gamma.regularizedGammaQ((places.size() - 1) / 2.0, chiSquared / 2);
  }

  /** Returns the corrected p-value for the difference between a place and a later one. */
  public double adjustedP(int better, int worse) {
    return adjusted[better][worse];
  }

  /**
   * Returns the longest groups. No two aligners differ unless Friedman's test finds that some do.
   */
  public List<Group> groups() {
    boolean someDiffer = friedmanP() < ALPHA;
    List<Group> groups = new ArrayList<>();
    int reached = 0;
    for (int first = 0; first < places.size(); first++) {
      int last = first;
      while (last + 1 < places.size() && (!someDiffer || adjustedP(first, last + 1) >= ALPHA)) {
        last++;
      }
      if (last > Math.max(first, reached)) {
        groups.add(new Group(first, last));
        reached = last;
      }
    }
    return groups;
  }

  /** Says what Friedman's test found. */
  public String verdict() {
    return String.format(
        Locale.ROOT,
        "Friedman's test: chi-squared %.2f, p %s%s.",
        chiSquared,
        friedmanP() < 0.001 ? "" : "= ",
        spell(friedmanP()));
  }

  public static String spell(double p) {
    return p < 0.001 ? "< 0.001" : String.format(Locale.ROOT, "%.3f", p);
  }
}
