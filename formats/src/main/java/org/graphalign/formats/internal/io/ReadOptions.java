package org.graphalign.formats.internal.io;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphalign.api.InputException;

/**
 * What the user has settled about a file, where it would otherwise be worked out from the content.
 */
public final class ReadOptions {

  public static final List<Option> OPTIONS =
      List.of(
          Option.of("format", "ID", "The graph file's format, if it is not recognised.").sided(),
          Option.of(
                  "columns",
                  "A,B[,W]",
                  "The columns of an edge's ends and its weight, by heading or by number from 1.")
              .sided(),
          Option.of(
                  "type-column",
                  "C",
                  "The edges' types: a heading, a number from 1, an edge attribute, or none.",
                  "none")
              .sided(),
          Option.toggle("directed", "Read each edge as an arc from its first end to its second.")
              .sided(),
          Option.toggle("undirected", "Drop the direction that a file declares.").sided(),
          Option.toggle("unweighted", "Give every edge weight 1. Weight 0 is still no edge."),
          Option.toggle("simple", "Keep no direction, types, signs, loops or repeated edges."),
          Option.of(
                  "separator",
                  "NAME",
                  "tab, comma, semicolon, space or pipe.",
                  "tab",
                  "comma",
                  "semicolon",
                  "space",
                  "pipe")
              .with(Option.Trait.CLOSED)
              .sided(),
          Option.choice("header", "Whether a table of edges has a header.", "yes", "no").sided(),
          Option.of(
              "comments",
              "MARKS",
              "The characters that start a comment line, or none. Default: #, % and //.",
              "none"),
          Option.choice(
              "decimal", "The decimal mark, for numbers such as 1,234.", "point", "comma"),
          Option.of(
                  "encoding",
                  "[FILE=]NAME",
                  "The encoding of all files or of one, such as windows-1252. Default: UTF-8. May be repeated.")
              .with(Option.Trait.REPEATED),
          Option.of(
                  "variable",
                  "NAME",
                  "The matrix, sheet or graph to take from a file that has several, as FILE:NAME does.")
              .sided(),
          Option.of("member", "NAME", "The file to take from an archive.").sided(),
          Option.of("names", "ATTRIBUTE", "The node attribute that holds the names, or id.", "id")
              .sided(),
          Option.choice(
                  "first-index",
                  "The name of a matrix's first row. Default: 1 for mtx and mat, else 0.",
                  "0",
                  "1")
              .sided());

  /** Leaves everything to be worked out. */
  public static final ReadOptions DETECT = new ReadOptions(Map.of(), Encodings.UNSAID);

  private final Map<String, String> values;
  private final Encodings encodings;
  private final boolean unweighted;

  private ReadOptions(Map<String, String> values, Encodings encodings) {
    this.values = values;
    this.encodings = encodings;
    unweighted = "yes".equals(values.get("unweighted"));
  }

  /** Takes the entries that are among {@link #OPTIONS} and checks them, for reading these files. */
  public static ReadOptions parse(Map<String, String> given, List<Path> files) {
    Map<String, String> values = new HashMap<>();
    for (Option option : OPTIONS) {
      Optional.ofNullable(given.get(option.name()))
          .ifPresent(value -> values.put(option.name(), option.checked(value)));
    }
    if ("yes".equals(values.get("directed")) && "yes".equals(values.get("undirected"))) {
      throw new InputException(
          "a graph cannot be both directed and undirected. Give one of the two.");
    }
    return new ReadOptions(
        values, Encodings.parse(values.getOrDefault("encoding", "")).among(files));
  }

  public static ReadOptions parse(Map<String, String> given) {
    return parse(given, List.of());
  }

  private Optional<String> get(String key) {
    return Optional.ofNullable(values.get(key));
  }

  public Optional<String> format() {
    return get("format");
  }

  /** Returns the columns of the two ends and perhaps the weight, by name or by number from 1. */
  public List<String> columns() {
    return get("columns").stream()
        .flatMap(list -> Stream.of(list.split(",", -1)))
        .map(String::strip)
        .toList();
  }

  public Optional<String> separator() {
    return get("separator");
  }

  public Optional<Boolean> header() {
    return get("header").map("yes"::equals);
  }

  /** Returns the characters that start a comment line. */
  public Optional<String> comments() {
    return get("comments").map(marks -> marks.equals("none") ? "" : marks);
  }

  public Optional<Boolean> decimalComma() {
    return get("decimal").map("comma"::equals);
  }

  Encodings encodings() {
    return encodings;
  }

  /** Returns the options for a mapping, which is in UTF-8 whatever the graphs are in. */
  public ReadOptions forMapping() {
    return new ReadOptions(Map.of(), new Encodings(Optional.empty(), encodings.byFile()));
  }

  /** Returns the part to take from a bundle, such as a MAT file. */
  public Optional<String> variable() {
    return get("variable");
  }

  /** Returns the file to take from an archive. */
  public Optional<String> member() {
    return get("member");
  }

  /** Returns the node attribute that holds the names, or "id". */
  public Optional<String> names() {
    return get("names");
  }

  /**
   * Returns these options for one of two graphs, of which only one need have the names asked for.
   */
  public ReadOptions withOptionalNames() {
    return with("names-optional", "yes");
  }

  public boolean namesAreOptional() {
    return values.containsKey("names-optional");
  }

  /** Returns the name of a matrix's first row. */
  public Optional<Integer> firstIndex() {
    return get("first-index").map(Integer::valueOf);
  }

  public boolean unweighted() {
    return unweighted;
  }

  /** Returns whether edges have a direction, whatever the file says. */
  public Optional<Boolean> directed() {
    return get("undirected")
        .filter("yes"::equals)
        .map(yes -> false)
        .or(() -> get("directed").map("yes"::equals));
  }

  /** Returns the heading, number or edge attribute that holds the edges' types. */
  public Optional<String> typeColumn() {
    return get("type-column").filter(name -> !name.equals("none"));
  }

  public boolean readsTypes() {
    return !"none".equals(values.get("type-column"));
  }

  /** Tells whether a graph is to hold no arcs. */
  public boolean simple() {
    return "yes".equals(values.get("simple"));
  }

  /** Returns these options for a file that holds a graph. */
  public ReadOptions forGraph() {
    return with("graph", "yes");
  }

  /** Returns these options for the text that a workbook's sheet becomes. */
  ReadOptions forSheet() {
    return new ReadOptions(values, Encodings.UNSAID)
        .with("separator", "tab")
        .with("decimal", values.getOrDefault("decimal", "point"));
  }

  public ReadOptions with(String key, String value) {
    Map<String, String> all = new HashMap<>(values);
    all.put(key, value);
    return new ReadOptions(all, encodings);
  }

  public boolean isGraph() {
    return values.containsKey("graph");
  }

  /** Returns what also holds for the files that come with a graph, such as its truth. */
  public ReadOptions forSideFiles() {
    Map<String, String> kept = new HashMap<>(values);
    kept.keySet().retainAll(List.of("decimal", "first-index"));
    separator().ifPresent(separator -> kept.put("separator-in-doubt", separator));
    return new ReadOptions(kept, encodings);
  }

  /** Returns the separator to take where the content allows two. */
  public Optional<String> separatorInDoubt() {
    return get("separator-in-doubt");
  }
}
