package org.graphalign.report.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.common.internal.text.Printable;
import org.graphalign.report.internal.table.Section;
import org.graphalign.report.internal.table.Table;
import org.graphalign.report.internal.table.Table.Cell;

/** Writes {@code summary.md}, which reads well both as text and rendered. */
final class Markdown {
  /**
   * An underscore within a word and an ampersand before a space mean nothing, so they stay
   * readable.
   */
  private static final Pattern MARKUP =
      Pattern.compile(
          "[\\\\`*<>|~$#]|\\](?=[(\\[:])|&(?=\\S)|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])");

  private Markdown() {}

  static String of(
      String name, List<String> warnings, List<Section> numbers, List<Section> problems) {
    StringBuilder page = new StringBuilder("# " + escape(name) + "\n");
    warnings.forEach(
        warning -> page.append("\n> **Warning.** ").append(escape(warning)).append('\n'));
    Stream.concat(numbers.stream(), problems.stream())
        .forEach(section -> page.append(section(section)));
    return page.toString();
  }

  private static String section(Section section) {
    StringBuilder text =
        new StringBuilder(
            "\n## " + escape(section.title()) + "\n\n" + escape(section.note()) + "\n");
    for (Table table : section.tables()) {
      if (section.needsTitle(table)) {
        text.append("\n### ").append(escape(table.title())).append('\n');
      }
      text.append('\n').append(table(table));
    }
    return text.toString();
  }

  private static String table(Table table) {
    List<List<String>> lines = new ArrayList<>();
    lines.add(table.header().stream().map(Markdown::escape).toList());
    lines.add(
        IntStream.range(0, table.header().size())
            .mapToObj(column -> column < table.labelColumns() ? ":--" : "--:")
            .toList());
    table.rows().forEach(row -> lines.add(row.stream().map(Markdown::cell).toList()));
    List<List<String>> padded = PlainText.padded(lines, table.labelColumns());
    padded.set(1, padded.get(1).stream().map(rule -> rule.replace(' ', '-')).toList());
    return padded.stream()
        .map(cells -> "| " + String.join(" | ", cells) + " |\n")
        .collect(Collectors.joining());
  }

  private static String cell(Cell cell) {
    return cell.best() ? "**" + escape(cell.text()) + "**" : escape(cell.text());
  }

  private static String escape(String text) {
    return MARKUP.matcher(Printable.oneLine(text)).replaceAll("\\\\$0");
  }
}
