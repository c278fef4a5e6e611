package org.graphalign.formats.internal.layout;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.ReadOptions;
import org.graphalign.formats.internal.table.ColumnNames;
import org.graphalign.formats.internal.table.Header;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Separator;
import org.graphalign.formats.internal.table.Table;

/** Tells a title and a header from the data, in a table of edges or of pairs. */
final class HeaderFinder {
  // pandas numbers the columns that have no names, and gives its index no heading.
  private static final Pattern UNNAMED = Pattern.compile(",,0|,0(,1(,2)?)?|,?level_0,level_1,0");

  private final InputFile file;
  private final Table table;
  private final Consumer<String> remarks;
  private final List<SampleRow> rows;
  private final Predicate<String> isName;
  private final int reach;

  HeaderFinder(InputFile file, Table table, Predicate<String> isName, Consumer<String> remarks) {
    this.file = file;
    this.remarks = remarks;
    this.table = table;
    this.isName = isName;
    rows = table.sample();
    reach = Math.min(rows.size(), ColumnNames.MOST_TITLE_LINES);
  }

  Header find() {
    Header top = find(file.options());
    List<SampleRow> body = table.body(top.skippedRows());
    int titles =
        top.skippedRows()
            - (top.skippedRows() > 0 && rows.get(top.skippedRows() - 1).cells().equals(top.cells())
                ? 1
                : 0);
    if (titles > 0 && file.options().header().isEmpty()) {
      remarks.accept(
          "passed over %s of title, from %s. If that is data, give --header no."
              .formatted(Words.count(titles, "line"), Words.quote(rows.get(0).text())));
    }
    // R numbers the rows, and gives that column no heading.
    boolean numbered =
        !top.cells().isEmpty()
            && !body.isEmpty()
            && IntStream.range(0, body.size())
                .allMatch(
                    row ->
                        body.get(row).size() == top.cells().size() + 1
                            && body.get(row).cell(0).equals(String.valueOf(row + 1)));
    return numbered
        ? Header.of(
            top.skippedRows(),
            Stream.concat(Stream.of(""), top.cells().stream()).toList(),
            top.guessed())
        : top;
  }

  private Header find(ReadOptions options) {
    if (!options.header().orElse(true) || rows.isEmpty()) {
      return Header.of(0, List.of(), false);
    }
    List<String> columns = options.columns();
    Header top =
        withColumns(Stream.concat(columns.stream(), options.typeColumn().stream()).toList())
            .or(() -> withColumns(columns))
            .or(this::byNumbers)
            .or(this::byWords)
            .or(
                () ->
                    inComment(
                        cells ->
                            cells.size() == widestFrom(0) && ColumnNames.ends(cells).isPresent()))
            .or(() -> Optional.of(byShape()).filter(shaped -> shaped.skippedRows() > 0))
            .orElseGet(this::byKnownNames);
    if (options.header().isEmpty()) {
      return top;
    }
    SampleRow first = rows.get(Math.min(top.skippedRows(), rows.size() - 1));
    return top.cells().isEmpty() && (top.skippedRows() == 0 || isStranger(top.skippedRows()))
        ? Header.of(top.skippedRows() + 1, first.size() > 1 ? first.cells() : List.of(), false)
        : Header.of(top.skippedRows(), top.cells(), false);
  }

  private Header headerAt(int row, boolean guessed) {
    return Header.of(row + 1, rows.get(row).cells(), guessed);
  }

  private Optional<Header> withColumns(List<String> columns) {
    List<String> wanted = columns.stream().filter(name -> !name.matches("\\d+")).toList();
    Predicate<List<String>> hasAll =
        cells ->
            !wanted.isEmpty()
                && wanted.stream().allMatch(name -> ColumnNames.indexOf(name, cells) >= 0);
    return IntStream.range(0, reach)
        .filter(row -> hasAll.test(rows.get(row).cells()))
        .mapToObj(row -> headerAt(row, false))
        .findFirst()
        .or(() -> inComment(hasAll));
  }

  private Optional<Header> byNumbers() {
    return Optional.of(headerAt(0, false))
        .filter(top -> UNNAMED.matcher(String.join(",", top.cells())).matches());
  }

  private Optional<Header> byWords() {
    for (int row = 0; row < reach; row++) {
      List<String> cells = rows.get(row).cells();
      ColumnNames.Ends ends = ColumnNames.ends(cells).orElse(null);
      if (ends == null || isSentence(row)) {
        continue;
      }
      String first = cells.get(ends.source());
      String second = cells.get(ends.target());
      boolean recurs = recurs(first, row, ends) || recurs(second, row, ends);
      if (ends.certain()
          ? row == 0 || !recurs
          : !recurs && !hasLookalikes(first, second, row, ends) && !isDataAbove(row)) {
        return Optional.of(headerAt(row, !ends.certain()));
      }
    }
    return Optional.empty();
  }

  /** As in "Links from one page to another". */
  private boolean isSentence(int row) {
    return table.separator() == Separator.SPACE
        && row + 1 < rows.size()
        && rows.get(row).size() > widestFrom(row + 1) + 1;
  }

  private boolean isDataAbove(int row) {
    return rows.subList(0, row).stream()
        .anyMatch(
            above ->
                above.size() == rows.get(row).size()
                    && !Collections.disjoint(above.cells(), namesFrom(row + 1)));
  }

  private boolean recurs(String word, int row, ColumnNames.Ends ends) {
    return isName.test(word) || namesBesides(row, ends).anyMatch(word::equals);
  }

  private Stream<String> namesBesides(int row, ColumnNames.Ends ends) {
    return rows.stream()
        .filter(
            other -> other.line() > rows.get(row).line() || other.size() == rows.get(row).size())
        .filter(other -> !other.cells().equals(rows.get(row).cells()))
        .flatMap(other -> Stream.of(other.cell(ends.source()), other.cell(ends.target())));
  }

  /** "gene1 gene2" is an edge above "gene3 gene4", and so is "u v" above "x y". */
  private boolean hasLookalikes(String first, String second, int row, ColumnNames.Ends ends) {
    if (hasWordOverNumbers(row)) {
      return false;
    }
    String stem = first.substring(0, first.length() - 1);
    boolean numbered = second.startsWith(stem);
    return (rows.size() == 1 && rows.get(row).cells().stream().noneMatch(ColumnNames::isType))
        || (numbered
            && namesBesides(row, ends)
                .anyMatch(
                    name -> name.startsWith(stem) && (!stem.isEmpty() || name.matches("\\p{L}"))));
  }

  private boolean hasWordOverNumbers(int row) {
    return IntStream.range(2, Math.min(rows.get(row).size(), 200))
        .anyMatch(column -> isWord(rows.get(row).cell(column)) && isNumeric(column, row + 1));
  }

  /** A header that is a comment stands right above the data, and may have a title above it. */
  private Optional<Header> inComment(Predicate<List<String>> fits) {
    return IntStream.range(0, reach)
        .takeWhile(row -> row == 0 || rows.get(row - 1).size() < widestFrom(row))
        .mapToObj(row -> Header.of(row, table.commentAbove(row), false))
        .filter(top -> fits.test(top.cells()))
        .findFirst();
  }

  /** Above known names, a row of unknown words is a header whatever it says. */
  private Header byKnownNames() {
    boolean strange =
        rows.size() > 1
            && rows.get(0).cells().stream()
                .noneMatch(cell -> isName.test(cell) || cell.matches(".*\\d.*"))
            && rows.get(1).cells().stream().anyMatch(isName);
    return Header.of(strange ? 1 : 0, List.of(), false);
  }

  /** Takes the first rows that are unlike all the rest. */
  private Header byShape() {
    Header top = Header.of(0, List.of(), false);
    for (int row = 0; row < reach && row + 1 < rows.size() && isStranger(row); row++) {
      if (isHeaderByShape(row)) {
        return headerAt(row, true);
      } else if (isTitle(row)) {
        top = Header.of(row + 1, List.of(), false);
      }
    }
    return top;
  }

  private boolean isStranger(int row) {
    Set<String> below = namesFrom(row + 1);
    SampleRow candidate = rows.get(row);
    return !Numbers.isNumberLike(
            candidate.cell(0).isEmpty() ? candidate.cell(1) : candidate.cell(0))
        && candidate.cells().stream()
            .limit(2)
            .noneMatch(cell -> below.contains(cell) || isName.test(cell));
  }

  private boolean isHeaderByShape(int row) {
    SampleRow candidate = rows.get(row);
    if (candidate.size() < 2
        || candidate.size() != widestFrom(row + 1)
        || !isWord(candidate.cell(1))
        || candidate.cells().stream().anyMatch(Numbers::isNumber)) {
      return false;
    }
    boolean nodeWords =
        candidate.cells().stream().limit(2).allMatch(ColumnNames::isNodeWord)
            || candidate.cells().stream().anyMatch(cell -> ColumnNames.key(cell).equals("weight"))
            || isOnlyRowWithoutDigits(row);
    return hasWordOverNumbers(row)
        || (isNumeric(0, row + 1) && isNumeric(1, row + 1) && rows.size() > row + 2)
        || nodeWords
        || (candidate.cell(0).isEmpty() && isWord(candidate.cell(2)));
  }

  /** As "Bait Partner" is above names such as YAL001C. */
  private boolean isOnlyRowWithoutDigits(int row) {
    Predicate<String> hasDigit = name -> name.chars().anyMatch(Character::isDigit);
    return rows.size() > row + ColumnNames.MOST_TITLE_LINES
        && rows.get(row).cells().stream().noneMatch(hasDigit)
        && namesFrom(row + 1).stream().allMatch(hasDigit);
  }

  /** Tells whether an empty line follows the row, and none of the rows after it. */
  private boolean isSetApart(int row) {
    int last = rows.size() - 1;
    return last > row + 2
        && rows.get(row + 1).line() > rows.get(row).line() + 1
        && rows.get(row).cells().stream().allMatch(cell -> cell.indexOf('\n') < 0)
        && !Numbers.isNumber(rows.get(row).cell(1))
        && rows.get(last).line() - rows.get(row + 1).line() == last - row - 1;
  }

  private boolean isTitle(int row) {
    SampleRow candidate = rows.get(row);
    if (isSetApart(row)) {
      if (file.options().header().isEmpty()
          && candidate.size() == widestFrom(row + 1)
          && !isNumeric(1, row + 1)
          && !isNumeric(2, row + 1)
          && namesFrom(row + 1).stream().noneMatch(isName)) {
        throw file.error(
            candidate.line(),
            Words.quote(candidate.text())
                + " may be a title, or a row like the others. Give --header yes to pass over it, or --header no.");
      }
      return true;
    } else if (candidate.size() > 1) {
      boolean words =
          candidate.cells().stream().skip(1).anyMatch(HeaderFinder::isWord)
              && !candidate.cell(2).startsWith("{");
      return words
          && (candidate.size() > widestFrom(row + 1)
              || (isNumeric(0, row + 1)
                  && isNumeric(1, row + 1)
                  && (candidate.size() != widestFrom(row + 1)
                      || (candidate.size() > 2 && rows.size() > row + 2))));
    }
    return candidate.cell(0).contains(" ")
        && rows.stream()
            .skip(row + 1L)
            .filter(other -> other.size() > 1)
            .noneMatch(other -> (other.cell(0) + other.cell(1)).contains(" "));
  }

  private static boolean isWord(String cell) {
    return !Numbers.isNumberLike(cell);
  }

  private boolean isNumeric(int column, int from) {
    List<String> cells = SampleRow.column(table.body(from), column);
    return !cells.isEmpty()
        && 10 * cells.stream().filter(Numbers::isNumberLike).count() >= 9L * cells.size();
  }

  private int widestFrom(int from) {
    return SampleRow.widest(table.body(from));
  }

  private Set<String> namesFrom(int from) {
    return rows.stream()
        .skip(from)
        .flatMap(row -> row.cells().stream().limit(2))
        .filter(cell -> !cell.isEmpty())
        .collect(Collectors.toSet());
  }
}
