package org.graphalign.formats.internal.graph;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.table.Header;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Table;

/** Finds the type and the direction of each row of an edge list. */
final class RowTypes {
  private static final Pattern DICTIONARY_ENTRY =
      Pattern.compile(
          "[{,]\\s*+u?['\"]([^'\"]*+)['\"]\\s*+:\\s*+(?:u?'([^']*+)'|u?\"([^\"]*+)\"|([^,}]*+))");

  private static final int WIDEST_WATCHED = 4;

  private final GraphCollector graph;
  private final Header header;
  private final int direction;
  private final boolean inDictionary;

  RowTypes(InputFile file, Table table, Header header, GraphCollector graph) {
    this.graph = graph;
    this.header = header;
    List<SampleRow> body = table.sample().subList(header.skippedRows(), table.sample().size());
    direction = header.direction(table);
    inDictionary =
        header.type() < 0
            && header.weight() >= 0
            && body.stream()
                .flatMap(row -> dictionary(row.cell(header.weight())).keySet().stream())
                .anyMatch(graph::mayHoldType);
    if (header.isTriple()) {
      graph.markDirected();
    }
    if (header.type() >= 0) {
      file.describe("types", "column " + header.label(header.type()));
    } else if (!inDictionary && file.options().readsTypes() && file.options().columns().isEmpty()) {
      noteUnusedWords(file, body);
    }
  }

  /** In a narrow table, a further column of a few words is likely one of types. */
  private void noteUnusedWords(InputFile file, List<SampleRow> body) {
    int width = body.stream().mapToInt(SampleRow::size).max().orElse(0);
    IntStream.range(0, width > WIDEST_WATCHED ? 0 : width)
        .filter(
            column ->
                !List.of(header.source(), header.target(), header.weight(), direction)
                        .contains(column)
                    && holdsFewWords(body, column))
        .findFirst()
        .ifPresent(
            column ->
                file.notice(
                    "column "
                        + header.label(column)
                        + " is not used. If it holds the edges' types, give --type-column "
                        + (column + 1)
                        + "."));
  }

  private static boolean holdsFewWords(List<SampleRow> body, int column) {
    List<String> values = body.stream().map(row -> row.cell(column)).distinct().toList();
    return values.size() > 1
        && 3 * values.size() <= body.size()
        && values.stream().noneMatch(value -> value.isEmpty() || Numbers.isNumber(value));
  }

  /** Gives the collector the type and the direction of the edge in this row. */
  void apply(Row row) {
    if (direction >= 0) {
      graph.setDirected(row.cell(direction).equalsIgnoreCase("directed"));
    }
    if (header.type() >= 0) {
      graph.setType(row.cell(header.type()));
    } else if (inDictionary) {
      graph.setType(dictionary(row.cell(header.weight())));
    }
  }

  /** Returns the entries of NetworkX's <code>{'type': 'a', 'weight': 2}</code>. */
  static Map<String, String> dictionary(String cell) {
    Map<String, String> entries = new LinkedHashMap<>();
    Matcher entry = DICTIONARY_ENTRY.matcher(cell.startsWith("{") ? cell : "");
    while (entry.find()) {
      int value = entry.group(2) != null ? 2 : entry.group(3) != null ? 3 : 4;
      entries.put(entry.group(1), entry.group(value).strip());
    }
    return entries;
  }
}
