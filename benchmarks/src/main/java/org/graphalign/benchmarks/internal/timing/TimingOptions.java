package org.graphalign.benchmarks.internal.timing;

import com.beust.jcommander.DynamicParameter;
import com.beust.jcommander.Parameter;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.graphalign.api.InputException;
import org.jspecify.annotations.Nullable;

/** What to time. */
final class TimingOptions {
  @Parameter(names = "--aligners", description = "Aligner ids, with commas between them.")
  List<String> aligners = List.of("cone-align", "regal");

  @DynamicParameter(names = "--param", description = "KEY=VALUE for every aligner.")
  Map<String, String> parameters = new LinkedHashMap<>();

  @Parameter(names = "--refine", description = "A refiner to run after each aligner.")
  @Nullable String refiner;

  @DynamicParameter(names = "--refine-param", description = "KEY=VALUE for the refiner.")
  Map<String, String> refinerParameters = new LinkedHashMap<>();

  @Parameter(names = "--data-dir", description = "The folder that holds the graphs.")
  Path dataDir = Path.of(".");

  @Parameter(
      names = "--graphs",
      description = "File names in that folder, with or without their endings, or generators' ids.")
  List<String> graphs = List.of("arenas", "hamsterster", "ppi", "facebook");

  @DynamicParameter(names = "--graph-param", description = "KEY=VALUE for every generator.")
  Map<String, String> graphParameters = new LinkedHashMap<>();

  @Parameter(names = "--noise", description = "Noise levels from 0 to 1.")
  List<String> noise = List.of("0.05");

  @Parameter(names = "--noise-model", description = "The noise model's id.")
  String noiseModel = "remove";

  @Parameter(names = "--known", description = "The share of the true pairs that is known.")
  String known = "0";

  @Parameter(
      names = "--against",
      description = "Also time this built revision, or unpacked release, on the same pairs.")
  @Nullable String against;

  @Parameter(names = "--trials", description = "The pairs to time at each level.")
  int trials = 3;

  @Parameter(names = "--threads", description = "The thread budget.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Parameter(names = "--seed", description = "The seed of the pairs and the aligners.")
  long seed = 42;

  @Parameter(
      names = "--stages",
      description = "Also print the mean seconds of each stage that an aligner reports.")
  boolean stages;

  @Parameter(
      names = "--in-process",
      description =
          "Use this JVM for all rows, as a profiler needs. The peak memory then only grows.")
  boolean inProcess;

  @Parameter(
      names = {"--help", "-h"},
      help = true,
      description = "Print this help.")
  boolean help;

  /** Returns the noise levels, after checking all the numbers. */
  List<Double> checkedLevels() {
    if (trials < 1 || threads < 1) {
      throw new InputException("--trials and --threads must be at least 1.");
    }
    return noise.stream().map(level -> share("noise", level)).toList();
  }

  double checkedKnownShare() {
    return share("known", known);
  }

  private static double share(String option, String text) {
    return org.graphalign.api.Parameter.real(option, 0, "").atLeast(0).atMost(1).parse(text);
  }

  Stopwatch stopwatch(String aligner) {
    return new Stopwatch(aligner, parameters, refiner, refinerParameters, threads, trials);
  }
}
