package org.graphalign.evaluation.internal.config;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.graphalign.api.PluginKind;
import org.graphalign.api.Plugins;
import org.graphalign.formats.internal.graph.GraphFiles;
import org.graphalign.store.internal.Expectation;
import org.graphalign.store.internal.PlannedRun;

/** Reads a config, and checks all of it but the content of the files that it names. */
public final class ConfigReader {
  private static final long MOST_RUNS = 1_000_000;

  private final Plugins plugins;
  private final Mistakes mistakes = new Mistakes();
  private final Set<String> noiseLabels = new HashSet<>();

  private ConfigReader(Plugins plugins) {
    this.plugins = plugins;
  }

  /**
   * Reads a config.
   *
   * @throws InputException with a line for each mistake
   */
  public static Experiment read(Path file, Plugins plugins) {
    return read(file, file, List.of(), plugins);
  }

  /**
   * Reads a copy of a config as if it lay where the original does. A file that is not there is
   * looked for in the data folders.
   */
  public static Experiment read(Path copy, Path original, List<Path> dataFolders, Plugins plugins) {
    String text = YamlFile.text(copy);
    return new ConfigReader(plugins)
        .experiment(original.toAbsolutePath(), dataFolders, text, YamlFile.parse(copy, text));
  }

  private Experiment experiment(Path file, List<Path> dataFolders, String text, Value root) {
    Fields fields =
        mistakes.attempt(() -> new Fields(root, Keys.EXPERIMENT)).orElseGet(() -> new Fields(root));
    if (fields.find(Keys.DATASETS).isEmpty() || fields.find(Keys.ALIGNERS).isEmpty()) {
      mistakes.requireNone();
    }
    Optional<String> name =
        mistakes.attempt(() -> fields.find(Keys.NAME).map(Value::name).orElse(stem(file)));
    Optional<Long> seed =
        mistakes.attempt(
            () -> fields.find(Keys.SEED).map(ConfigReader::seed).orElse(Keys.DEFAULT_SEED));
    Optional<Integer> trials = mistakes.attempt(() -> fields.get(Keys.TRIALS));
    Path directory = Objects.requireNonNull(file.getParent());
    DatasetReader datasetReader = new DatasetReader(plugins, directory, dataFolders);
    List<Dataset> datasets = mistakes.each(fields.get(Keys.DATASETS), datasetReader::read);
    Names datasetNames = names("dataset", datasets.stream().map(Dataset::name));
    List<Noise> noise =
        fields
            .find(Keys.NOISE)
            .map(list -> mistakes.each(list, this::noise))
            .orElse(
                List.of(
                    new Noise(
                        Keys.DEFAULT_MODEL,
                        new Choice(Keys.DEFAULT_MODEL, Map.of()),
                        List.of(0.0))));
    List<Contender> contenders =
        new MethodReader(plugins, datasetNames, directory)
            .read(fields.get(Keys.ALIGNERS), mistakes);
    Map<String, Choice> metrics =
        fields
            .find(Keys.METRICS)
            .map(list -> MetricReader.read(list, plugins, mistakes))
            .orElseGet(Keys::defaultMetrics);
    Optional<Duration> timeout =
        mistakes.attempt(
            () ->
                duration(fields, Keys.TIMEOUT)
                    .orElse(Durations.parse(Keys.TIMEOUT.name(), Keys.DEFAULT_TIMEOUT)));
    boolean skipsTooLarge = skips(fields, Keys.TOO_LARGE, mistakes);
    boolean skipsTooSlow = skips(fields, Keys.TOO_SLOW, mistakes);
    ExpectationReader expectation =
        new ExpectationReader(
            datasetNames,
            names("aligner", contenders.stream().map(Contender::label)),
            names(
                "metric", Stream.concat(metrics.keySet().stream(), Keys.DEFAULT_METRICS.stream())),
            names("noise model", noise.stream().map(Noise::label)));
    List<Expectation> expectations =
        fields
            .find(Keys.EXPECT)
            .filter(list -> !list.isEmptyList())
            .map(list -> mistakes.each(list, expectation::read))
            .orElse(List.of());
    Optional<SlurmSettings> slurm =
        mistakes.attempt(
            () -> fields.find(Keys.SLURM).map(SlurmReader::read).orElseGet(SlurmReader::defaults));
    mistakes.requireNone();
    Experiment experiment =
        new Experiment(
            file,
            text,
            name.orElseThrow(),
            seed.orElseThrow(),
            trials.orElseThrow(),
            datasetReader.ownTrials(),
            datasets,
            noise,
            contenders,
            metrics,
            timeout.orElseThrow(),
            skipsTooLarge,
            skipsTooSlow,
            expectations,
            slurm.orElseThrow());
    requireBounded(root, experiment);
    return experiment;
  }

  private static boolean skips(Fields fields, Key key, Mistakes mistakes) {
    Names words = new Names("choice", Keys.FAIL_OR_SKIP, true);
    return fields
        .find(key)
        .flatMap(word -> mistakes.attempt(() -> words.check(word)))
        .equals(Optional.of(Keys.SKIP));
  }

  private Names names(String noun, Stream<String> read) {
    return new Names(noun, read.distinct().toList(), mistakes.isEmpty());
  }

  /** Returns a file's name without its extensions. */
  static String stem(Path file) {
    return GraphFiles.stem(String.valueOf(file.getFileName()));
  }

  private static long seed(Value value) {
    try {
      return Long.parseLong(value.text());
    } catch (NumberFormatException notWhole) {
      throw value.error(
          "'seed' must be a whole number of up to 18 digits, not '" + value.text() + "'.");
    }
  }

  private List<Noise> noise(Value entry) {
    if (!entry.isMap()) {
      throw entry.error(
          "'noise' takes a model and its levels, as in {model: remove, levels: [0.05, 0.1]}.");
    }
    Fields fields = new Fields(entry, Keys.NOISE_ENTRY);
    List<Double> levels = fields.get(Keys.LEVELS).numbers(Keys.LEVEL);
    if (Set.copyOf(levels).size() < levels.size()) {
      throw fields.get(Keys.LEVELS).error("'levels' holds a level twice. Keep one.");
    }
    List<Noise> noise = new ArrayList<>();
    for (Value model : fields.find(Keys.MODEL).orElse(entry.withText(Keys.DEFAULT_MODEL)).items()) {
      for (Grid.Point point :
          Grid.ofPlugin(
              plugins,
              PluginKind.NOISE_MODEL,
              model,
              fields.find(Keys.MODEL_PARAMS).stream().toList())) {
        String label =
            Grid.name(
                fields.find(Keys.LABEL).map(Value::name).orElse(model.text()), point.varied());
        if (label.equals(PlannedRun.NO_NOISE) || !noiseLabels.add(label)) {
          throw model.error(
              "the name '"
                  + label
                  + "' is taken by other noise. Join their levels, or give this another 'label'.");
        }
        noise.add(new Noise(label, point.choice(), levels));
      }
    }
    return noise;
  }

  private static Optional<Duration> duration(Fields fields, Key key) {
    return fields.find(key).map(value -> value.parse(text -> Durations.parse(key.name(), text)));
  }

  private static void requireBounded(Value root, Experiment experiment) {
    long levels = experiment.noise().stream().mapToLong(noise -> noise.levels().size()).sum();
    double pairs =
        experiment.datasets().stream()
            .mapToDouble(dataset -> (dataset.isReal() ? 1.0 : levels) * experiment.trials(dataset))
            .sum();
    long methods =
        experiment.contenders().stream().mapToLong(contender -> contender.grid().size()).sum();
    if (pairs * methods > MOST_RUNS) {
      throw root.error(
          "the config asks for more than "
              + MOST_RUNS
              + " runs. Ask for fewer trials, or shorten its grids.");
    }
  }
}
