package org.graphalign.evaluation.internal.config;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.graphalign.api.Plugins;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.evaluation.internal.noise.Giveaway;
import org.graphalign.formats.internal.io.Bundle;
import org.graphalign.formats.internal.io.Encodings;
import org.graphalign.formats.internal.io.Option;
import org.graphalign.pairs.internal.PairSpec;
import org.graphalign.pairs.internal.SetSpec;
import org.jspecify.annotations.Nullable;

/** Reads the entries of {@code datasets}. */
final class DatasetReader {
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|\\.\\d+)([eE][-+]?\\d+)?%?");

  private final GeneratorReader generators;
  private final Path directory;
  private final List<Path> dataFolders;
  private final Set<String> names = new HashSet<>();
  private final Map<String, Integer> ownTrials = new TreeMap<>();

  DatasetReader(Plugins plugins, Path directory, List<Path> dataFolders) {
    generators = new GeneratorReader(plugins);
    this.dataFolders = dataFolders;
    this.directory = directory;
  }

  /** Returns the datasets that one entry stands for. */
  List<Dataset> read(Value entry) {
    if (entry.isMap()) {
      requireNoNamesOfACopy(entry.entries());
    }
    List<Dataset> datasets =
        entry.isMap()
            ? expand(entry)
            : List.of(
                new Dataset(
                    entry.name(),
                    entry.place(),
                    null,
                    Map.of(),
                    Map.of(),
                    null,
                    false,
                    0,
                    null,
                    null));
    for (Dataset dataset : datasets) {
      if (dataset.isRealPair()) {
        entry.check(dataset::pairSpec);
      } else if (dataset.isReal()) {
        entry.check(dataset::setSpec);
      }
    }
    for (String name : datasets.stream().map(Dataset::name).distinct().toList()) {
      if (!names.add(name)) {
        throw entry.error(
            "two datasets are called '"
                + name
                + "'. Give one another 'name', or list their shares under one 'known'.");
      }
    }
    return datasets;
  }

  /** Returns the trials of the datasets so far that give their own, by their names. */
  Map<String, Integer> ownTrials() {
    return ownTrials;
  }

  private static void requireNoNamesOfACopy(Map<String, Value.Entry> entries) {
    if (Stream.of(Keys.SOURCE, Keys.TARGET, Keys.COMBINED, Keys.GRAPHS)
        .map(Key::name)
        .noneMatch(entries::containsKey)) {
      refuseNames(entries.get(Keys.PRIOR.name()), PairSpec.SIMILAR_NAMES, "prior", Keys.PRIOR);
      refuseNames(entries.get(Keys.KNOWN.name()), Keys.SAME_NAMES, "known pairs", Keys.KNOWN);
    }
  }

  private static void refuseNames(Value.@Nullable Entry given, String word, String role, Key key) {
    if (given != null && is(given.value(), word)) {
      throw given
          .value()
          .error(
              "a noisy copy's names are the truth, so they cannot be its %s. Leave out '%s', or give a real pair as 'source' and 'target'."
                  .formatted(role, key.name()));
    }
  }

  private static boolean is(Value value, String word) {
    return value.isText() && value.text().equals(word);
  }

  private static Form.Section sectionOf(Value entry) {
    Map<String, Value.Entry> entries = entry.entries();
    if (entries.containsKey(Keys.GRAPHS.name())) {
      return Keys.SET_DATASET;
    }
    if (entries.containsKey(Keys.COMBINED.name())) {
      return Keys.COMBINED_DATASET;
    }
    if (entries.containsKey(Keys.SOURCE.name()) || entries.containsKey(Keys.TARGET.name())) {
      return Keys.PAIR_DATASET;
    }
    if (entries.containsKey(Keys.FILE.name())) {
      return Keys.FILE_DATASET;
    }
    // The key that tells the kind may be the misspelt one.
    Fields.requireKnown(entries, "a dataset", "key", Keys.datasetKeys());
    return Keys.NAMED_DATASET;
  }

  private List<Dataset> expand(Value entry) {
    Value.Entry generator = entry.entries().get(Keys.GENERATOR.name());
    if (generator == null) {
      return expand(entry, new Fields(entry, sectionOf(entry)), List.of(Optional.empty()));
    }
    GeneratorReader.Generated generated = generators.read(entry, generator.value());
    return expand(entry, generated.rest(), generated.points().stream().map(Optional::of).toList());
  }

  private List<Dataset> expand(Value entry, Fields fields, List<Optional<Grid.Point>> graphs) {
    boolean sameNames =
        fields.find(Keys.TRUTH).filter(truth -> truth.text().equals(Keys.SAME_NAMES)).isPresent();
    Map<String, String> files = files(fields);
    boolean published =
        fields.find(Keys.KNOWN).stream()
            .flatMap(known -> known.items().stream())
            .anyMatch(item -> is(item, Keys.PUBLISHED));
    if (published && (!files.isEmpty() || fields.find(Keys.GENERATOR).isPresent())) {
      throw fields
          .get(Keys.KNOWN)
          .error(
              "only a pair of the catalogue has a published split. Give a share, or for your own pair a file of known pairs.");
    }
    boolean realPair =
        Stream.of(Keys.SOURCE, Keys.COMBINED, Keys.GRAPHS)
            .anyMatch(key -> fields.find(key).isPresent());
    if (!realPair && files.containsKey(Keys.KNOWN.name())) {
      throw fields
          .get(Keys.KNOWN)
          .error(
              "'known' must be a share from 0 to 1 here, or for a pair of the catalogue 'published'. Only your own pair takes a file.");
    }
    List<Double> shares =
        fields
            .find(Keys.KNOWN)
            .filter(given -> !files.containsKey(Keys.KNOWN.name()) && !is(given, Keys.SAME_NAMES))
            .map(DatasetReader::shares)
            .orElse(List.of(0.0));
    if (shares.stream().anyMatch(share -> share > 0)
        && realPair
        && fields.find(Keys.TRUTH).isEmpty()
        && fields.find("truth-attribute").isEmpty()) {
      throw fields
          .get(Keys.KNOWN)
          .error("'known' as a share reveals part of the truth. Give 'truth' too.");
    }
    String base =
        fields.find(Keys.DATASET_NAME).map(Value::name).orElseGet(() -> defaultName(fields));
    List<Dataset> datasets = new ArrayList<>();
    for (Optional<Grid.Point> generator : graphs) {
      for (Optional<Grid.Point> attributes : attributes(fields)) {
        List<String> varied =
            Stream.of(generator, attributes)
                .flatMap(Optional::stream)
                .flatMap(point -> point.varied().stream())
                .toList();
        if (generator.isEmpty() && files.isEmpty() && !varied.isEmpty()) {
          throw entry.error(
              "a dataset from the catalogue takes no grid, since its name finds its file. Give it as 'file'.");
        }
        if (fields.find(Keys.TRIALS.name()).isPresent()) {
          ownTrials.put(Grid.name(base, varied), fields.get(Keys.TRIALS));
        }
        for (double known : shares.isEmpty() ? List.of(0.0) : shares) {
          datasets.add(
              new Dataset(
                  Grid.name(base, varied),
                  entry.place(),
                  generator.map(Grid.Point::choice).orElse(null),
                  files,
                  reading(fields),
                  attributes.map(point -> point.choice().params()).orElse(null),
                  sameNames,
                  known,
                  fields.find(Keys.KEEP).map(DatasetReader::keep).orElse(null),
                  null));
        }
      }
    }
    if (published && shares.isEmpty()) {
      return List.of(datasets.get(0).withPublishedSplit(base));
    } else if (published) {
      datasets.add(datasets.get(0).withPublishedSplit(base + Dataset.BESIDE_SHARES));
      Optional.ofNullable(ownTrials.get(base))
          .ifPresent(trials -> ownTrials.put(base + Dataset.BESIDE_SHARES, trials));
    }
    return datasets;
  }

  private static List<Double> shares(Value list) {
    List<Double> shares = list.numbers(Keys.KNOWN_SHARE, Keys.PUBLISHED);
    if (Set.copyOf(shares).size() < shares.size()) {
      throw list.error("'known' holds a share twice. Keep one.");
    }
    return shares;
  }

  private static List<String> keep(Value list) {
    Names words = new Names("choice", Giveaway.WORDS, true);
    return list.itemsOrNone().stream().map(words::check).distinct().sorted().toList();
  }

  private static String defaultName(Fields fields) {
    Key key =
        Stream.of(Keys.GENERATOR, Keys.FILE, Keys.COMBINED, Keys.SOURCE, Keys.GRAPHS)
            .filter(any -> fields.find(any).isPresent())
            .findFirst()
            .orElseThrow();
    return ConfigReader.stem(
        Bundle.path(
            (key.equals(Keys.GRAPHS) ? fields.get(key).items().get(0) : fields.get(key)).name()));
  }

  private Map<String, String> files(Fields fields) {
    Map<String, String> files = new TreeMap<>();
    for (Value graph : fields.find(Keys.GRAPHS).map(Value::items).orElse(List.of())) {
      files.put(Dataset.graphKey(files.size()), path(Keys.GRAPHS.name(), graph).toString());
    }
    fields
        .find(Keys.FILE)
        .ifPresent(value -> files.put(Keys.FILE.name(), path(Keys.FILE.name(), value).toString()));
    for (Option option : options(fields)) {
      fields
          .find(option.name())
          .filter(
              value ->
                  option.is(Option.Trait.FILE)
                      && !isNoFile(option, value)
                      && !option.words().contains(value.text()))
          .ifPresent(value -> files.put(option.name(), path(option.name(), value).toString()));
    }
    return files;
  }

  private static List<Option> options(Fields fields) {
    return fields.find(Keys.GRAPHS).isPresent() ? SetSpec.OPTIONS : PairSpec.OPTIONS;
  }

  private static boolean isNoFile(Option option, Value value) {
    return option.name().equals(Keys.KNOWN.name())
        && (value.isList() || is(value, Keys.PUBLISHED) || NUMBER.matcher(value.text()).matches());
  }

  private Path path(String key, Value value) {
    Path path =
        Stream.concat(Stream.of(directory), dataFolders.stream())
            .map(value::pathFrom)
            .filter(Bundle::exists)
            .findFirst()
            .orElse(value.pathFrom(directory));
    if (key.equals(Keys.TRUTH.name())
        && !Files.exists(path)
        && Suggestions.closest(value.text(), List.of(Keys.SAME_NAMES)).isPresent()) {
      throw value.error(
          "there is no file '" + value.text() + "'. Did you mean '" + Keys.SAME_NAMES + "'?");
    }
    return path;
  }

  private static Map<String, String> reading(Fields fields) {
    Map<String, String> options = new TreeMap<>();
    if (fields.find(Keys.COPIES.name()).isPresent()) {
      options.put(Keys.COPIES.name(), fields.get(Keys.COPIES).toString());
    }
    for (Option option : options(fields)) {
      fields
          .find(option.name())
          .ifPresent(
              value -> {
                String text =
                    value.items().stream().map(Value::text).collect(Collectors.joining(","));
                value.check(
                    () ->
                        option.name().equals("encoding")
                            ? Encodings.parse(text)
                            : option.checked(text));
                if (!option.is(Option.Trait.FILE) || option.words().contains(text)) {
                  options.put(option.name(), text);
                }
              });
    }
    // A dataset says this by itself.
    options.remove(Keys.TRUTH.name());
    return options;
  }

  private static List<Optional<Grid.Point>> attributes(Fields fields) {
    // A set's key of this name is a file.
    return fields
        .find(Keys.ATTRIBUTES)
        .filter(any -> fields.find(Keys.GRAPHS).isEmpty())
        .map(
            value ->
                Grid.expand(
                    value,
                    Keys.ATTRIBUTE_SETTINGS.what(),
                    value.entries(),
                    given -> Keys.ATTRIBUTE_PARAMETERS))
        .map(points -> points.stream().map(Optional::of).toList())
        .orElse(List.of(Optional.empty()));
  }
}
