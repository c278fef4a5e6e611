package org.graphalign.formats.internal.layout;

import java.io.IOException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphalign.api.internal.Suggestions;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.table.ColumnNames;
import org.graphalign.formats.internal.table.Dictionaries;
import org.graphalign.formats.internal.table.Header;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Separator;
import org.graphalign.formats.internal.table.Table;

/**
 * Picks the columns of the two names, the weight and the type: by the user's word, the header's, or
 * by position.
 */
public final class ColumnChooser {
  private static final int MOST_COLUMNS_COMPARED = 12;
  private static final Pattern NO_WEIGHT =
      Pattern.compile(".*(id|time|timestamp|date|year|since|type|label|class|layer|sign)");

  private final InputFile file;
  private final Table table;
  private final Predicate<String> isName;
  private final Consumer<String> remarks;
  private final Header top;
  private final List<SampleRow> body;
  private final List<String> headings;
  private final int askedType;

  private ColumnChooser(
      InputFile file, Table table, Predicate<String> isName, Consumer<String> remarks) {
    this.file = file;
    this.table = table;
    this.isName = isName;
    this.remarks = remarks;
    top = new HeaderFinder(file, table, isName, remarks).find();
    body = table.body(top.skippedRows());
    headings = top.cells();
    askedType =
        file.options()
            .typeColumn()
            .filter(name -> !isInDictionary(name))
            .map(name -> resolve(name, "--type-column"))
            .orElse(-1);
  }

  /** The names in a list of edges are not known, but its two ends have some in common. */
  static Header ofEdges(InputFile file, Table table, Consumer<String> remarks) {
    ColumnChooser chooser = new ColumnChooser(file, table, name -> false, remarks);
    return chooser.typed(
        chooser.asGiven().orElseGet(() -> chooser.weighEdges(chooser.checkEnds(chooser.ends()))));
  }

  /** Chooses for a table of pairs, whose names are known, and moves past its top. */
  public static Header ofPairs(InputFile file, Table table, Predicate<String> isName)
      throws IOException {
    ColumnChooser chooser = new ColumnChooser(file, table, isName, file::notice);
    table.skip(chooser.top.skippedRows());
    return chooser.asGiven().orElseGet(() -> chooser.weighPairs(chooser.ends()));
  }

  private Optional<Header> asGiven() {
    int[] columns =
        file.options().columns().stream().mapToInt(name -> resolve(name, "--columns")).toArray();
    if (columns.length == 1
        || columns.length > 3
        || Arrays.stream(columns).distinct().count() < columns.length) {
      throw file.error(
          "--columns takes two different columns, and a third for weights, as in --columns from,to or --columns 2,3,5.");
    }
    return columns.length == 0
        ? Optional.empty()
        : Optional.of(
            top.withEnds(columns[0], columns[1]).withWeight(columns.length > 2 ? columns[2] : -1));
  }

  /**
   * Takes the columns that the header names, else the first two with known names, else the first
   * two.
   */
  private Header ends() {
    Optional<ColumnNames.Ends> named = ColumnNames.ends(headings);
    if (named.isPresent()) {
      return top.withEnds(named.get().source(), named.get().target());
    }
    int index =
        headings.size() > 2 && headings.get(0).isEmpty() && !headings.get(1).isEmpty() ? 0 : -1;
    int type = askedType >= 0 ? askedType : leadingTypeColumn();
    int[] free =
        IntStream.range(0, MOST_COLUMNS_COMPARED)
            .filter(column -> column != index && column != type)
            .toArray();
    int[] known =
        Arrays.stream(free)
            .filter(column -> 2 * column(column).stream().filter(isName).count() > body.size())
            .toArray();
    int[] chosen = known.length < 2 ? free : known;
    return top.withEnds(chosen[0], chosen[1]);
  }

  /** As in the header "layer node node weight". */
  private int leadingTypeColumn() {
    return headings.size() < 3 || ColumnNames.weight(headings) == 2
        ? -1
        : IntStream.range(0, 2).filter(this::holdsTypes).findFirst().orElse(-1);
  }

  private Header checkEnds(Header ends) {
    if (ColumnNames.ends(headings).isPresent()) {
      requireNoDates(ends);
    } else if (askedType < 0 ? leadingTypeColumn() < 0 : askedType > 2) {
      requireNoBetterPair(ends);
      if (IntStream.of(ends.source(), ends.target())
          .anyMatch(end -> ColumnNames.key(ends.heading(end)).equals("weight"))) {
        throw file.error(
            "the header "
                + Words.list(headings)
                + " does not say which two columns hold the names. Give --columns, or add the missing column.");
      } else if (!headings.isEmpty() && file.options().header().isEmpty()) {
        remarks.accept(
            "took %s for a header, with the names under %s and %s. If that is wrong, give --columns or --header no."
                .formatted(
                    Words.list(headings), ends.label(ends.source()), ends.label(ends.target())));
      }
    }
    return ends;
  }

  /** "from" and "to" may be the times of an edge between the first two columns. */
  private void requireNoDates(Header ends) {
    if (Math.min(ends.source(), ends.target()) >= 2
        && ColumnNames.key(ends.heading(ends.source())).matches("from|start")
        && overlap(0, 1)
        && !holdsWeights(0)
        && column(ends.source()).stream().allMatch(cell -> cell.matches("[\\d\\p{Punct} TZ]+"))) {
      throw file.error(
          body.get(0).line(),
          "the names may be in the first two columns, or under %s and %s. Give --columns 1,2 or --columns %d,%d."
              .formatted(
                  ends.label(ends.source()),
                  ends.label(ends.target()),
                  ends.source() + 1,
                  ends.target() + 1));
    }
  }

  /** The two ends of edges have names in common, which a date and a name have not. */
  private void requireNoBetterPair(Header ends) {
    int width =
        overlap(ends.source(), ends.target())
            ? 0
            : Math.min(MOST_COLUMNS_COMPARED, SampleRow.widest(body));
    for (int right = ends.target() + 1; right < width; right++) {
      boolean couldBeWeights =
          holdsWeights(right) && (headings.isEmpty() || right == ColumnNames.weight(headings));
      for (int left = ends.source(); left < right && !couldBeWeights; left++) {
        if (overlap(left, right)) {
          String weight = right == 2 && !column(3).isEmpty() && holdsWeights(3) ? ",4" : "";
          String types =
              right == 2 ? " If the other holds types, add --type-column " + (2 - left) + "." : "";
          throw file.error(
              body.get(0).line(),
              "no header says which columns hold the two names, and columns %1$d and %2$d have names in common while the first two have none. Give --columns %1$d,%2$d%3$s, or the two that you mean.%4$s"
                  .formatted(left + 1, right + 1, weight, types));
        }
      }
    }
  }

  private Header weighPairs(Header ends) {
    int named = ColumnNames.weight(headings);
    return ends.withWeight(
        named >= 0 ? named : holdsWeights(ends.lastColumn() + 1) ? ends.lastColumn() + 1 : -1);
  }

  private Header weighEdges(Header ends) {
    int named = ColumnNames.weight(headings);
    if (named >= 0
        && named != ends.source()
        && named != ends.target()
        && (holdsWeights(named) || ColumnNames.key(headings.get(named)).contains("weight"))) {
      return ends.withWeight(named);
    }
    int next =
        ends.lastColumn() + (headings.isEmpty() && ends.lastColumn() + 1 == askedType ? 2 : 1);
    if (!holdsWeights(next) || next < headings.size() - 1 || next == askedType) {
      return ends;
    }
    String flag = "--columns %d,%d,%d".formatted(ends.source() + 1, ends.target() + 1, next + 1);
    // Under a header of unknown words, the columns mean what they would without it.
    if (next < headings.size()
        && (ColumnNames.ends(headings).isPresent()
            || NO_WEIGHT.matcher(ColumnNames.key(headings.get(next))).matches())) {
      if (!holdsTypes(next)) {
        remarks.accept(
            "the column %s is not used. If it holds weights, give %s."
                .formatted(ends.label(next), flag));
      }
      return ends;
    }
    List<String> cells = column(next);
    if (!cells.isEmpty()
        && 10 * cells.stream().filter(Numbers::isTime).count() >= 9L * cells.size()) {
      remarks.accept(
          "column %d looks like times, and is not used. To make it the weight, give %s."
              .formatted(next + 1, flag));
      return ends;
    }
    return ends.withWeight(next);
  }

  private Header typed(Header chosen) {
    if (askedType == chosen.source() || askedType == chosen.target()) {
      throw file.error(
          "column "
              + (askedType + 1)
              + " cannot hold both names and types. Check --columns and --type-column.");
    }
    List<Integer> taken = List.of(chosen.source(), chosen.target(), chosen.weight());
    return chosen.withType(
        askedType >= 0
            ? askedType
            : IntStream.range(0, headings.size())
                .filter(column -> !taken.contains(column) && holdsTypes(column))
                .findFirst()
                .orElse(-1));
  }

  /** Neither Gephi's directions nor the strengths of an "interaction" are types. */
  private boolean holdsTypes(int column) {
    return file.options().readsTypes()
        && ColumnNames.isType(top.heading(column))
        && column(column).stream()
            .noneMatch(
                cell ->
                    ColumnNames.isDirection(cell)
                        || (Numbers.isNumber(cell) && !cell.matches("-?\\d+")));
  }

  /** A table with two columns may gain a third further down. */
  private boolean holdsWeights(int column) {
    List<String> cells = column(column);
    long numbers =
        cells.stream().filter(cell -> Numbers.isNumberLike(cell) || cell.startsWith("{")).count();
    // Rare words are likely the rest of a name with a space. As weights, they are reported.
    boolean rare =
        headings.isEmpty()
            && 2 * cells.size() < body.size()
            && table.separator() == Separator.SPACE;
    return cells.isEmpty() ? headings.isEmpty() : 2 * numbers >= cells.size() || rare;
  }

  private boolean isInDictionary(String attribute) {
    return !attribute.matches("\\d+")
        && column(2).stream().anyMatch(cell -> Dictionaries.entries(cell).containsKey(attribute));
  }

  private List<String> column(int column) {
    return SampleRow.column(body, column);
  }

  private boolean overlap(int left, int right) {
    return !Collections.disjoint(new HashSet<>(column(left)), column(right));
  }

  private int resolve(String column, String flag) {
    int width = Math.max(headings.size(), SampleRow.widest(body));
    boolean numbered = column.matches("\\d{1,9}");
    int index = numbered ? Integer.parseInt(column) - 1 : ColumnNames.indexOf(column, headings);
    if (index >= 0 && index < width) {
      return index;
    }
    List<String> known = headings.isEmpty() && !body.isEmpty() ? body.get(0).cells() : headings;
    throw file.error(
        numbered
            ? "there is no column %s. Give %s numbers from 1 to %d.".formatted(column, flag, width)
            : "there is no column %s.%s Give %s from %s, or by number."
                .formatted(
                    Words.quote(column),
                    Suggestions.didYouMean(column, known),
                    flag,
                    Words.list(known)));
  }
}
