package org.graphalign.benchmarks.internal.checks;

import com.beust.jcommander.JCommander;
import com.beust.jcommander.Parameter;
import com.beust.jcommander.ParameterException;
import com.google.common.math.Stats;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphAlign;
import org.graphalign.api.GraphPair;
import org.graphalign.api.InputException;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.benchmarks.internal.checks.Round.Gain;
import org.graphalign.evaluation.internal.noise.Giveaway;
import org.graphalign.formats.internal.graph.GraphFiles;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.pairs.internal.LoadedPair;
import org.graphalign.pairs.internal.PairFiles;
import org.graphalign.pairs.internal.PairSpec;
import org.graphalign.pairs.internal.catalogue.Catalogue;
import org.graphalign.view.internal.AlignmentView;

/** Compares the pairs that the page asks about with as many that are drawn at random. */
public final class MeasureChecks {
  @Parameter(names = "--dataset", required = true, description = "A real pair's or a graph's name.")
  private String dataset = "";

  @Parameter(names = "--data-dir", description = "The folder that holds it.")
  private Path dataDir = Path.of(".");

  @Parameter(names = "--noise", description = "The share of a graph's edges that its copy lacks.")
  private double noise = 0.25;

  @Parameter(names = "--known", description = "The share of a real pair's truth that is known.")
  private String known = "";

  @Parameter(names = "--answers", description = "How many questions are answered.")
  private int answers = 10;

  @Parameter(names = "--trials", description = "How many pairs or seeds to try.")
  private int trials = 10;

  @Parameter(names = "--seed", description = "The seed of the pairs and the aligner.")
  private long seed = 42;

  private MeasureChecks() {}

  public static void main(String[] args) {
    try {
      run(args, System.out);
    } catch (InputException | ParameterException mistake) {
      System.err.println("measure-checks: " + mistake.getMessage());
      System.exit(2);
    }
  }

  static void run(String[] args, PrintStream out) {
    MeasureChecks command = new MeasureChecks();
    JCommander.newBuilder().addObject(command).expandAtSign(false).build().parse(args);
    if (command.trials < 2 || command.answers < 1 || !(command.noise >= 0 && command.noise <= 1)) {
      throw new InputException(
          "Give at least 2 --trials and 1 of --answers, and a --noise from 0 to 1.");
    }
    command.print(out);
  }

  private void print(PrintStream out) {
    List<List<Gain>> all = new ArrayList<>();
    out.println("Each gain is of all pairs, and in brackets of those that were not asked about.");
    out.println("trial\tright at first\tranked\trandom\trandom doubtful");
    for (int trial = 0; trial < trials; trial++) {
      Context context =
          Context.builder()
              .seed(seed)
              .candidateCount(AlignmentView.CANDIDATES)
              .build()
              .derive(dataset + " " + trial);
      Round round = round(context);
      List<Gain> gains =
          List.of(
              round.gain(round.ranked(answers)),
              round.gain(round.anyPairs(answers, context.derive("any").random())),
              round.gain(round.doubtfulPairs(answers, context.derive("doubt").random())));
      all.add(gains);
      out.println(
          trial
              + "\t"
              + round.rightAtFirst()
              + cells(way -> gains.get(way).all() + " (" + gains.get(way).others() + ")"));
    }
    out.println("mean\t" + cells(way -> mean(all, gains -> gains.get(way))));
    out.println(
        "ranked's lead\t" + cells(way -> mean(all, gains -> gains.get(0).minus(gains.get(way)))));
  }

  /** Returns a cell for each of the three ways to ask. */
  private static String cells(IntFunction<String> cell) {
    return "\t" + cell.apply(0) + "\t" + cell.apply(1) + "\t" + cell.apply(2);
  }

  private Round round(Context context) {
    GraphAlign method = GraphAlign.using("cascade").withContext(context.derive("aligner"));
    Catalogue catalogue = Catalogue.standard(dataDir, false, System.err::println);
    if (catalogue.isPair(dataset)) {
      Map<String, String> keys = new HashMap<>(catalogue.fetchPair(dataset));
      if (!known.isEmpty()) {
        keys.put("known", known);
      }
      LoadedPair pair = PairFiles.load(PairSpec.parse(keys, Path.of("")));
      AlignmentProblem problem = pair.problem(context.derive("known").seed());
      Alignment blank = Alignment.of(problem, problem.knownPairs().toArray());
      return new Round(method, problem, pair.outcome(problem, blank).truth().orElseThrow());
    } else if (!known.isEmpty()) {
      throw new InputException("--known needs a real pair, and '" + dataset + "' is none.");
    }
    Graph graph = GraphFiles.read(catalogue.fetch(dataset), ReadOptions.DETECT).graph();
    GraphPair pair =
        Plugins.load()
            .create(PluginKind.NOISE_MODEL, "remove")
            .apply(
                Giveaway.keepOnly(List.of(), graph, Optional.empty()),
                noise,
                context.derive("noise"));
    // GraphAlign shuffles the target.
    return new Round(method, AlignmentProblem.of(pair.source(), pair.target()), pair.truth());
  }

  private static String mean(List<List<Gain>> trials, Function<List<Gain>, Gain> pick) {
    List<Gain> gains = trials.stream().map(pick).toList();
    return mean(gains.stream().mapToInt(Gain::all))
        + " ("
        + mean(gains.stream().mapToInt(Gain::others))
        + ")";
  }

  /** Returns the mean and its standard error. */
  private static String mean(IntStream values) {
    Stats stats = Stats.of(values);
    double error = stats.sampleStandardDeviation() / Math.sqrt((double) stats.count());
    return String.format(Locale.ROOT, "%.1f +- %.1f", stats.mean(), error);
  }
}
