package org.graphalign.formats.internal.layout;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.table.ColumnNames;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Separator;

/** Works out a table's separator from its first lines. */
final class SeparatorGuesser {
  private static final Pattern TWO_NUMBERS = Pattern.compile("\\d+ +\\d+( .*)?");

  private static final Pattern QUOTED =
      Pattern.compile("(?<![^\t;, |])(?:\"[^\"]*+\")++(?![^\t;, |])");

  private final InputFile file;
  private final List<SampleRow> lines;
  private final Map<Separator, List<List<String>>> splits = new EnumMap<>(Separator.class);

  /** Takes lines that are not yet split: each is its row's only cell. */
  SeparatorGuesser(InputFile file, List<SampleRow> lines) {
    this.file = file;
    this.lines = lines;
    for (Separator separator : Separator.values()) {
      splits.put(
          separator,
          lines.stream()
              .map(line -> Row.cellsOf(withoutQuotedSeparators(line.cell(0)), separator))
              .filter(cells -> cells.size() > 1)
              .toList());
    }
  }

  /** What stands inside quotes says nothing about the separator. */
  private static String withoutQuotedSeparators(String line) {
    return line.indexOf('"') < 0
        ? line
        : QUOTED
            .matcher(line)
            .replaceAll(
                quoted -> Matcher.quoteReplacement(quoted.group().replaceAll("[\t;, |]", "_")));
  }

  private List<List<String>> rows(Separator separator) {
    return Objects.requireNonNull(splits.get(separator));
  }

  Separator guess() {
    int most = splits.values().stream().mapToInt(List::size).max().orElse(0);
    List<Separator> common =
        Stream.of(Separator.values())
            .filter(each -> !rows(each).isEmpty() && 2 * rows(each).size() >= most)
            .toList();
    if (common.isEmpty()) {
      return Separator.SPACE;
    } else if (common.contains(Separator.TAB) && !isPaddedWithTabs()) {
      return rows(Separator.TAB).stream().allMatch(row -> TWO_NUMBERS.matcher(row.get(0)).matches())
          ? Separator.SPACE
          : Separator.TAB;
    }
    List<Separator> rivals = common.stream().filter(each -> each != Separator.TAB).toList();
    if (rivals.size() < 2) {
      return rivals.isEmpty() ? Separator.TAB : rivals.get(0);
    }
    return rivals.stream()
        .filter(this::revealsHeader)
        .findFirst()
        .orElseGet(() -> amongRivals(rivals));
  }

  private boolean isPaddedWithTabs() {
    return rows(Separator.TAB).stream()
        .allMatch(row -> row.get(0).endsWith(",") || row.get(0).endsWith(";"));
  }

  private boolean revealsHeader(Separator separator) {
    return rows(separator).stream()
        .limit(ColumnNames.MOST_TITLE_LINES)
        .filter(row -> row.size() == usualWidth(separator))
        .anyMatch(row -> ColumnNames.surelyNamesEnds(row));
  }

  /** Prefers the separator that leaves none of the others inside the two names. */
  private Separator amongRivals(List<Separator> rivals) {
    Separator preferred = rivals.get(0);
    Separator clean =
        rivals.stream().filter(each -> leavesCleanNames(each, rivals)).findFirst().orElse(null);
    if (clean == null) {
      if (rivals.contains(Separator.SPACE)
          && preferred != Separator.SPACE
          && isRegular(Separator.SPACE)
          && joinsTwoCompounds(preferred)) {
        if (!isRegular(preferred)) {
          return Separator.SPACE;
        }
        return settle(preferred, Separator.SPACE);
      }
      return preferred;
    } else if (clean != Separator.SPACE
        || preferred == Separator.SPACE
        || hasNumbersOnlyAfterNames()) {
      return clean;
    } else if (!isRegular(preferred) || rows(preferred).size() < rows(clean).size() - 1) {
      return clean;
    } else if (!isRegular(clean)) {
      return preferred;
    }
    return settle(preferred, clean);
  }

  private boolean leavesCleanNames(Separator separator, List<Separator> rivals) {
    List<List<String>> rows = rows(separator);
    long clean =
        rows.stream()
            .filter(
                row ->
                    rivals.stream()
                        .filter(rival -> rival != separator && rival != Separator.PIPE)
                        .noneMatch(rival -> (row.get(0) + row.get(1)).indexOf(rival.symbol()) >= 0))
            .count();
    return clean > 0 && clean >= rows.size() - (rows.size() > 2 ? 1 : 0);
  }

  /** As in "a b 0,5". */
  private boolean hasNumbersOnlyAfterNames() {
    return rows(Separator.SPACE).stream()
        .skip(rows(Separator.SPACE).size() > 1 ? 1 : 0)
        .flatMap(row -> row.stream().skip(2))
        .filter(cell -> cell.contains(",") || cell.contains(";"))
        .allMatch(cell -> Numbers.isNumber(cell) || cell.startsWith("{"));
  }

  /** As in "1,2 3,4". */
  private boolean joinsTwoCompounds(Separator inner) {
    return rows(Separator.SPACE).stream()
        .allMatch(
            row -> {
              int parts = Row.cellsOf(row.get(0), inner).size();
              return parts > 1 && parts == Row.cellsOf(row.get(1), inner).size();
            });
  }

  private int usualWidth(Separator separator) {
    List<List<String>> rows = rows(separator);
    return rows.stream().mapToInt(List::size).sorted().skip(rows.size() / 2).findFirst().orElse(0);
  }

  private boolean isRegular(Separator separator) {
    int width = usualWidth(separator);
    return rows(separator).stream().skip(1).allMatch(row -> row.size() == width);
  }

  private Separator settle(Separator one, Separator other) {
    String chosen = file.options().separatorInDoubt().orElse("");
    if (chosen.equals(one.label()) || chosen.equals(other.label())) {
      return chosen.equals(one.label()) ? one : other;
    }
    SampleRow example = lines.get(Math.min(1, lines.size() - 1));
    throw file.error(
        example.line(),
        "rows like "
            + Words.quote(example.cell(0))
            + " can be split at each "
            + one.label()
            + " or at each "
            + other.label()
            + ". Give --separator "
            + one.label()
            + " or --separator "
            + other.label()
            + ", or save the table with tabs.");
  }
}
