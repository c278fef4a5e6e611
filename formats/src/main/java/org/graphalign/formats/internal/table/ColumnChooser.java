package org.graphalign.formats.internal.table;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;

/**
 * Picks the columns of the two names and the weight: by the user's word, the header's, or by
 * position.
 */
public final class ColumnChooser {
  private static final int MOST_COLUMNS_COMPARED = 12;

  private static final Pattern NO_WEIGHT =
      Pattern.compile(".*(id|time|timestamp|date|year|since|type|label|class|layer|sign)");
  private static final List<String> TIME_WORDS = List.of("from", "start");

  private final InputFile file;
  private final HeaderFinder.Top top;
  private final List<SampleRow> body;
  private final List<String> header;
  private final int askedType;

  private ColumnChooser(InputFile file, Table table, Predicate<String> isName) {
    this.file = file;
    top = new HeaderFinder(table, isName).find(file.options());
    body = table.sample().subList(top.rows(), table.sample().size());
    header =
        hasUnlabelledRowNumbers()
            ? Stream.concat(Stream.of(""), top.cells().stream()).toList()
            : top.cells();
    askedType =
        file.options()
            .typeColumn()
            .filter(name -> !isInDictionary(name))
            .map(name -> resolve(name, "--type-column"))
            .orElse(-1);
  }

  /** As NetworkX writes an edge's attributes. */
  private boolean isInDictionary(String attribute) {
    return body.stream()
            .anyMatch(row -> row.cell(2).startsWith("{") && row.cell(2).contains(attribute))
        && !attribute.matches("\\d+");
  }

  /**
   * Works out the table's top, and moves past it. Names that are known beforehand are never a
   * header's words.
   */
  public static Header choose(InputFile file, Table table, Predicate<String> isName)
      throws IOException {
    ColumnChooser chooser = new ColumnChooser(file, table, isName);
    chooser.requireWholeNames(table);
    Header chosen = chooser.choose();
    if (file.options().separator().isEmpty()
        && !table.hasTuples()
        && chosen.source() + chosen.target() == 1) {
      MixedSeparators.check(file, table, chooser.body);
    }
    table.skip(chosen.skippedRows());
    int titleRows = Math.max(0, chosen.skippedRows() - (chosen.cells().isEmpty() ? 0 : 1));
    file.describe("header", chosen.cells().isEmpty() ? "none" : Words.list(chosen.cells()));
    file.describe(
        "columns",
        chosen.label(chosen.source())
            + " and "
            + chosen.label(chosen.target())
            + (chosen.weight() < 0 ? "" : ", weights in " + chosen.label(chosen.weight())));
    if (titleRows > 0 && file.options().header().isEmpty()) {
      file.notice(
          "passed over "
              + Words.count(titleRows, "line")
              + " of title, from "
              + Words.quote(String.join(" ", table.sample().get(0).cells()))
              + ". If that is data, give --header no.");
    }
    return chosen;
  }

  /**
   * Does the same for a table of pairs, whose names are known and need not be shared between the
   * columns.
   */
  public static Header chooseForPairs(
      InputFile file, Table table, Predicate<String> isName, boolean weighted) throws IOException {
    Header chosen = new ColumnChooser(file, table, isName).chooseByNames(isName, weighted);
    table.skip(chosen.skippedRows());
    return chosen;
  }

  private Header chooseByNames(Predicate<String> isName, boolean weighted) {
    int width =
        Math.min(MOST_COLUMNS_COMPARED, body.stream().mapToInt(SampleRow::size).max().orElse(0));
    int[] named =
        IntStream.range(0, width)
            .filter(column -> column >= header.size() || !header.get(column).isEmpty())
            .filter(column -> 2 * column(column).stream().filter(isName).count() > body.size())
            .toArray();
    ColumnNames.Ends ends =
        ColumnNames.ends(header)
            .orElse(
                named.length < 2
                    ? new ColumnNames.Ends(0, 1, false)
                    : new ColumnNames.Ends(named[0], named[1], false));
    int next = Math.max(ends.source(), ends.target()) + 1;
    int weight =
        ColumnNames.weight(header) >= 0
            ? ColumnNames.weight(header)
            : holdsWeights(next) ? next : -1;
    // Above known names, a row of unknown words is a header whatever it says.
    boolean strange =
        top.rows() == 0 && header.isEmpty() && body.size() > 1 && isStrange(body.get(0), isName);
    if (strange) {
      file.notice(
          "took "
              + Words.list(body.get(0).cells())
              + " for a header, since neither graph has these names.");
    }
    return new Header(
        strange ? 1 : top.rows(),
        header,
        ends.source(),
        ends.target(),
        weighted ? weight : -1,
        -1,
        top.guessed());
  }

  private boolean isStrange(SampleRow first, Predicate<String> isName) {
    return first.cells().stream().noneMatch(cell -> isName.test(cell) || cell.matches(".*\\d.*"))
        && body.get(1).cells().stream().anyMatch(isName);
  }

  /** R numbers the rows, and gives that column no heading. */
  private boolean hasUnlabelledRowNumbers() {
    return !top.cells().isEmpty()
        && !body.isEmpty()
        && IntStream.range(0, body.size())
            .allMatch(
                row ->
                    body.get(row).size() == top.cells().size() + 1
                        && body.get(row).cell(0).equals(String.valueOf(row + 1)));
  }

  /** As "(0, 1)" and "'New York'" are by a comma or a space. */
  private void requireWholeNames(Table table) {
    List<SampleRow> torn =
        table.sample().stream().filter(row -> row.cell(0).matches("\\([^)]*|'[^']*")).toList();
    if (2 * torn.size() > table.sample().size() && file.options().separator().isEmpty()) {
      throw file.error(
          torn.get(0).line(),
          Words.quote(torn.get(0).cell(0))
              + " seems to be part of a name. Put names in double quotes or separate them by tabs; if it is whole, give --separator "
              + table.separator().label()
              + ".");
    }
  }

  private Header choose() {
    List<String> given = file.options().columns();
    if (!given.isEmpty()) {
      return asGiven(given);
    }
    ColumnNames.Ends ends = ColumnNames.ends(header).orElse(null);
    if (ends != null) {
      requireNoDates(ends);
      return header(ends.source(), ends.target(), namedWeight(ends.source(), ends.target()));
    }
    int inTheWay = askedType >= 0 ? askedType : leadingTypeColumn();
    if (inTheWay >= 0 && inTheWay <= 2) {
      int[] rest = IntStream.range(0, 4).filter(column -> column != inTheWay).toArray();
      return header(
          rest[0],
          rest[1],
          header.isEmpty()
              ? (holdsWeights(rest[2]) ? rest[2] : -1)
              : namedWeight(rest[0], rest[1]));
    }
    int first = header.size() > 2 && header.get(0).isEmpty() && !header.get(1).isEmpty() ? 1 : 0;
    requireNoBetterPair(first);
    if (header.isEmpty()) {
      return header(0, 1, holdsWeights(2) && !holdsTimes(2) ? 2 : -1);
    }
    if (header.stream().skip(first).limit(2).map(ColumnNames::key).anyMatch("weight"::equals)) {
      throw file.error(
          "the header "
              + Words.list(header)
              + " does not say which two columns hold the names. Give --columns, or add the missing column.");
    }
    Header chosen = header(first, first + 1, namedWeight(first, first + 1));
    if (file.options().header().isEmpty()) {
      file.notice(
          "took "
              + Words.list(header)
              + " for a header, with the names under "
              + chosen.label(first)
              + " and "
              + chosen.label(first + 1)
              + ". If that is wrong, give --columns or --header no.");
    }
    return chosen;
  }

  /**
   * "from" and "to", or "start" and "end", may be the times of an edge between the first two
   * columns.
   */
  private void requireNoDates(ColumnNames.Ends ends) {
    if (Math.min(ends.source(), ends.target()) >= 2
        && TIME_WORDS.contains(ColumnNames.key(header.get(ends.source())))
        && overlap(0, 1)
        && !holdsWeights(0)
        && column(ends.source()).stream().allMatch(cell -> cell.matches("[\\d\\p{Punct} TZ]+"))) {
      throw file.error(
          body.get(0).line(),
          "the names may be in the first two columns, or under "
              + Words.quote(header.get(ends.source()))
              + " and "
              + Words.quote(header.get(ends.target()))
              + ". Give --columns 1,2 or --columns "
              + (ends.source() + 1)
              + ","
              + (ends.target() + 1)
              + ".");
    }
  }

  private Header header(int source, int target, int weight) {
    if (askedType == source || askedType == target) {
      throw file.error(
          "column "
              + (askedType + 1)
              + " cannot hold both names and types. Check --columns and --type-column.");
    }
    int type =
        askedType >= 0
            ? askedType
            : IntStream.range(0, header.size())
                .filter(column -> column != source && column != target && column != weight)
                .filter(this::holdsTypes)
                .findFirst()
                .orElse(-1);
    return new Header(
        top.rows(), header, source, target, weight == type ? -1 : weight, type, top.guessed());
  }

  /** Neither Gephi's directions nor the strengths of an "interaction" are types. */
  private boolean holdsTypes(int column) {
    return file.options().readsTypes()
        && ColumnNames.isType(header.get(column))
        && column(column).stream()
            .noneMatch(
                cell ->
                    ColumnNames.isDirection(cell)
                        || (Numbers.isNumber(cell) && !cell.matches("-?\\d+")));
  }

  private int namedWeight(int source, int target) {
    int named = ColumnNames.weight(header);
    if (named >= 0
        && named != source
        && named != target
        && (holdsWeights(named) || ColumnNames.key(header.get(named)).contains("weight"))) {
      return named;
    }
    int next = Math.max(source, target) + 1;
    if (next == header.size() && holdsWeights(next)) {
      return holdsTimes(next) ? -1 : next;
    }
    if (next == header.size() - 1 && holdsWeights(next)) {
      // Under a header of unknown words, the columns mean what they would without it.
      if (ColumnNames.ends(header).isEmpty()
          && !NO_WEIGHT.matcher(ColumnNames.key(header.get(next))).matches()) {
        return holdsTimes(next) ? -1 : next;
      } else if (next == askedType || holdsTypes(next)) {
        return -1;
      }
      file.notice(
          "the column "
              + Words.quote(header.get(next))
              + " is not used. If it holds weights, give --columns "
              + (source + 1)
              + ","
              + (target + 1)
              + ","
              + (next + 1)
              + ".");
    }
    return -1;
  }

  /** As in the header "layer node node weight". */
  private int leadingTypeColumn() {
    return header.size() < 3 || ColumnNames.weight(header) == 2
        ? -1
        : IntStream.range(0, 2).filter(this::holdsTypes).findFirst().orElse(-1);
  }

  /** Tells whether the column after the two names is one of times, and if so says that. */
  private boolean holdsTimes(int column) {
    List<String> cells = column(column);
    boolean times =
        !cells.isEmpty()
            && 10 * cells.stream().filter(Numbers::isTime).count() >= 9L * cells.size();
    if (times) {
      file.notice(
          "column "
              + (column + 1)
              + " looks like times, and is not used. To make it the weight, give --columns "
              + (column - 1)
              + ","
              + column
              + ","
              + (column + 1)
              + ".");
    }
    return times;
  }

  /** A table with two columns may gain a third further down. */
  private boolean holdsWeights(int column) {
    List<String> cells = column(column);
    long numbers =
        cells.stream().filter(cell -> Numbers.isNumberLike(cell) || cell.startsWith("{")).count();
    return cells.isEmpty() ? header.isEmpty() : 2 * numbers >= cells.size() || isRare(cells);
  }

  // Taken for weights so that they are reported: they are likely the rest of a name with a space in
  // it.
  private boolean isRare(List<String> cells) {
    return header.isEmpty()
        && 2 * cells.size() < body.size()
        && "space".equals(file.layout().get("separator"));
  }

  private List<String> column(int column) {
    return body.stream().map(row -> row.cell(column)).filter(cell -> !cell.isEmpty()).toList();
  }

  /** The two ends of edges have names in common, which a date and a name have not. */
  private void requireNoBetterPair(int first) {
    if (overlap(first, first + 1)) {
      return;
    }
    int width =
        Math.min(MOST_COLUMNS_COMPARED, body.stream().mapToInt(SampleRow::size).max().orElse(0));
    for (int right = first + 2; right < width; right++) {
      boolean couldBeWeights =
          holdsWeights(right) && (header.isEmpty() || right == ColumnNames.weight(header));
      for (int left = first; left < right && !couldBeWeights; left++) {
        if (overlap(left, right)) {
          throw file.error(
              body.get(0).line(),
              "no header says which columns hold the two names, and columns "
                  + (left + 1)
                  + " and "
                  + (right + 1)
                  + " have names in common while the first two have none. Give --columns "
                  + (left + 1)
                  + ","
                  + (right + 1)
                  + (right == 2 && !column(3).isEmpty() && holdsWeights(3) ? ",4" : "")
                  + ", or the two that you mean."
                  + (right == 2
                      ? " If the other holds types, add --type-column " + (2 - left) + "."
                      : ""));
        }
      }
    }
  }

  private boolean overlap(int left, int right) {
    return !Collections.disjoint(new HashSet<>(column(left)), column(right));
  }

  private Header asGiven(List<String> given) {
    int[] columns = given.stream().mapToInt(name -> resolve(name, "--columns")).toArray();
    if (columns.length < 2
        || columns.length > 3
        || Arrays.stream(columns).distinct().count() < columns.length) {
      throw file.error(
          "--columns takes two different columns, and a third for weights, as in --columns from,to or --columns 2,3,5.");
    }
    return header(columns[0], columns[1], columns.length > 2 ? columns[2] : -1);
  }

  private int resolve(String column, String flag) {
    int width = Math.max(header.size(), body.stream().mapToInt(SampleRow::size).max().orElse(0));
    if (column.matches("\\d{1,9}")) {
      int number = Integer.parseInt(column);
      if (number < 1 || number > width) {
        throw file.error(
            "there is no column "
                + number
                + ". Give "
                + flag
                + " numbers from 1 to "
                + width
                + ".");
      }
      return number - 1;
    }
    int index = ColumnNames.indexOf(column, header);
    if (index < 0) {
      List<String> known = header.isEmpty() && !body.isEmpty() ? body.get(0).cells() : header;
      throw file.error(
          "there is no column "
              + Words.quote(column)
              + "."
              + Suggestions.didYouMean(column, known)
              + " Give "
              + flag
              + " from "
              + Words.list(known)
              + ", or by number.");
    }
    return index;
  }
}
