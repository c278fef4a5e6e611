package org.graphalign.pairs.internal;

import com.google.common.primitives.Doubles;
import java.io.IOException;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.layout.ColumnChooser;
import org.graphalign.formats.internal.table.ColumnNames;
import org.graphalign.formats.internal.table.Header;
import org.graphalign.formats.internal.table.Numbers;
import org.graphalign.formats.internal.table.SampleRow;
import org.graphalign.formats.internal.table.Separator;
import org.graphalign.formats.internal.table.Table;

/**
 * Which column of a prior's table holds the weight, and what its numbers are.
 *
 * @param values a value of {@code prior-values}, or empty if nothing says so
 * @param isSearch whether these are a sequence search's hits, which may run either way, within one
 *     species, and to proteins that the graphs lack
 */
record PriorColumns(Header header, String values, boolean isSearch) {
  private static final Pattern FIELDS = Pattern.compile("(?m)^# Fields: *(.+)");
  private static final Pattern QUERY = Pattern.compile("(q|query)(seqid|id|acc|accver)?");
  private static final Pattern SUBJECT =
      Pattern.compile("(s|subject|target|hit)(seqid|id|acc|accver)?");
  private static final Pattern BITS = Pattern.compile("bits?score|bits");
  private static final Pattern E_VALUE =
      Pattern.compile("(?!.*\\b(neg|m)?log)(.* )?([epq] ?val(ue)?s?|expect(value)?|padj|fdr)");
  private static final Pattern DISTANCE =
      Pattern.compile("(?!inv)(.* )?(dist(ance)?|dissimilarity)|cost|rank");
  private static final Pattern REPORT =
      Pattern.compile("T?BLAST[NPX] \\d|(?s)<\\?xml.{0,200}Blast(Output|XML)");
  // Even a hit by chance scores more.
  private static final double FEWEST_BITS = 10;
  private static final int LOOK_AHEAD = 1 << 16;
  private static final int LONGEST_HEADING = 200;
  private static final int MOST_COLUMNS_TRIED = 50;
  // BLAST's standard table, which DIAMOND and MMseqs2 write too.
  private static final int STANDARD_E_VALUE = 10;
  private static final int STANDARD_BITS = 11;

  /**
   * Returns the headings that BLAST or DIAMOND give in a comment. Call it before the table is
   * opened.
   */
  static List<String> fieldsOf(InputFile file) throws IOException {
    String start = file.text().lookAhead(LOOK_AHEAD);
    if (REPORT.matcher(start).lookingAt()) {
      throw file.error("this is BLAST's report, not its table. Run it again with -outfmt 6.");
    }
    Matcher fields = FIELDS.matcher(start);
    return fields.find() ? List.of(fields.group(1).strip().split(",\\s*", -1)) : List.of();
  }

  /** Works out the columns, and moves past the table's top. */
  static PriorColumns of(
      InputFile file, Table table, Predicate<String> isName, List<String> fields, String asked)
      throws IOException {
    List<SampleRow> sample = table.sample();
    if (!file.options().columns().isEmpty()) {
      Header given = ColumnChooser.ofPairs(file, table, isName);
      return settled(file, given, given.weight(), asked, !fields.isEmpty() || isStandard(sample));
    } else if (fields.isEmpty() && isStandard(sample)) {
      file.notice(
          "read as a table of BLAST's, with the bit scores as weights. If it is none, give --prior-columns.");
      return new PriorColumns(
          Header.of(0, List.of(), false)
              .withWeight(asked.equals(PairReading.E_VALUES) ? STANDARD_E_VALUE : STANDARD_BITS),
          asked.isEmpty() ? PairReading.WEIGHTS : asked,
          true);
    }
    List<String> comment =
        fields.isEmpty()
                && Math.max(find(table.commentAbove(0), BITS), find(table.commentAbove(0), E_VALUE))
                    >= 0
            ? table.commentAbove(0)
            : fields;
    Header found =
        comment.isEmpty()
            ? ColumnChooser.ofPairs(file, table, isName)
            : Header.of(0, comment, false).withWeight(2);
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
        && Numbers.isNumber(sample.get(sample.size() / 2).cell(weight + 1))) {
      return amongNumbers(file, table, found, asked, !fields.isEmpty());
    }
    boolean isSearch = bits >= 0 || eValue >= 0 || !fields.isEmpty();
    boolean headed = isSearch && find(cells, QUERY) >= 0 && find(cells, SUBJECT) >= 0;
    return settled(
        file,
        headed ? found.withEnds(find(cells, QUERY), find(cells, SUBJECT)) : found,
        weight,
        asked,
        isSearch);
  }

  /**
   * Chooses among columns of numbers that no heading explains, as a search's own choice of fields
   * is.
   */
  private static PriorColumns amongNumbers(
      InputFile file, Table table, Header found, String asked, boolean isSearch) {
    List<SampleRow> rows = table.body(found.skippedRows());
    int eValue =
        IntStream.range(found.weight(), MOST_COLUMNS_TRIED)
            .filter(column -> holdsEValues(rows, column))
            .findFirst()
            .orElse(-1);
    if (eValue >= 0 && asked.equals(PairReading.E_VALUES)) {
      return settled(file, found, eValue, asked, true);
    } else if (eValue >= 0 && asked.isEmpty() && bitScoresFollow(rows, eValue)) {
      file.notice(
          "column "
              + found.label(eValue)
              + " looks like e-values, so column "
              + found.label(eValue + 1)
              + " is taken for bit scores, and gives the weights. For another, give --prior-columns 1,2,N.");
      return settled(file, found, eValue + 1, PairReading.WEIGHTS, true);
    } else if (table.separator() != Separator.COMMA || eValue > found.weight()) {
      file.notice(
          "it has several columns of numbers, and the weights are taken from column "
              + found.label(found.weight())
              + ". For another, give --prior-columns 1,2,N."
              + (eValue > found.weight()
                  ? " Column "
                      + found.label(eValue)
                      + " looks like e-values; to use those, give --prior-values e-values."
                  : ""));
    }
    return settled(file, found, found.weight(), asked, isSearch);
  }

  private static double number(SampleRow row, int column) {
    return Objects.requireNonNullElse(Doubles.tryParse(row.cell(column)), Double.NaN);
  }

  private static boolean holdsEValues(List<SampleRow> rows, int column) {
    EValueSigns signs = new EValueSigns();
    rows.forEach(row -> signs.watch(number(row, column)));
    return signs.arePresent();
  }

  private static boolean bitScoresFollow(List<SampleRow> rows, int eValue) {
    Comparator<SampleRow> byEValue = Comparator.comparingDouble(row -> number(row, eValue));
    return rows.stream().allMatch(row -> number(row, eValue + 1) >= FEWEST_BITS)
        && number(Collections.min(rows, byEValue), eValue + 1)
            > number(Collections.max(rows, byEValue), eValue + 1);
  }

  private static PriorColumns settled(
      InputFile file, Header found, int weight, String asked, boolean isSearch) {
    String heading = found.heading(weight);
    String said =
        matches(heading, E_VALUE)
            ? PairReading.E_VALUES
            : matches(heading, DISTANCE) ? PairReading.DISTANCES : "";
    if (asked.isEmpty() && !said.isEmpty()) {
      file.notice(
          "under "
              + found.label(weight)
              + ", smaller is taken for better. If it is not, give --prior-values weights.");
    }
    return new PriorColumns(found.withWeight(weight), asked.isEmpty() ? said : asked, isSearch);
  }

  /** Tries the heading as one word, and as its words with a space between them. */
  private static boolean matches(String heading, Pattern wanted) {
    return heading.length() < LONGEST_HEADING
        && (wanted.matcher(ColumnNames.key(heading)).matches()
            || wanted
                .matcher(heading.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", " ").strip())
                .matches());
  }

  private static int find(List<String> headings, Pattern wanted) {
    return IntStream.range(0, headings.size())
        .filter(column -> matches(headings.get(column), wanted))
        .findFirst()
        .orElse(-1);
  }

  /** After the names come the identity, seven whole numbers, the e-value and the bit score. */
  private static boolean isStandard(List<SampleRow> sample) {
    // A last line that is cut off must not change what the others mean.
    return !sample.isEmpty()
        && isStandard(sample.get(0))
        && 2 * sample.stream().filter(PriorColumns::isStandard).count() >= sample.size();
  }

  private static boolean isStandard(SampleRow row) {
    return IntStream.rangeClosed(2, STANDARD_BITS)
        .allMatch(
            column ->
                column == 2 || column >= STANDARD_E_VALUE
                    ? Numbers.isNumber(row.cell(column))
                    : row.cell(column).matches("\\d+"));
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
