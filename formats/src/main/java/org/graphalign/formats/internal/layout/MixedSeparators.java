package org.graphalign.formats.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Separator;
import org.graphalign.formats.internal.table.Table;

/**
 * Finds edges that are written with two separators, such as "a b;1", which would be read as an edge
 * from "a b" to "1".
 */
final class MixedSeparators {
  private MixedSeparators() {}

  /** Refuses such rows, unless a few of them are as wide as the others. */
  static void check(InputFile file, Table table, List<SampleRow> body, List<String> remarks) {
    for (Separator inner : List.of(Separator.SPACE, Separator.COMMA, Separator.SEMICOLON)) {
      if (inner != table.separator() && check(file, table, body, inner, remarks)) {
        return;
      }
    }
  }

  private static boolean check(
      InputFile file, Table table, List<SampleRow> body, Separator inner, List<String> remarks) {
    List<SampleRow> mixed = new ArrayList<>();

    for (SampleRow row : body) {
      if (!table.hasQuotes(row) && isEdgeIfSplit(row, inner)) {
        mixed.add(row);

      } else if (row.size() > 1 && (row.cell(0) + row.cell(1)).indexOf(inner.symbol()) >= 0) {
        // Names hold this character, so it separates nothing.
        return false;
      }
    }
    if (mixed.isEmpty()) {
      return false;
    }
    SampleRow first = mixed.get(0);
    String name = Words.quote(first.cell(first.cell(0).indexOf(inner.symbol()) >= 0 ? 0 : 1));
    String remedy =
        inner == Separator.SPACE && table.separator() == Separator.TAB
            ? "give --separator space."
            : "save the table with one separator throughout.";
    boolean most = 2 * mixed.size() > body.size() && !sharesNames(mixed);
    if (most || first.size() < SampleRow.widest(body)) {
      throw file.error(
          first.line(),
          name
              + " may be one name or two cells. If it is one name, give --separator "
              + table.separator().label()
              + "; if not, "
              + remedy);
    }
    remarks.add(
        name + " on line " + first.line() + " is read as one name. If it is two cells, " + remedy);
    return true;
  }

  /** Tells whether splitting the row again makes two names and a weight of it. */
  private static boolean isEdgeIfSplit(SampleRow row, Separator inner) {
    List<String> left = Row.cellsOf(row.cell(0), inner);
    List<String> cells = new ArrayList<>(left);
    cells.addAll(Row.cellsOf(row.cell(1), inner));
    return cells.size() == 3
        && (Numbers.isNumber(cells.get(2)) || cells.get(2).startsWith("{"))
        && (left.size() > 1 || row.size() == 2);
  }

  private static boolean sharesNames(List<SampleRow> rows) {
    Set<String> sources = rows.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
    return !Collections.disjoint(sources, rows.stream().map(row -> row.cell(1)).toList());
  }
}
