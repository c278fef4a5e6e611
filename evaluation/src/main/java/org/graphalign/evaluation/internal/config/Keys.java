package org.graphalign.evaluation.internal.config;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graphalign.api.Descriptor;
import org.graphalign.api.Parameter;
import org.graphalign.api.PluginKind;
import org.graphalign.evaluation.internal.config.Form.Either;
import org.graphalign.evaluation.internal.config.Form.OneOrMore;
import org.graphalign.evaluation.internal.config.Form.Params;
import org.graphalign.evaluation.internal.config.Form.PluginId;
import org.graphalign.evaluation.internal.config.Form.Section;
import org.graphalign.evaluation.internal.config.Form.Text;
import org.graphalign.evaluation.internal.config.Form.Words;
import org.graphalign.evaluation.internal.generate.NodeAttributes;
import org.graphalign.evaluation.internal.noise.Giveaway;
import org.graphalign.formats.internal.io.Option;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.pairs.internal.PairSpec;
import org.graphalign.pairs.internal.SetSpec;
import org.graphalign.store.internal.Expectation;

/** Every key of a config. The checks and the JSON Schema both come from these declarations. */
public final class Keys {
  // Datasets.
  public static final Key FILE =
      Key.text("file", "A graph's file, relative to the config.").required();
  static final Key SOURCE = declared("source").required();
  static final Key TARGET = declared("target").required();
  static final Key COMBINED = declared("combined").required();
  static final Key TRUTH = declared("truth");
  static final Key PRIOR = declared("prior");
  static final Key KNOWN = declared("known");
  static final Key SOURCE_ANNOTATIONS = declared("source-annotations");
  static final Key NODE_TYPE = declared("node-type");
  static final String SAME_NAMES = PairSpec.SAME_NAMES;
  static final Parameter<Double> KNOWN_SHARE =
      Parameter.real(
              "known", 0, "The share of the truth that aligners are told. A list is an axis.")
          .atLeast(0)
          .atMost(1);
  static final String PUBLISHED = "published";
  private static final Key CATALOGUE_KNOWN =
      new Key(
          KNOWN_SHARE.name(),
          new OneOrMore(
              new Either(List.of(new Form.Typed(KNOWN_SHARE), new Words(List.of(PUBLISHED))))),
          KNOWN_SHARE.help() + " A real pair may also have its authors' split, 'published'.");

  static final Key DATASET_NAME = Key.text("name", "The dataset's name in the results.");
  static final Parameter<Integer> TRIALS =
      Parameter.integer("trials", 1, "The pairs drawn for each dataset and noise level.")
          .atLeast(1)
          .atMost(100_000);
  static final Key GENERATOR =
      new Key("generator", new PluginId(PluginKind.GENERATOR), "A random graph model.").required();
  static final List<Parameter<?>> ATTRIBUTE_PARAMETERS = NodeAttributes.descriptor().parameters();
  static final Section ATTRIBUTE_SETTINGS =
      new Section("'attributes'", ATTRIBUTE_PARAMETERS.stream().map(Key::grid).toList());
  static final Key ATTRIBUTES =
      new Key("attributes", ATTRIBUTE_SETTINGS, "Node attributes to generate, and their noise.");
  static final Key KEEP =
      new Key(
          "keep",
          new OneOrMore(new Words(Giveaway.WORDS)),
          "What the file's noisy copies keep of it, without noise; nothing by default.");
  static final List<String> FILES =
      Stream.concat(
              Stream.of(FILE.name()),
              PairSpec.OPTIONS.stream()
                  .filter(option -> option.is(Option.Trait.FILE))
                  .map(Option::name))
          .toList();
  private static final List<Key> READING =
      Stream.concat(ReadOptions.OPTIONS.stream().map(Keys::of), Stream.of(NODE_TYPE)).toList();
  private static final List<Key> PAIR =
      PairSpec.OPTIONS.stream()
          .filter(option -> !List.of("source", "target", "combined").contains(option.name()))
          .map(Keys::of)
          .toList();
  static final Parameter<Integer> COPIES =
      Parameter.integer(
              "copies",
              2,
              "Make a set of so many copies, each of which suffers the noise by itself.")
          .atLeast(2)
          .atMost(1000)
          .required();
  static final Key GRAPHS =
      new Key("graphs", new OneOrMore(new Text()), "The files of a set of graphs.").required();
  private static final List<Key> ONE_GRAPH =
      List.of(ATTRIBUTES, Key.grid(KNOWN_SHARE), of(PairSpec.PARTIAL), Key.of(COPIES));
  static final Section SET_DATASET =
      section(
          "a set of graphs",
          List.of(DATASET_NAME, GRAPHS),
          SetSpec.OPTIONS.stream().map(Keys::of).toList(),
          List.of());
  static final Section NAMED_DATASET =
      section(
          "a dataset from the catalogue",
          List.of(DATASET_NAME.required(), KEEP),
          ONE_GRAPH.stream()
              .map(key -> key.name().equals(KNOWN.name()) ? CATALOGUE_KNOWN : key)
              .toList(),
          READING);
  static final Section FILE_DATASET =
      section("a dataset of one file", List.of(DATASET_NAME, FILE, KEEP), ONE_GRAPH, READING);
  static final Section PAIR_DATASET =
      section("a real pair", List.of(DATASET_NAME, SOURCE, TARGET), PAIR, List.of());
  static final Section COMBINED_DATASET =
      section("a combined pair", List.of(DATASET_NAME, COMBINED), PAIR, List.of());

  // Noise.
  public static final String DEFAULT_MODEL = "remove";

  static final Key MODEL =
      new Key(
          "model",
          new OneOrMore(new PluginId(PluginKind.NOISE_MODEL)),
          "The noise model; " + DEFAULT_MODEL + " by default.");
  static final Parameter<Double> LEVEL =
      Parameter.real("levels", 0, "The levels of noise: 0.05 is 5%.")
          .atLeast(0)
          .atMost(1)
          .required();
  static final Key LEVELS = Key.grid(LEVEL).required();
  static final Key LABEL = Key.text("label", "The name in the results; the id by default.");
  static final Key MODEL_PARAMS = params(PluginKind.NOISE_MODEL, MODEL);
  static final Section NOISE_ENTRY =
      new Section("'noise'", List.of(MODEL, LEVELS, LABEL, MODEL_PARAMS));

  // Aligners.
  static final Key REFINER_ID =
      new Key("id", new PluginId(PluginKind.REFINER), "The refiner.").required();
  static final Key REFINER_PARAMS = params(PluginKind.REFINER, REFINER_ID);
  static final Section REFINER_ENTRY = new Section("'refine'", List.of(REFINER_ID, REFINER_PARAMS));
  static final Key REFINE =
      new Key(
          "refine",
          new Either(List.of(REFINER_ID.form(), REFINER_ENTRY)),
          "A refiner to run on the aligner's answer.");
  static final Key ALIGNER_ID =
      new Key(
              "id",
              new Either(
                  List.of(new PluginId(PluginKind.ALIGNER), new PluginId(PluginKind.SET_ALIGNER))),
              "The aligner, or set aligner.")
          .required();
  static final Key ALIGNER_PARAMS = params(PluginKind.ALIGNER, ALIGNER_ID);
  static final Parameter<Boolean> TUNE =
      Parameter.flag(
          "tune", false, "Show one row, at the grid's best point on pairs that are not reported.");
  static final Key PER_DATASET =
      new Key(
          "per-dataset",
          new Form.ByName(),
          "Parameters that replace those of 'params', by a dataset's name.");
  static final Key ONLY =
      new Key("only", new OneOrMore(new Text()), "The datasets to run on; all by default.");
  static final Key EXCEPT =
      new Key("except", new OneOrMore(new Text()), "The datasets not to run on.");
  static final List<String> NEED_WORDS =
      Stream.of(Contender.Need.values()).map(Contender.Need::word).toList();
  static final Key NEEDS =
      new Key(
          "needs",
          new OneOrMore(new Words(NEED_WORDS)),
          "What a dataset must have, or else the aligner does not apply.");
  static final Key WATCH =
      new Key(
          "watch",
          new OneOrMore(new Text()),
          "The files and folders on which an outside program's results depend, in place of the default set.");
  static final Section ALIGNER_ENTRY =
      new Section(
          "an aligner",
          List.of(
              ALIGNER_ID,
              LABEL,
              ALIGNER_PARAMS,
              REFINE,
              Key.of(TUNE),
              PER_DATASET,
              ONLY,
              EXCEPT,
              NEEDS,
              WATCH));

  // Metrics.
  static final Key METRIC_ID =
      new Key("id", new PluginId(PluginKind.METRIC), "The metric.").required();
  static final Key METRIC_PARAMS = params(PluginKind.METRIC, METRIC_ID);
  static final Section METRIC_ENTRY =
      new Section("a metric", List.of(METRIC_ID, LABEL, METRIC_PARAMS));

  // Expected scores.
  /** The metric by which a grid is tuned, and which an expected score has by default. */
  public static final String ACCURACY = "accuracy";

  static final Key EXPECTED_DATASET = Key.text("dataset", "The dataset's name.").required();
  static final Key EXPECTED_ALIGNER = Key.text("aligner", "The aligner's label.").required();
  static final Key EXPECTED_METRIC =
      Key.text("metric", "The metric's id or label; accuracy by default.");
  static final Parameter<Double> VALUE =
      Parameter.real("value", 0, "The mean that the runs should have.").required();
  static final Parameter<Double> WITHIN =
      Parameter.real("within", 0.02, "How far the mean may lie from the value, on either side.")
          .atLeast(0);
  static final Key EXPECTED_MODEL =
      Key.text("model", "Count only the runs under this noise model.");
  static final Parameter<Double> EXPECTED_LEVEL =
      Parameter.real("noise", 0, "Count only the runs at this level.")
          .atLeast(0)
          .atMost(1)
          .required();
  static final Parameter<Double> EXPECTED_KNOWN =
      Parameter.real("known", 0, "Count only the runs with this share of known pairs.")
          .atLeast(0)
          .atMost(1)
          .required();
  static final Section EXPECTATION =
      new Section(
          "an expected score",
          List.of(
              EXPECTED_DATASET,
              EXPECTED_ALIGNER,
              EXPECTED_METRIC,
              Key.of(VALUE).required(),
              Key.of(WITHIN),
              EXPECTED_MODEL,
              Key.of(EXPECTED_LEVEL),
              Key.of(EXPECTED_KNOWN)));

  // Slurm.
  static final Parameter<Integer> SHARDS =
      Parameter.integer("shards", 4, "The jobs in the array.").atLeast(1).atMost(100_000);
  static final Parameter<Integer> CPUS =
      Parameter.integer("cpus", 1, "The CPUs of each job, which are its threads.")
          .atLeast(1)
          .atMost(4096);
  static final Parameter<Integer> MAX_RUNNING =
      Parameter.integer("max-running", 0, "The most shards that run at once; 0 for no limit.")
          .atLeast(0);
  static final Key PARTITION = Key.text("partition", "The partition to submit to.");
  static final Key TIME =
      Key.text("time", "The time limit of each job, such as 12h, or in any of Slurm's forms.");
  static final Key MEMORY = Key.text("memory", "The memory of each job, such as 16g.");
  static final Key OPTIONS =
      new Key(
          "options",
          new OneOrMore(new Text()),
          "Further options of sbatch, such as --account=lab.");
  static final Section SLURM_SETTINGS =
      new Section(
          "'slurm'",
          List.of(
              Key.of(SHARDS), Key.of(MAX_RUNNING), PARTITION, TIME, MEMORY, Key.of(CPUS), OPTIONS));

  // The top level.
  /** The metrics of a config that names none. */
  public static final List<String> DEFAULT_METRICS = List.of(ACCURACY, "mnc", "ec", "ics", "s3");

  static final List<String> ALWAYS_MEASURED = List.of("seconds", "peak_memory_mb");
  static final String DEFAULT_TIMEOUT = "1h";
  static final long DEFAULT_SEED = 0;
  static final Key NAME = Key.text("name", "The experiment's name; the file's by default.");
  static final Key SEED =
      Key.text(
          "seed",
          "The whole number from which all randomness follows; " + DEFAULT_SEED + " by default.");
  static final Key DATASETS =
      new Key("datasets", new OneOrMore(datasetForms()), "The graphs and real pairs.").required();
  static final Key NOISE =
      new Key(
          "noise",
          new OneOrMore(NOISE_ENTRY),
          "How a graph becomes a pair; without it, no noise is added.");
  static final Key ALIGNERS =
      new Key(
              "aligners",
              new OneOrMore(new Either(List.of(ALIGNER_ID.form(), ALIGNER_ENTRY))),
              "The methods to compare.")
          .required();
  static final Key METRICS =
      new Key(
          "metrics",
          new OneOrMore(
              new Either(List.of(METRIC_ID.form(), new Words(ALWAYS_MEASURED), METRIC_ENTRY))),
          "What to measure; by default " + String.join(", ", DEFAULT_METRICS) + ".");
  static final Key TIMEOUT =
      Key.text(
          "timeout",
          "The time that one run may take, such as 90s or 10m; "
              + DEFAULT_TIMEOUT
              + " by default.");
  static final Key SLURM = new Key("slurm", SLURM_SETTINGS, "How --slurm submits the experiment.");
  static final String SKIP = "skip";
  static final List<String> FAIL_OR_SKIP = List.of("fail", SKIP);
  static final Key TOO_LARGE =
      new Key(
          "too-large",
          new Words(FAIL_OR_SKIP),
          "What becomes of a run whose estimate is over the memory limit; fail by default.");
  static final Key TOO_SLOW =
      new Key(
          "too-slow",
          new Words(FAIL_OR_SKIP),
          "With skip, a run that overruns is no failure, and its further trials are not started.");
  static final Key EXPECT =
      new Key(
          Expectation.KEY, new OneOrMore(EXPECTATION), "Scores that the runs must come close to.");
  static final Section EXPERIMENT =
      new Section(
          "a config",
          List.of(
              NAME,
              SEED,
              Key.of(TRIALS),
              DATASETS,
              NOISE,
              ALIGNERS,
              METRICS,
              TIMEOUT,
              TOO_LARGE,
              TOO_SLOW,
              EXPECT,
              SLURM));

  private Keys() {}

  /** Returns the default metrics by the names of their columns. */
  public static Map<String, Choice> defaultMetrics() {
    Map<String, Choice> metrics = new LinkedHashMap<>();
    DEFAULT_METRICS.forEach(id -> metrics.put(id, new Choice(id, Map.of())));
    return metrics;
  }

  /** Returns the keys of a generated dataset, among which are the generator's parameters. */
  static Section generatedDataset(Descriptor generator, List<Key> parameters) {
    String id = generator.id();
    Key choice =
        new Key(GENERATOR.name(), new Words(List.of(id)), generator.description()).required();
    return section("a dataset from " + id, List.of(DATASET_NAME, choice), parameters, ONE_GRAPH);
  }

  /** Returns the keys of every kind of dataset, but for the generators' parameters. */
  static List<String> datasetKeys() {
    return Stream.concat(
            Stream.of(NAMED_DATASET, FILE_DATASET, PAIR_DATASET, COMBINED_DATASET, SET_DATASET)
                .flatMap(section -> section.keys().stream()),
            Stream.of(GENERATOR))
        .map(Key::name)
        .distinct()
        .toList();
  }

  private static Key declared(String name) {
    return PairSpec.OPTIONS.stream()
        .filter(option -> option.name().equals(name))
        .map(Keys::of)
        .findFirst()
        .orElseThrow();
  }

  /** A list stands for a flag's commas. Of known shares it is an axis. */
  private static Key of(Option option) {
    boolean single = option.is(Option.Trait.FILE) && !option.name().equals("known");
    return new Key(option.name(), single ? new Text() : new OneOrMore(new Text()), option.help());
  }

  private static Form datasetForms() {
    return new Either(
        List.of(
            new Text(),
            NAMED_DATASET,
            FILE_DATASET,
            PAIR_DATASET,
            COMBINED_DATASET,
            SET_DATASET,
            new Form.Generated()));
  }

  private static Key params(PluginKind<?> kind, Key id) {
    return new Key(
        "params", new Params(kind, id.name()), "The " + kind + "'s parameters. A list is a grid.");
  }

  private static Section section(String what, List<Key> first, List<Key> second, List<Key> third) {
    return new Section(
        what,
        Stream.of(first, List.of(Key.of(TRIALS)), second, third).flatMap(List::stream).toList());
  }
}
