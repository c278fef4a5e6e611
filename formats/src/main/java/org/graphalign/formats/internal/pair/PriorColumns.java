package org.graphalign.formats.internal.pair;

import java.io.IOException;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.table.ColumnChooser;
import org.graphalign.formats.internal.table.ColumnNames;
import org.graphalign.formats.internal.table.Header;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Separator;
import org.graphalign.formats.internal.table.Table;

/**
 * Which column of a prior's table holds the weight, and what its numbers are.
 *
 * @param values one of {@link PairReading#VALUES}, or empty if nothing says so
 * @param isSearch whether these are a sequence search's hits, which may run either way, within one
 *     species, and to proteins that the graphs lack
 */
record PriorColumns(Header header, String values, boolean isSearch) {
  private static final Pattern FIELDS = Pattern.compile("(?m)^# Fields: *(.+)");
  private static final Pattern QUERY = Pattern.compile("(q|query)(seqid|id|acc|accver)?");
  private static final Pattern SUBJECT =
      Pattern.compile("(s|subject|target|hit)(seqid|id|acc|accver)?");
  private static final Pattern BITS = Pattern.compile("bits?score|bits");
  private static final Pattern E_VALUE = Pattern.compile("[ep]val(ue)?|expect(value)?");
  private static final Pattern DISTANCE = Pattern.compile("dist(ance)?|cost|rank");
  private static final int LOOK_AHEAD = 1 << 16;
  // BLAST's standard table, which DIAMOND and MMseqs2 write too.
  private static final int STANDARD_E_VALUE = 10;
  private static final int STANDARD_BITS = 11;

  /**
   * Returns the headings that BLAST or DIAMOND give in a comment. Call it before the table is
   * opened.
   */
  static List<String> fieldsOf(InputFile file) throws IOException {
    Matcher fields = FIELDS.matcher(file.text().lookAhead(LOOK_AHEAD));
    return fields.find() ? List.of(fields.group(1).strip().split(",\\s*", -1)) : List.of();
  }

  /** Works out the columns, and moves past the table's top. */
  static PriorColumns of(
      InputFile file, Table table, PairLookup lookup, List<String> fields, String asked)
      throws IOException {
    List<SampleRow> sample = table.sample();
    if (!file.options().columns().isEmpty()) {
      Header given = ColumnChooser.choose(file, table, lookup::isName);
      return settled(file, given, given.weight(), asked, !fields.isEmpty() || isStandard(sample));
    } else if (fields.isEmpty() && isStandard(sample)) {
      file.notice(
          "read as a table of BLAST's, with the bit scores as weights. If it is none, give --prior-columns.");
      return new PriorColumns(
          new Header(
              0,
              List.of(),
              0,
              1,
              asked.equals(PairReading.E_VALUES) ? STANDARD_E_VALUE : STANDARD_BITS,
              -1,
              false),
          asked.isEmpty() ? PairReading.WEIGHTS : asked,
          true);
    }
    List<String> comment =
        fields.isEmpty()
                && Math.max(
                        find(table.leadingComment(), BITS), find(table.leadingComment(), E_VALUE))
                    >= 0
            ? table.leadingComment()
            : fields;
    Header found =
        comment.isEmpty()
            ? ColumnChooser.chooseForPairs(file, table, lookup::isName, true)
            : new Header(0, comment, 0, 1, 2, -1, false);
    List<String> cells = found.cells();
    int bits = find(cells, BITS);
    int eValue = find(cells, E_VALUE);
    int weight =
        eValue >= 0 && asked.equals(PairReading.E_VALUES)
            ? eValue
            : IntStream.of(
                    bits, ColumnNames.weight(cells), eValue, find(cells, DISTANCE), found.weight())
                .filter(column -> column >= 0)
                .findFirst()
                .orElse(-1);
    if (weight == found.weight()
        && weight >= 0
        && bits < 0
        && eValue < 0
        && ColumnNames.weight(cells) < 0
        && !sample.isEmpty()
        && Numbers.isNumber(sample.get(sample.size() - 1).cell(weight + 1))
        && table.separator() != Separator.COMMA) {
      file.notice(
          "it has several columns of numbers, and the weights are taken from column "
              + found.label(weight)
              + ". For another, give --prior-columns 1,2,N.");
    }
    boolean isSearch = bits >= 0 || eValue >= 0 || !fields.isEmpty();
    boolean headed = isSearch && find(cells, QUERY) >= 0 && find(cells, SUBJECT) >= 0;
    return settled(
        file,
        headed
            ? new Header(
                found.skippedRows(),
                cells,
                find(cells, QUERY),
                find(cells, SUBJECT),
                weight,
                -1,
                found.guessed())
            : found,
        weight,
        asked,
        isSearch);
  }

  private static PriorColumns settled(
      InputFile file, Header found, int weight, String asked, boolean isSearch) {
    String heading =
        weight < 0 || weight >= found.cells().size()
            ? ""
            : ColumnNames.key(found.cells().get(weight));
    String said =
        E_VALUE.matcher(heading).matches()
            ? PairReading.E_VALUES
            : DISTANCE.matcher(heading).matches() ? PairReading.DISTANCES : "";
    if (asked.isEmpty() && !said.isEmpty()) {
      file.notice(
          "under "
              + found.label(weight)
              + ", smaller is taken for better. If it is not, give --prior-values weights.");
    }
    return new PriorColumns(
        new Header(
            found.skippedRows(),
            found.cells(),
            found.source(),
            found.target(),
            weight,
            -1,
            found.guessed()),
        asked.isEmpty() ? said : asked,
        isSearch);
  }

  private static int find(List<String> headings, Pattern wanted) {
    return IntStream.range(0, headings.size())
        .filter(column -> wanted.matcher(ColumnNames.key(headings.get(column))).matches())
        .findFirst()
        .orElse(-1);
  }

  /** After the names come the identity, seven whole numbers, the e-value and the bit score. */
  private static boolean isStandard(List<SampleRow> sample) {
    return !sample.isEmpty()
        && sample.stream()
            .allMatch(
                row ->
                    IntStream.rangeClosed(2, STANDARD_BITS)
                        .allMatch(
                            column ->
                                column == 2 || column >= STANDARD_E_VALUE
                                    ? Numbers.isNumber(row.cell(column))
                                    : row.cell(column).matches("\\d+")));
  }

  /**
   * Returns the weight of a number of this kind. An e-value of 0 stands for the smallest there is.
   */
  static double weight(double number, String values) {
    return switch (values) {
      case PairReading.E_VALUES ->
          number >= 1
              ? Math.log1p(1 / number) / Math.log(10)
              : Math.log10(1 + number) - Math.log10(Math.max(number, Double.MIN_VALUE));
      case PairReading.DISTANCES -> 1 / (1 + number);
      default -> number;
    };
  }
}
