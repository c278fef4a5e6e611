package org.graphalign.evaluation.internal.config;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.graphalign.api.InputException;
import org.graphalign.api.Parameter;
import org.graphalign.formats.internal.io.Bundle;
import org.snakeyaml.engine.v2.common.ScalarStyle;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;
import org.snakeyaml.engine.v2.nodes.Tag;

/** A value in a config, which knows its line and puts it in every message. */
final class Value {
  private static final Set<Tag> PLAIN_TAGS =
      Set.of(Tag.STR, Tag.INT, Tag.FLOAT, Tag.BOOL, Tag.NULL, Tag.SEQ, Tag.MAP, Tag.ENV_TAG);

  private final Path file;
  private final String what;
  private final Node node;

  /** A key, for its line, and its value. */
  record Entry(Value key, Value value) {}

  Value(Path file, String what, Node node) {
    this.file = file;
    this.what = what;
    this.node = node;
    if (!PLAIN_TAGS.contains(node.getTag())) {
      throw error(
          "a config takes no tags, such as "
              + node.getTag()
              + ". Remove it, or put the text in quotes.");
    }
  }

  String place() {
    return YamlFile.place(file, node.getStartMark());
  }

  InputException error(String message) {
    return new InputException(place() + ": " + message);
  }

  /** Runs a check that knows no lines, and gives its refusal this value's. */
  <T> T check(Supplier<T> check) {
    try {
      return check.get();
    } catch (InputException refused) {
      throw new InputException(place() + ": " + refused.getMessage(), refused);
    }
  }

  boolean isList() {
    return node instanceof SequenceNode;
  }

  boolean isMap() {
    return node instanceof MappingNode;
  }

  boolean isText() {
    return node instanceof ScalarNode && !isBlank();
  }

  /** Returns the value as it was typed, so that {@code 007} and {@code no} stay what they are. */
  String text() {
    if (!(node instanceof ScalarNode scalar)) {
      throw error(
          what
              + " takes one value, not "
              + (isList() ? "a list." : "keys. Put text with ':' or '{' in quotes."));
    }
    if (isBlank()) {
      throw error(what + " has no value. Give one, or remove the key.");
    }
    return scalar.getValue();
  }

  /** Returns a name for the results, which must be one line. */
  String name() {
    String name = text().strip();
    if (name.isEmpty() || name.chars().anyMatch(Character::isISOControl)) {
      throw error(what + " must be one line of text, and not empty.");
    }
    return name;
  }

  /** Returns a path, which starts at this folder if it is relative. */
  Path pathFrom(Path folder) {
    String text = text();
    try {
      return text.startsWith("~/")
          ? Path.of(System.getProperty("user.home"), text.substring(2))
          : folder.resolve(Bundle.path(text));
    } catch (InvalidPathException invalid) {
      throw error("'" + text + "' is no valid path: " + invalid.getReason() + ".");
    }
  }

  <T> T as(Parameter<T> parameter) {
    if (!isList()) {
      requireNoDecimalComma(parameter);
    }
    return parse(parameter::parse);
  }

  /** Returns a list's numbers, or this one alone, and passes over these words. */
  List<Double> numbers(Parameter<Double> parameter, String... words) {
    requireNoDecimalComma(parameter);
    // Adding 0.0 turns -0.0 into the number that it means.
    return items().stream()
        .filter(item -> !item.isText() || !List.of(words).contains(item.text()))
        .map(item -> item.as(parameter) + 0.0)
        .toList();
  }

  /** Checks the values of a parameter, if they are numbers. */
  void requireNoDecimalComma(Parameter<?> parameter) {
    String typed = asTyped();
    try {
      if (parameter.type() == Double.class) {
        DecimalComma.refuseIn(typed);
      } else if (parameter.type() == Integer.class && isList()) {
        DecimalComma.refuseLeadingZeroIn(typed);
      }
    } catch (InputException refused) {
      throw new InputException(place() + ": in " + what + ", " + refused.getMessage(), refused);
    }
  }

  /** Returns a list's items, with a bare comma between those that had nothing else between them. */
  private String asTyped() {
    StringBuilder typed = new StringBuilder();
    int end = -1;
    for (Value item : items()) {
      if (end >= 0) {
        typed.append(item.node.getStartMark().orElseThrow().getIndex() == end + 1 ? "," : ", ");
      }
      typed.append(item.text());
      end = item.node.getEndMark().orElseThrow().getIndex();
    }
    return typed.toString();
  }

  <T> T parse(Function<String, T> parser) {
    String text = text();
    return check(() -> parser.apply(text));
  }

  /** Returns a default that stands as if it had been written here. */
  Value withText(String text) {
    return new Value(
        file,
        what,
        new ScalarNode(
            Tag.STR, true, text, ScalarStyle.PLAIN, node.getStartMark(), node.getEndMark()));
  }

  /** Returns a list's items, of which there must be some, or this value alone. */
  List<Value> items() {
    if (!(node instanceof SequenceNode list)) {
      return List.of(this);
    }
    if (list.getValue().isEmpty()) {
      throw error(what + " is an empty list. Give at least one item.");
    }
    return list.getValue().stream()
        .map(item -> new Value(file, "an item of " + what, item))
        .toList();
  }

  List<Value> itemsOrNone() {
    return isEmptyList() ? List.of() : items();
  }

  boolean isEmptyList() {
    return node instanceof SequenceNode list && list.getValue().isEmpty();
  }

  /** Returns the keys with their values, in the order written. */
  Map<String, Entry> entries() {
    Map<String, Entry> entries = new LinkedHashMap<>();
    if (isBlank()) {
      return entries;
    }
    if (!(node instanceof MappingNode map)) {
      throw error(what + " must be 'key: value' pairs, with a space after each colon.");
    }
    for (NodeTuple pair : map.getValue()) {
      Value key = new Value(file, "a key", pair.getKeyNode());
      Entry entry = new Entry(key, new Value(file, "'" + key.text() + "'", pair.getValueNode()));
      if (entry.value().isBlank() && key.text().matches("\\d+([eE][-+]?\\d+)?")) {
        throw key.error(
            "'"
                + key.text()
                + "' stands alone, as if a comma had split a number."
                + DecimalComma.REMEDY);
      }
      if (entries.put(key.text(), entry) != null) {
        throw key.error("'" + key.text() + "' is given twice. Keep one.");
      }
    }
    return entries;
  }

  private boolean isBlank() {
    return node instanceof ScalarNode scalar
        && node.getTag().equals(Tag.NULL)
        && scalar.getValue().isEmpty();
  }
}
