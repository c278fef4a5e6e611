package org.graphalign.benchmarks.internal.battery;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParameterException;
import java.io.PrintStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.api.InputException;

/** Runs the draws, and prints for each family how far the sure pairs can be trusted. */
public final class Battery {
  /** Each of these is left out in turn, to see that it does no harm. */
  static final List<Trait> EVIDENCE =
      List.of(Trait.LABELS, Trait.SIGNS, Trait.WEIGHTS, Trait.TYPES);

  @Parameter(names = "--aligner", description = "An aligner whose scores are probabilities.")
  private String aligner = "cascade";

  @Parameter(names = "--draws", description = "How many pairs to draw.")
  private int draws = 2000;

  @Parameter(names = "--most-nodes", description = "The size of the largest graphs, from 6 to 300.")
  private int mostNodes = 300;

  @Parameter(names = "--seed", description = "The seed of the pairs and the aligner.")
  private long seed = 42;

  private Map<Draw, Marks> marks = Map.of();

  private Battery() {}

  public static void main(String[] args) {
    try {
      run(args).print(System.out);
    } catch (InputException | ParameterException mistake) {
      System.err.println("battery: " + mistake.getMessage());
      System.exit(2);
    }
  }

  static Battery run(String... args) {
    Battery battery = new Battery();
    JCommander.newBuilder().addObject(battery).expandAtSign(false).build().parse(args);
    if (battery.draws < 1 || battery.mostNodes < 6) {
      throw new InputException("Give at least 1 of --draws, and 6 of --most-nodes.");
    }
    battery.marks =
        battery.mark(
            new SplittableRandom(battery.seed)
                .longs(battery.draws)
                .mapToObj(own -> Draw.of(own, battery.mostNodes)));
    return battery;
  }

  private Map<Draw, Marks> mark(Stream<Draw> all) {
    return all.toList().parallelStream()
        .collect(Collectors.toMap(draw -> draw, draw -> Marks.of(draw, aligner)));
  }

  SortedMap<String, Marks> byFamily(boolean related) {
    SortedMap<String, Marks> sums = new TreeMap<>();
    marks.forEach(
        (draw, own) ->
            draw.families().stream()
                .filter(family -> draw.related() == related)
                .forEach(family -> sums.merge(family, own, Marks::plus)));
    return sums;
  }

  /** Returns, by family, the mean accuracy that a trait adds to the related draws which have it. */
  Map<String, Double> gains(Trait trait) {
    List<Draw> having =
        marks.keySet().stream()
            .filter(draw -> draw.related() && draw.traits().contains(trait))
            .toList();
    Map<Draw, Marks> bare = mark(having.stream().map(draw -> draw.without(trait)));
    ToDoubleFunction<Draw> gain =
        draw ->
            Objects.requireNonNull(marks.get(draw)).accuracy()
                - Objects.requireNonNull(bare.get(draw.without(trait))).accuracy();
    return having.stream()
        .flatMap(
            draw ->
                draw.families().stream().map(family -> Map.entry(family, gain.applyAsDouble(draw))))
        .collect(
            Collectors.groupingBy(
                Map.Entry::getKey, Collectors.averagingDouble(Map.Entry::getValue)));
  }

  private void print(PrintStream out) {
    Map<String, Marks> unrelated = byFamily(false);
    List<Map<String, Double>> gains = EVIDENCE.stream().map(this::gains).toList();
    out.println(
        "family             related  accuracy  sure  sure and right  unrelated   sure  gain of labels, signs, weights, types");
    byFamily(true)
        .forEach(
            (family, own) -> {
              Marks other = unrelated.getOrDefault(family, Marks.NONE);
              out.printf(
                  Locale.ROOT,
                  "%-18s %7d %9.3f %5.2f %15.3f %10d %6.3f",
                  family,
                  own.draws(),
                  own.accuracy(),
                  own.sureShare(),
                  own.surePrecision(),
                  other.draws(),
                  other.sureShare());
              gains.forEach(
                  gain ->
                      out.printf(Locale.ROOT, " %+7.3f", gain.getOrDefault(family, Double.NaN)));
              out.println();
            });
  }
}
