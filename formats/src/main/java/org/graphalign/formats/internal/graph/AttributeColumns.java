package org.graphalign.formats.internal.graph;

import com.google.common.collect.HashMultimap;
import com.google.common.collect.SetMultimap;
import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphalign.api.Attribute;
import org.graphalign.api.SetAttribute;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.table.Numbers;
import org.jspecify.annotations.Nullable;

/** Attributes as text, by name and row, until it is known which of them are numbers. */
public final class AttributeColumns {
  private static final int MOST_COLUMNS = 20_000;
  private static final long MOST_EMPTY_CELLS = 20_000_000;

  private final InputFile file;
  private final Map<String, Int2ObjectMap<String>> columns = new LinkedHashMap<>();
  private final Map<String, String> presets = new LinkedHashMap<>();
  private final Set<String> textual = new HashSet<>();
  // The columns in which some row has several values.
  private final Map<String, SetMultimap<Integer, String>> sets = new LinkedHashMap<>();
  // One column may show what the marks in another's numbers are.
  private final Numbers numbers;

  public AttributeColumns(InputFile file) {
    this.file = file;
    numbers = new Numbers(file, () -> 0);
  }

  public void set(String name, int row, String value) {
    if (!value.isEmpty()) {
      columns.computeIfAbsent(name, key -> new Int2ObjectOpenHashMap<>()).put(row, value);
    }
    requireFew(columns.size() + sets.size(), file);
  }

  /** Adds to a row's values. A column in which a row has several holds sets of labels. */
  public void add(String name, int row, String value) {
    if (!sets.containsKey(name) && (get(name, row).isEmpty() || get(name, row).equals(value))) {
      set(name, row, value);
    } else if (!value.isEmpty()) {
      if (!sets.containsKey(name)) {
        SetMultimap<Integer, String> labels = HashMultimap.create();
        Objects.requireNonNull(columns.remove(name)).forEach(labels::put);
        sets.put(name, labels);
      }
      sets.get(name).put(row, value);
    }
  }

  /**
   * Adds a fact of a knowledge graph. Two of them share no more than the end of a property's IRI.
   */
  public void addProperty(String property, int row, String value) {
    add(
        property.contains("://")
            ? property.replaceFirst("^.*[/#](?=.)", "").replaceFirst(">$", "")
            : property,
        row,
        value);
  }

  public List<SetAttribute> buildSets(int[] rows) {
    return sets.entrySet().stream()
        .map(
            column ->
                SetAttribute.of(
                    column.getKey(), Arrays.stream(rows).mapToObj(column.getValue()::get).toList()))
        .toList();
  }

  static void requireFew(int attributes, InputFile file) {
    if (attributes > MOST_COLUMNS) {
      throw file.errorHere(
          "there are more than " + MOST_COLUMNS + " attributes. Keep those that matter.");
    }
  }

  /** Returns the text that was set, which is empty for a gap. */
  public String get(String name, int row) {
    return columns.containsKey(name) ? columns.get(name).getOrDefault(row, "") : "";
  }

  /** Gives the value of the rows that are not set. */
  void preset(String name, String value) {
    presets.put(name, value);
    requireFew(presets.size(), file);
  }

  /** Keeps a column categorical even if its values look like numbers. */
  public void declareText(String name) {
    textual.add(name);
  }

  public Set<String> names() {
    return columns.keySet();
  }

  /** Returns the column if it has a value for every row and no value twice. */
  Optional<List<String>> asNames(String name, int rows) {
    Int2ObjectMap<String> column = columns.get(name);
    return column == null || new HashSet<>(column.values()).size() < rows
        ? Optional.empty()
        : Optional.of(IntStream.range(0, rows).mapToObj(column::get).toList());
  }

  public void remove(String name) {
    columns.remove(name);
  }

  /** Builds the attributes, whose row {@code i} is the one that was set as {@code rows[i]}. */
  public List<Attribute> build(int[] rows) {
    presets.keySet().forEach(name -> columns.putIfAbsent(name, new Int2ObjectOpenHashMap<>()));
    long filled = columns.values().stream().mapToLong(Map::size).sum();
    if ((long) rows.length * columns.size() > MOST_EMPTY_CELLS + 10 * filled) {
      throw file.error(
          "it has "
              + columns.size()
              + " attributes, nearly all of whose values are missing. Keep those that matter.");
    }
    List<Attribute> attributes = new ArrayList<>();
    columns.forEach(
        (name, column) -> {
          List<@Nullable String> cells = new ArrayList<>(rows.length);
          Arrays.stream(rows)
              .forEach(row -> cells.add(column.getOrDefault(row, presets.get(name))));
          attributes.add(
              isNumeric(name, cells.stream().filter(Objects::nonNull).toList())
                  ? numeric(name, cells)
                  : Attribute.categorical(name, cells));
        });
    numbers.finish();
    return attributes;
  }

  private boolean isNumeric(String name, Collection<String> values) {
    if (textual.contains(name)) {
      return false;
    }
    List<String> words = values.stream().filter(value -> !Numbers.isNumberLike(value)).toList();
    if (!words.isEmpty() && 2L * words.size() < values.size()) {
      file.notice(
          "the attribute "
              + Words.quote(name)
              + " is read as categories, because "
              + Words.quote(words.get(0))
              + " is no number.");
    }
    return words.isEmpty() && values.stream().anyMatch(Numbers::isNumber);
  }

  private Attribute numeric(String name, List<@Nullable String> cells) {
    double[] values =
        cells.stream()
            .mapToDouble(cell -> cell == null ? Double.NaN : numbers.parse(cell))
            .map(value -> Double.isFinite(value) ? value : Double.NaN)
            .toArray();
    Optional<String> infinite =
        IntStream.range(0, values.length)
            .filter(row -> Double.isNaN(values[row]))
            .mapToObj(cells::get)
            .filter(cell -> cell != null && !Numbers.isGap(cell))
            .findFirst();
    if (infinite.isPresent()) {
      String fault =
          "the attribute %s holds %s, which is not a finite number"
              .formatted(Words.quote(name), Words.quote(infinite.get()));
      if (!file.options().isGraph()) {
        throw file.error(fault + ". Correct it, or leave the cell empty.");
      }
      file.notice(fault + ", and is taken for a gap.");
    }
    return Attribute.numeric(name, values);
  }
}
