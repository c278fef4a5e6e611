package org.graphalign.pairs.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.formats.internal.graph.Format;
import org.graphalign.formats.internal.io.Bundle;
import org.graphalign.formats.internal.io.Option;
import org.graphalign.formats.internal.io.ReadOptions;

/** Where a real pair's files are and how to read them. */
public final class PairSpec {
  public static final String SAME_NAMES = "same-names";
  public static final String SIMILAR_NAMES = "similar-names";
  public static final String SIMILAR_EMBEDDINGS = "similar-embeddings";

  /** The one hint that a noisy copy or a generated graph takes too. */
  public static final Option PARTIAL =
      Option.toggle("partial", "Leave a node unmatched if it probably has no partner at all.");

  /** What an aligner may use besides the graphs. */
  public static final List<Option> HINTS =
      List.of(
          Option.file(
              "prior",
              "Likely pairs, as 'source target weight' lines, a BLAST table or a matrix. The word similar-names or similar-embeddings computes them.",
              SIMILAR_NAMES,
              SIMILAR_EMBEDDINGS),
          Option.file(
              "source-attributes",
              "A table of the source's nodes: a name, then its attributes. Or a matrix, or GAF."),
          Option.file("target-attributes", "The same for the target, with the same headings."),
          Option.choice(
              "nodes",
              "Whether a row of the attribute table is a node even if it has no edge. Default: table; you must choose if such rows outnumber the others.",
              "table",
              "edges"),
          Option.of("categorical", "A,B", "Attributes whose numbers are codes of categories."),
          Option.of("node-type", "ATTRIBUTE", "Pair only nodes that are equal in this attribute."),
          Option.of(
              "position",
              "A,B[,C]",
              "The attributes that are coordinates. The graphs need share no origin, unit, rotation or handedness."),
          PARTIAL,
          Option.file(
              "source-embedding", "Vectors for the source's nodes, in word2vec's text format."),
          Option.file("target-embedding", "The same for the target."),
          Option.file(
              "between", "Edges with one end in each graph, as between the two sides of a brain."),
          Option.of(
              "prior-text", "ATTRIBUTE", "What similar-names compares in place of the names."),
          Option.of(
              "prior-columns",
              "A,B[,W]",
              "The prior's columns of the two names and the weight, by heading or by number from 1."),
          Option.choice(
              "prior-values",
              "What the prior's numbers are. Of the last two, smaller is better.",
              PairReading.WEIGHTS,
              PairReading.E_VALUES,
              PairReading.DISTANCES));

  /** What a mapping is judged by. */
  public static final List<Option> JUDGING =
      List.of(
          Option.file(
              "truth",
              "The true pairs, as 'source target' lines or a pickle; or same-names.",
              SAME_NAMES),
          Option.file(
              "known",
              "A file of pairs known to be right; same-names for equal names; or 0.1 for a tenth of the truth. Accuracy leaves them out.",
              SAME_NAMES),
          Option.of(
                  "truth-format",
                  "LAYOUT",
                  "What a line of the truth is: pairs, groups, group-table (a node and its group) or partners (of each source node in turn).",
                  PairReading.PAIRS,
                  PairReading.GROUPS,
                  PairReading.GROUP_TABLE,
                  PairReading.PARTNERS)
              .with(Option.Trait.CLOSED),
          Option.of(
              "truth-attribute",
              "ATTRIBUTE",
              "In place of --truth: nodes that are equal in this attribute are partners."),
          Option.file(
              "source-annotations",
              "The source's GO terms, as GAF or 'protein term' lines, for go-jaccard. No aligner sees them."),
          Option.file("target-annotations", "The same for the target."));

  private static final List<String> SIDES = List.of("source", "target");

  /** Where the two graphs are, and how their files are read. */
  public static final List<Option> READING =
      Stream.of(
              ReadOptions.OPTIONS.stream(),
              Stream.of(
                  Option.choice(
                      "matrix-rows",
                      "Whose nodes the rows of a square matrix of pairs are. Default: source.",
                      "source",
                      "target"),
                  Option.file(
                      "combined",
                      "Both graphs in one edge list, as CONE-Align and REGAL keep them, in place of SOURCE TARGET."),
                  Option.file("combined-attributes", "A table of the combined file's nodes."),
                  Option.of(
                      "split",
                      "N|ATTRIBUTE[=A,B]",
                      "The target's first id in a combined file, or the attribute that gives each node's side. Default: half of the ids.")),
              ReadOptions.OPTIONS.stream()
                  .filter(option -> option.is(Option.Trait.SIDED))
                  .flatMap(option -> SIDES.stream().map(option::forSide)))
          .flatMap(options -> options)
          .toList();

  public static final List<Option> OPTIONS =
      Stream.of(
              SIDES.stream()
                  .map(side -> Option.file(side, "The " + side + " graph's file."))
                  .toList(),
              HINTS,
              JUDGING,
              READING)
          .flatMap(List::stream)
          .toList();

  private final Map<String, String> values;
  private final Path folder;
  private final List<Path> otherFiles;

  private PairSpec(Map<String, String> given, Path folder, List<Path> otherFiles) {
    this.folder = folder;
    this.otherFiles = otherFiles;
    values = new HashMap<>(given);
    OPTIONS.forEach(
        option -> values.computeIfPresent(option.name(), (key, value) -> option.checked(value)));
  }

  /**
   * Checks the options without opening a file. Relative paths start from the folder.
   *
   * @param otherFiles those that are read with the pair, such as a mapping
   */
  public static PairSpec parse(Map<String, String> values, Path folder, Path... otherFiles) {
    PairSpec spec = new PairSpec(values, folder, List.of(otherFiles));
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
    require(
        !spec.has("prior-text") || spec.priorIs(SIMILAR_NAMES),
        "prior-text says what the prior similar-names compares. Leave out one of prior and prior-text.");
    require(
        !spec.truthIsSameNames() || !spec.priorIs(SIMILAR_NAMES) || spec.has("prior-text"),
        "the names are the truth here, so they cannot be the prior too. Leave out one of truth and prior, or compare an attribute with prior-text.");
    require(
        !spec.truthIsSameNames() || !spec.knownIsSameNames(),
        "the names are the truth here, so they cannot be the known pairs too. Leave out one of truth and known, or give known as a share, such as 0.1.");
    require(
        !values.getOrDefault("known", "").matches("0,\\d+"),
        "known takes a share with a decimal point, such as 0.1.");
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

  static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }

  /** Takes the options of a set, of which this reads those that a pair has too. */
  static PairSpec ofSet(Map<String, String> values, List<Path> furtherFiles) {
    Map<String, String> keys = new HashMap<>(values);
    keys.put("source", furtherFiles.get(0).toString());
    keys.put("target", furtherFiles.get(0).toString());
    return parse(keys, Path.of(""), furtherFiles.toArray(Path[]::new));
  }

  private boolean has(String key) {
    return values.containsKey(key);
  }

  /** Returns every file that is read. */
  public List<Path> files() {
    return Stream.concat(
            OPTIONS.stream().flatMap(option -> file(option).stream()), otherFiles.stream())
        .toList();
  }

  /**
   * Returns what to call the {@code source} or the {@code target}: its file's name, if it has one.
   */
  public String label(String side) {
    return file(side).map(Path::getFileName).map(Path::toString).orElse("the " + side);
  }

  Optional<Path> file(String key) {
    return OPTIONS.stream()
        .filter(option -> option.name().equals(key))
        .findFirst()
        .flatMap(this::file);
  }

  private Optional<Path> file(Option option) {
    boolean isShare = option.name().equals("known") && knownShare().isPresent();
    return Optional.ofNullable(values.get(option.name()))
        .filter(
            value -> option.is(Option.Trait.FILE) && !option.words().contains(value) && !isShare)
        .map(Bundle::path)
        .map(folder::resolve);
  }

  public boolean hasTruth() {
    return has("truth") || has("truth-attribute");
  }

  /** Tells whether the prior is made in this way, and not read from a file. */
  public boolean priorIs(String kind) {
    return kind.equals(values.getOrDefault("prior", has("prior-text") ? SIMILAR_NAMES : ""));
  }

  Optional<String> priorText() {
    return Optional.ofNullable(values.get("prior-text"));
  }

  Optional<Boolean> rowsAreNodes() {
    return Optional.ofNullable(values.get("nodes")).map("table"::equals);
  }

  boolean truthIsSameNames() {
    return SAME_NAMES.equals(values.get("truth"));
  }

  boolean knownIsSameNames() {
    return SAME_NAMES.equals(values.get("known"));
  }

  /** Tells whether the options' values ask for a partial answer. */
  public static boolean isPartial(Map<String, String> values) {
    return PARTIAL.checked(values.getOrDefault(PARTIAL.name(), "no")).equals("yes");
  }

  public boolean isPartial() {
    return isPartial(values);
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
    return listed("categorical");
  }

  /** Returns the attributes that are coordinates. */
  List<String> position() {
    return listed("position");
  }

  private List<String> listed(String key) {
    return Stream.ofNullable(values.get(key))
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
    return ReadOptions.parse(own, files());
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
    return ReadOptions.parse(own, files());
  }

  public ReadOptions sideFileOptions() {
    return ReadOptions.parse(values, files()).forSideFiles();
  }
}
