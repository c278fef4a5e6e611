package org.graphalign.report.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.graphalign.common.internal.text.Printable;
import org.graphalign.report.internal.table.Section;
import org.graphalign.report.internal.table.Table;
import org.graphalign.report.internal.table.Table.Cell;

/** Lays tables out in columns of characters. */
final class PlainText {
  private static final int MOST_LISTED = 20;

  private PlainText() {}

  static String of(Table table) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(table.header().stream().map(Printable::oneLine).toList());
    table
        .rows()
        .forEach(row -> lines.add(row.stream().map(Cell::text).map(Printable::oneLine).toList()));
    List<List<String>> padded = padded(lines, table.labelColumns());
    padded.add(1, padded.get(0).stream().map(heading -> "-".repeat(width(heading))).toList());
    return padded.stream()
        .map(cells -> String.join("  ", cells).stripTrailing() + "\n")
        .collect(Collectors.joining("", Printable.oneLine(table.title()) + "\n", ""));
  }

  /** Lists a section's first rows, a line each, since messages are too long for columns. */
  static String abridged(Section section) {
    List<List<Cell>> rows =
        section.tables().stream().flatMap(table -> table.rows().stream()).toList();
    StringBuilder text = new StringBuilder(section.title() + ". " + section.note() + "\n");
    for (List<Cell> row : rows.subList(0, Math.min(MOST_LISTED, rows.size()))) {
      text.append(
          row.stream()
              .map(cell -> Printable.oneLine(cell.text()))
              .filter(cell -> !cell.isEmpty())
              .collect(Collectors.joining(" | ", "  ", "\n")));
    }
    if (rows.size() > MOST_LISTED) {
      text.append("  and ").append(rows.size() - MOST_LISTED).append(" more lines in summary.md\n");
    }
    return text.toString();
  }

  /** Gives each column one width, with labels to the left and numbers to the right. */
  static List<List<String>> padded(List<List<String>> lines, int labelColumns) {
    int[] widths = new int[lines.get(0).size()];
    lines.forEach(
        line -> Arrays.setAll(widths, column -> Math.max(widths[column], width(line.get(column)))));
    List<List<String>> padded = new ArrayList<>();
    for (List<String> line : lines) {
      padded.add(
          IntStream.range(0, widths.length)
              .mapToObj(
                  column -> {
                    String room = " ".repeat(widths[column] - width(line.get(column)));
                    return column < labelColumns
                        ? line.get(column) + room
                        : room + line.get(column);
                  })
              .toList());
    }
    return padded;
  }

  private static int width(String text) {
    return text.codePointCount(0, text.length());
  }
}
