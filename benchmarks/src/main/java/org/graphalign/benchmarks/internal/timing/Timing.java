package org.graphalign.benchmarks.internal.timing;

import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.OptionalLong;
import java.util.SplittableRandom;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.GraphPair;
import org.graphalign.api.InputException;
import org.graphalign.api.NoiseModel;
import org.graphalign.api.Outcome;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.api.ProblemSize;
import org.graphalign.api.internal.Screen;
import org.graphalign.api.internal.TargetShuffle;
import org.graphalign.evaluation.internal.memory.ResidentMemory;
import org.graphalign.formats.internal.catalogue.Catalogue;
import org.graphalign.formats.internal.graph.GraphFiles;
import org.graphalign.formats.internal.io.ReadOptions;

/** One aligner on one graph: a row for each noise level. Making one checks all that it needs. */
final class Timing {
  private static final String COLUMNS = "%-24s %-12s %5s %8s %8s %8s %8s %8s %8s %11s";
  static final String HEADER =
      COLUMNS.formatted(
          "aligner",
          "graph",
          "noise",
          "median s",
          "least s",
          "most s",
          "accuracy",
          "peak MB",
          "added MB",
          "estimate MB");

  private static final int WARM_UP_NODES = 600;
  private static final int WARM_UP_DEGREE = 10;
  private static final double MEGABYTE = 1e6;

  private final String alignerId;
  private final String graphName;
  private final TimingOptions options;
  private final Plugins plugins;
  private final Path file;
  private final List<Double> levels;
  private final NoiseModel noise;
  private final Aligner aligner;

  Timing(String alignerId, String graphName, TimingOptions options, Plugins plugins) {
    this.alignerId = alignerId;
    this.graphName = graphName;
    this.options = options;
    this.plugins = plugins;
    file = find(options.dataDir, graphName);
    levels = options.checkedLevels();
    noise = plugins.create(PluginKind.NOISE_MODEL, options.noiseModel);
    Aligner first = plugins.create(PluginKind.ALIGNER, alignerId, options.parameters);
    aligner =
        options.refiner == null
            ? Screen.aligner(first)
            : Screen.refined(
                first,
                plugins.create(PluginKind.REFINER, options.refiner, options.refinerParameters));
  }

  private static Path find(Path folder, String name) {
    Path file = folder.resolve(name);
    return Files.isRegularFile(file)
        ? file
        : Catalogue.standard(folder, true, message -> {})
            .find(name)
            .orElseThrow(
                () ->
                    new InputException(
                        folder
                            + " has no graph '"
                            + name
                            + "'. Name the folder that does with --data-dir."));
  }

  void run(PrintStream out) {
    Graph graph = GraphFiles.read(file, ReadOptions.DETECT).graph();
    Context context = Context.builder().seed(options.seed).threads(options.threads).build();
    GraphPair small = pair(warmUpGraph(context.random()), 0.05, context);
    aligner.align(
        AlignmentProblem.of(small.source(), small.target()),
        context.toBuilder().onNotice(System.err::println).build());
    for (int k = 0; k < levels.size(); k++) {
      measure(graph, levels.get(k), k == 0 && !options.inProcess, context, out);
    }
  }

  private void measure(
      Graph graph, double level, boolean isFirst, Context context, PrintStream out) {
    double[] seconds = new double[options.trials];
    double accuracy = 0;
    OptionalLong added = OptionalLong.empty();
    Stages stages = new Stages();
    for (int trial = 0; trial < options.trials; trial++) {
      Context own = context.derive(graphName + " " + level + " " + trial);
      GraphPair pair = pair(graph, level, own);
      AlignmentProblem problem = AlignmentProblem.of(pair.source(), pair.target());
      System.gc();
      long before = ResidentMemory.of(ProcessHandle.current());
      long start = System.nanoTime();
      Alignment alignment = aligner.align(problem, own.toBuilder().onProgress(stages).build());
      seconds[trial] = (System.nanoTime() - start) / 1e9;
      stages.stop();
      // A later run would reuse the first one's pages.
      if (trial == 0 && isFirst) {
        added = ResidentMemory.peak().stream().map(peak -> peak - before).findFirst();
      }
      accuracy +=
          plugins
              .create(PluginKind.METRIC, "accuracy")
              .measure(Outcome.of(problem, alignment).withTruth(pair.truth()))
              .orElse(Double.NaN);
    }
    Arrays.sort(seconds);
    int last = seconds.length - 1;
    out.println(
        COLUMNS.formatted(
            alignerId + (options.refiner == null ? "" : "+" + options.refiner),
            graphName,
            level,
            rounded((seconds[last / 2] + seconds[(last + 1) / 2]) / 2),
            rounded(seconds[0]),
            rounded(seconds[last]),
            rounded(accuracy / options.trials),
            megabytes(ResidentMemory.peak()),
            megabytes(added),
            estimate(graph)));
    if (options.stages) {
      stages
          .seconds()
          .forEach(
              (stage, sum) -> out.println("    " + rounded(sum / options.trials) + " s  " + stage));
    }
  }

  private GraphPair pair(Graph graph, double level, Context context) {
    GraphPair pair = noise.apply(graph, level, context.derive("noise"));
    return new TargetShuffle(pair.target().nodeCount(), context.derive("shuffle").seed())
        .apply(pair);
  }

  private String estimate(Graph graph) {
    return plugins
        .provider(PluginKind.ALIGNER, alignerId)
        .estimateMemory(
            ProblemSize.of(AlignmentProblem.of(graph, graph)),
            plugins.parameters(PluginKind.ALIGNER, alignerId, options.parameters))
        .map(bytes -> megabytes(OptionalLong.of(bytes.totalBytes())))
        .orElse("-");
  }

  private static String megabytes(OptionalLong bytes) {
    return bytes.isEmpty() ? "-" : Long.toString(Math.round((double) bytes.getAsLong() / MEGABYTE));
  }

  private static Graph warmUpGraph(SplittableRandom random) {
    Graph.Builder graph = Graph.builder(WARM_UP_NODES);
    for (int edge = 0; edge < WARM_UP_NODES * WARM_UP_DEGREE / 2; edge++) {
      int node = edge % WARM_UP_NODES;
      graph.addEdge(node, random.nextInt(node + 1));
    }
    return graph.build();
  }

  private static String rounded(double value) {
    return String.format(Locale.ROOT, "%.3f", value);
  }
}
