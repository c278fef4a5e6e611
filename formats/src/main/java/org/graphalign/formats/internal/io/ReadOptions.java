package org.graphalign.formats.internal.io;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.api.internal.Suggestions;

/**
 * What the user has settled about a file, where it would otherwise be worked out from the content.
 * Each key is both a flag and a key of a config's dataset.
 */
public final class ReadOptions {
  public static final List<String> KEYS =
      List.of(
          "format",
          "columns",
          "separator",
          "header",
          "comments",
          "decimal",
          "encoding",
          "variable",
          "member",
          "names",
          "first-index",
          "unweighted",
          "directed",
          "undirected",
          "type-column",
          "simple");

  /** Leaves everything to be worked out. */
  public static final ReadOptions DETECT = new ReadOptions(Map.of());

  private static final Map<String, List<String>> CHOICES =
      Map.of(
          "separator",
          List.of("tab", "comma", "semicolon", "space", "pipe"),
          "header",
          List.of("yes", "no"),
          "unweighted",
          List.of("yes", "no"),
          "directed",
          List.of("yes", "no"),
          "undirected",
          List.of("yes", "no"),
          "simple",
          List.of("yes", "no"),
          "decimal",
          List.of("point", "comma"),
          "first-index",
          List.of("0", "1"));
  private static final Map<String, String> SYNONYMS =
      Map.of(
          "true",
          "yes",
          "false",
          "no",
          "\t",
          "tab",
          "\\t",
          "tab",
          ",",
          "comma",
          ";",
          "semicolon",
          " ",
          "space",
          "|",
          "pipe",
          ".",
          "point");

  private final Map<String, String> values;
  private final boolean unweighted;

  private ReadOptions(Map<String, String> values) {
    this.values = values;
    unweighted = "yes".equals(values.get("unweighted"));
  }

  /** Takes the entries that are among {@link #KEYS}, and checks their values. */
  public static ReadOptions parse(Map<String, String> given) {
    Map<String, String> values = new HashMap<>();
    given.forEach(
        (key, value) -> {
          if (KEYS.contains(key)) {
            values.put(key, checked(key, value));
          }
        });
    if ("yes".equals(values.get("directed")) && "yes".equals(values.get("undirected"))) {
      throw new InputException(
          "a graph cannot be both directed and undirected. Give one of the two.");
    }
    return new ReadOptions(values);
  }

  private static String checked(String key, String value) {
    if (key.equals("encoding")) {
      try {
        return Charset.forName(value).name();
      } catch (IllegalArgumentException e) {
        throw new InputException(
            "there is no encoding '" + value + "'. Give one such as UTF-8, UTF-16 or windows-1252.",
            e);
      }
    }
    List<String> choices = CHOICES.get(key);
    if (choices == null) {
      return value;
    }
    String word = value.toLowerCase(Locale.ROOT);
    String choice = SYNONYMS.getOrDefault(word, word);
    if (!choices.contains(choice)) {
      throw new InputException(
          key + " cannot be '" + value + "'." + Suggestions.remedy(word, choices));
    }
    return choice;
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

  public Optional<Charset> encoding() {
    return get("encoding").map(Charset::forName);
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
    return with("separator", "tab")
        .with("encoding", "UTF-8")
        .with("decimal", values.getOrDefault("decimal", "point"));
  }

  public ReadOptions with(String key, String value) {
    Map<String, String> all = new HashMap<>(values);
    all.put(key, value);
    return new ReadOptions(all);
  }

  public boolean isGraph() {
    return values.containsKey("graph");
  }

  /** Returns what also holds for the files that come with a graph, such as its truth. */
  public ReadOptions forSideFiles() {
    Map<String, String> kept = new HashMap<>(values);
    kept.keySet().retainAll(List.of("encoding", "decimal", "first-index"));
    separator().ifPresent(separator -> kept.put("separator-in-doubt", separator));
    return new ReadOptions(kept);
  }

  /** Returns the separator to take where the content allows two. */
  public Optional<String> separatorInDoubt() {
    return get("separator-in-doubt");
  }
}
