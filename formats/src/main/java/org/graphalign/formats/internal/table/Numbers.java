package org.graphalign.formats.internal.table;

import ch.randelshofer.fastdoubleparser.ConfigurableDoubleParser;
import ch.randelshofer.fastdoubleparser.NumberFormatSymbols;
import com.google.common.primitives.Chars;
import java.util.List;
import java.util.Set;
import java.util.function.LongSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one file, with a decimal point or comma. What "1,234" means is left open
 * until {@link #finish()}, when the file's other numbers have had their say.
 */
public final class Numbers {
  private static final String EXPONENT = "([eE][+-]?\\d{1,4})?";
  private static final Pattern WITH_POINT =
      Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)" + EXPONENT);
  private static final Pattern WITH_COMMA = Pattern.compile("[+-]?\\d*+,\\d++" + EXPONENT);
  private static final Pattern COMMA_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(,\\d{3}){1,6}(\\.\\d*)?");
  private static final Pattern POINT_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}(\\.\\d{3}){1,6}(,\\d*)?");
  private static final Pattern SPACE_GROUPS =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([\\h&&[^\\t]]\\d{3}|'\\d{3}){1,6}([.,]\\d*)?");
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[+-]?(nan|inf|infinity)");
  private static final Pattern GAP = Pattern.compile("(?i)|na|n/a|nan|null|none|\\?|-|\\.");
  // Seconds from 1989 to 2039, or their thousandths and so on; or a day such as 20240131.
  private static final Pattern TIME =
      Pattern.compile(
          "([6-9]\\d{8}|(1\\d|2[01])\\d{8})(\\d{3}){0,3}(\\.\\d++)?|(19|20)\\d\\d(0[1-9]|1[0-2])(0[1-9]|[12]\\d|3[01])");
  private static final char MINUS_SIGN = 0x2212;

  private static final ConfigurableDoubleParser POINT_PARSER = parser('.');
  private static final ConfigurableDoubleParser COMMA_PARSER = parser(',');

  private final InputFile file;
  private final LongSupplier line;
  private final @Nullable Boolean decimalComma;
  private boolean commaIsDecimal;
  private boolean pointIsDecimal;
  private @Nullable SampleRow doubtful;

  /** For numbers that are parsed as their lines are read. */
  public Numbers(InputFile file) {
    this(file, () -> file.text().line());
  }

  /** Takes the line of the number that is being parsed, which is 0 where it is not known. */
  public Numbers(InputFile file, LongSupplier line) {
    this.line = line;
    this.file = file;
    decimalComma = file.options().decimalComma().orElse(null);
  }

  /** Tells whether the text is a finite number in any notation that is read. */
  public static boolean isNumber(String text) {
    String plain = plain(text);
    return Stream.of(WITH_POINT, WITH_COMMA, COMMA_GROUPS, POINT_GROUPS)
        .anyMatch(form -> form.matcher(plain).matches());
  }

  private static String plain(String text) {
    String signed = text.replace(MINUS_SIGN, '-');
    return signed.length() > 4 && SPACE_GROUPS.matcher(signed).matches()
        ? signed.replaceAll("[\\h']", "")
        : signed;
  }

  /** Tells whether the text is what a column of numbers may hold: a number, NaN or a gap. */
  public static boolean isNumberLike(String text) {
    return isNumber(text) || NOT_FINITE.matcher(text).matches() || isGap(text);
  }

  public static boolean isTime(String text) {
    return TIME.matcher(text).matches();
  }

  /** Tells whether the text is one of the usual marks for a missing number. */
  public static boolean isGap(String text) {
    return GAP.matcher(text).matches() || SpreadsheetErrors.isOne(text);
  }

  /** Returns the cell's number, or NaN if it holds none. */
  public double parse(Row row, int cell) {
    if (row.isEmpty(cell)) {
      return Double.NaN;
    }
    char[] chars = row.chars();
    int end = row.end(cell);
    // "1.234" and "1,234" may have a thousands mark, until another number has shown what the mark
    // is.
    boolean threeDecimals =
        end - row.start(cell) > 4 && (chars[end - 4] == '.' || chars[end - 4] == ',');
    double value = Double.NaN;
    if (!threeDecimals && commaIsDecimal != pointIsDecimal) {
      value = inPlace(commaIsDecimal ? COMMA_PARSER : POINT_PARSER, row, cell);
    } else if (pointIsDecimal && !Boolean.TRUE.equals(decimalComma)) {
      value = inPlace(POINT_PARSER, row, cell);
    } else if (row.digits(cell) >= 0) {
      value = (double) row.digits(cell);
    }
    return Double.isNaN(value) ? parse(row.cell(cell)) : value;
  }

  private static ConfigurableDoubleParser parser(char mark) {
    return new ConfigurableDoubleParser(
        new NumberFormatSymbols(
            Set.of(mark),
            Set.of(),
            Set.of("e", "E"),
            Set.of('-'),
            Set.of('+'),
            Set.of(),
            Set.of(),
            List.copyOf(Chars.asList("0123456789".toCharArray()))));
  }

  /**
   * Parses a usual number where it lies, since making a string would double a large file's time.
   */
  private static double inPlace(ConfigurableDoubleParser parser, Row row, int cell) {
    try {
      return Character.isDigit(row.chars()[row.end(cell) - 1])
          ? parser.parseDouble(row.chars(), row.start(cell), row.end(cell) - row.start(cell))
          : Double.NaN;
    } catch (NumberFormatException unusual) {
      return Double.NaN;
    }
  }

  /** Returns the text's number, or NaN if it holds none. */
  public double parse(String given) {
    String text = plain(given.strip());
    if (WITH_POINT.matcher(text).matches()) {
      boolean grouped = text.length() <= 8 && POINT_GROUPS.matcher(text).matches();
      if (grouped && Boolean.TRUE.equals(decimalComma)) {
        return Double.parseDouble(text.replace(".", ""));
      } else if (grouped) {
        doubt(text);
      } else {
        pointIsDecimal |= text.contains(".");
      }
      return Double.parseDouble(text);
    }
    boolean grouped = COMMA_GROUPS.matcher(text).matches();
    if (WITH_COMMA.matcher(text).matches() && !(grouped && Boolean.FALSE.equals(decimalComma))) {
      if (grouped) {
        doubt(text);
      } else {
        commaIsDecimal = true;
      }
      return Double.parseDouble(text.replace(',', '.'));
    } else if (grouped) {
      pointIsDecimal = true;
      return Double.parseDouble(text.replace(",", ""));
    } else if (POINT_GROUPS.matcher(text).matches()) {
      commaIsDecimal = true;
      return Double.parseDouble(text.replace(".", "").replace(',', '.'));
    }
    return Double.NaN;
  }

  private void doubt(String text) {
    if (doubtful == null || (text.contains(",") && !doubtful.cell(0).contains(","))) {
      doubtful = new SampleRow(line.getAsLong(), List.of(text));
    }
  }

  /** Refuses the file if one of its numbers may have been read a thousand times too small. */
  public void finish() {
    if (doubtful == null || decimalComma != null) {
      return;
    }
    boolean commaCountry = commaIsDecimal || "semicolon".equals(file.layout().get("separator"));
    boolean settled =
        doubtful.cell(0).contains(",")
            ? commaCountry && !pointIsDecimal
            : pointIsDecimal || !commaIsDecimal;
    if (!settled) {
      throw file.error(
          doubtful.line(),
          Words.quote(doubtful.cell(0))
              + " may have decimals or a thousands mark. Give --decimal comma or"
              + " --decimal point, or write the numbers without thousands marks and with a point.");
    }
  }
}
