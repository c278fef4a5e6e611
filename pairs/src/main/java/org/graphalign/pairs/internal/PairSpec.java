package org.graphalign.pairs.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.formats.internal.graph.Format;
import org.graphalign.formats.internal.io.Bundle;
import org.graphalign.formats.internal.io.ReadOptions;

/**
 * Where a real pair's files are and how to read them. Each key is both a flag of {@code align} and
 * a key of a config's dataset.
 */
public final class PairSpec {
  public static final String SAME_NAMES = "same-names";
  public static final String SIMILAR_NAMES = "similar-names";
  public static final String SIMILAR_EMBEDDINGS = "similar-embeddings";

  /** The priors that are made, and not read from a file. */
  public static final List<String> MADE_PRIORS = List.of(SIMILAR_NAMES, SIMILAR_EMBEDDINGS);

  private static final List<String> SIDES = List.of("source", "target");
  private static final List<String> ONE_SIDED =
      List.of(
          "format",
          "columns",
          "separator",
          "header",
          "variable",
          "member",
          "first-index",
          "names",
          "directed",
          "undirected",
          "type-column");
  private static final List<String> FILE_KEYS =
      List.of(
          "source",
          "target",
          "combined",
          "truth",
          "prior",
          "known",
          "source-attributes",
          "target-attributes",
          "source-embedding",
          "target-embedding",
          "between",
          "source-annotations",
          "target-annotations",
          "combined-attributes");
  private static final Map<String, List<String>> CHOICES =
      Map.of(
          "truth-format",
          PairReading.LAYOUTS,
          "prior-values",
          PairReading.VALUES,
          "matrix-rows",
          SIDES);

  /**
   * Every key. A way of reading holds for both graphs, and some for one with "source-" or "target-"
   * before it.
   */
  public static final List<String> KEYS =
      Stream.of(
              FILE_KEYS.stream(),
              Stream.of(
                  "split",
                  "categorical",
                  "node-type",
                  "prior-text",
                  "prior-columns",
                  "prior-values",
                  "truth-format",
                  "truth-attribute",
                  "matrix-rows"),
              ReadOptions.KEYS.stream(),
              SIDES.stream().flatMap(side -> ONE_SIDED.stream().map(key -> side + "-" + key)))
          .flatMap(keys -> keys)
          .toList();

  private final Map<String, String> values;
  private final Path folder;

  private PairSpec(Map<String, String> values, Path folder) {
    this.values = Map.copyOf(values);
    this.folder = folder;
  }

  /** Checks the keys without opening a file. Relative paths start from the folder. */
  public static PairSpec parse(Map<String, String> values, Path folder) {
    PairSpec spec = new PairSpec(values, folder);
    boolean combined = spec.has("combined");
    require(
        combined || (spec.has("source") && spec.has("target")),
        "a pair needs a source and a target, or one combined file.");
    require(
        !combined || !(spec.has("source") || spec.has("target")),
        "a combined file holds both graphs. Leave out the source and the target.");
    require(
        spec.has("source-embedding") == spec.has("target-embedding"),
        "an embedding is needed for each graph. Give both source-embedding and target-embedding.");
    require(
        spec.has("source-annotations") == spec.has("target-annotations"),
        "annotations are needed for each graph. Give both source-annotations and target-annotations.");
    require(
        combined || !spec.has("split"),
        "split is the first id of the target in a combined file, such as 1135.");
    require(
        combined || !spec.has("combined-attributes"),
        "combined-attributes is for a combined file. Give source-attributes and target-attributes.");
    require(
        spec.splitAttribute().isEmpty() || !spec.has("between"),
        "a graph that is split by an attribute has its own edges between the sides. Leave out between.");
    require(
        !spec.has("truth") || !spec.has("truth-attribute"),
        "there can be one truth. Leave out one of truth and truth-attribute.");
    require(
        spec.file("truth").isPresent() || !spec.has("truth-format"),
        "truth-format is for a truth from a file. Give one.");
    require(
        spec.file("prior").isPresent() || !(spec.has("prior-columns") || spec.has("prior-values")),
        "prior-columns and prior-values are for a prior from a file. Give one.");
    CHOICES.forEach(
        (key, choices) -> {
          String value = values.getOrDefault(key, choices.get(0));
          require(
              choices.contains(value),
              key + " cannot be '" + value + "'." + Suggestions.remedy(value, choices));
        });
    require(
        !spec.has("prior-text") || spec.priorIs(SIMILAR_NAMES),
        "prior-text says what the prior similar-names compares. Leave out one of prior and prior-text.");
    require(
        !spec.priorIs(SIMILAR_EMBEDDINGS) || spec.has("source-embedding"),
        "the prior similar-embeddings needs vectors. Give source-embedding and target-embedding.");
    spec.knownShare()
        .ifPresent(
            share -> {
              require(
                  share >= 0 && share <= 1,
                  "known is a file of pairs, or a share of the truth from 0 to 1, not "
                      + values.get("known")
                      + ".");
              require(
                  spec.hasTruth(),
                  "known "
                      + values.get("known")
                      + " reveals a share of the truth, so it needs a truth. Give one, or a file of known pairs.");
            });
    SIDES.forEach(side -> spec.options(side).format().ifPresent(Format::named));
    return spec;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }

  private boolean has(String key) {
    return values.containsKey(key);
  }

  /** Returns every file that the pair is read from. */
  public List<Path> files() {
    return FILE_KEYS.stream().flatMap(key -> file(key).stream()).toList();
  }

  /**
   * Returns what to call the {@code source} or the {@code target}: its file's name, if it has one.
   */
  public String label(String side) {
    return file(side).map(Path::getFileName).map(Path::toString).orElse("the " + side);
  }

  Optional<Path> file(String key) {
    boolean noFile =
        (key.equals("truth") && truthIsSameNames())
            || (key.equals("prior") && MADE_PRIORS.stream().anyMatch(this::priorIs))
            || (key.equals("known") && knownShare().isPresent());
    return Optional.ofNullable(noFile ? null : values.get(key))
        .map(Bundle::path)
        .map(folder::resolve);
  }

  public boolean hasTruth() {
    return has("truth") || has("truth-attribute");
  }

  /** Tells whether the prior is this one of {@link #MADE_PRIORS}. */
  public boolean priorIs(String kind) {
    return kind.equals(values.getOrDefault("prior", has("prior-text") ? SIMILAR_NAMES : ""));
  }

  Optional<String> priorText() {
    return Optional.ofNullable(values.get("prior-text"));
  }

  /** Tells whether the names are both the truth and the prior. */
  public boolean priorIsTheTruth() {
    return truthIsSameNames() && priorIs(SIMILAR_NAMES) && !has("prior-text");
  }

  boolean truthIsSameNames() {
    return SAME_NAMES.equals(values.get("truth"));
  }

  OptionalDouble knownShare() {
    String known = values.getOrDefault("known", "");
    return known.matches("-?(\\d+\\.?\\d*|\\.\\d+)([eE]-?\\d+)?")
        ? OptionalDouble.of(Double.parseDouble(known))
        : OptionalDouble.empty();
  }

  Optional<Integer> split() {
    return Optional.ofNullable(values.get("split"))
        .filter(id -> id.matches("\\d{1,9}"))
        .map(Integer::valueOf);
  }

  Optional<String> splitAttribute() {
    return Optional.ofNullable(values.get("split")).filter(name -> split().isEmpty());
  }

  Optional<String> truthAttribute() {
    return Optional.ofNullable(values.get("truth-attribute"));
  }

  PairReading reading(PairReading.Role role) {
    return new PairReading(
        role,
        role == PairReading.Role.TRUTH ? values.getOrDefault("truth-format", "") : "",
        role == PairReading.Role.PRIOR ? values.getOrDefault("prior-values", "") : "",
        values.getOrDefault("matrix-rows", ""));
  }

  ReadOptions priorOptions() {
    return Optional.ofNullable(values.get("prior-columns"))
        .map(columns -> sideFileOptions().with("columns", columns))
        .orElseGet(this::sideFileOptions);
  }

  /** Returns the attributes whose numbers are codes of categories. */
  List<String> categorical() {
    return Stream.ofNullable(values.get("categorical"))
        .flatMap(list -> Stream.of(list.split(",")))
        .map(String::strip)
        .toList();
  }

  ReadOptions options(String side) {
    Map<String, String> own = new HashMap<>(values);
    if (has(side + "-directed") || has(side + "-undirected")) {
      own.keySet().removeAll(List.of("directed", "undirected"));
    }
    values.forEach(
        (key, value) -> {
          if (key.startsWith(side + "-")) {
            own.put(key.substring(side.length() + 1), value);
          }
        });
    return ReadOptions.parse(own);
  }

  Optional<String> nodeType() {
    return Optional.ofNullable(values.get("node-type"));
  }

  /** The edges between the graphs are read as the graphs are, but from a file of its own kind. */
  ReadOptions betweenOptions(boolean directed) {
    Map<String, String> own = new HashMap<>(values);
    own.keySet().removeAll(List.of("format", "variable", "member", "names"));
    if (directed) {
      own.put("directed", "yes");
    }
    return ReadOptions.parse(own);
  }

  ReadOptions sideFileOptions() {
    return ReadOptions.parse(values).forSideFiles();
  }
}
