package org.graphalign.formats.internal.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.io.TextCursor;
import org.jspecify.annotations.Nullable;

/**
 * A delimited file, row by row, without its comments and empty rows. Its first rows are on offer
 * beforehand, so that a reader can work out what the columns mean.
 */
public final class Table {
  private static final int SAMPLE_ROWS = 500;
  private static final int SAMPLE_CHARS = 1 << 20;
  private static final int MOST_LINES_IN_A_ROW = 100;
  private static final String COMMENT_MARKS = "#%";
  private static final Pattern CODE_FENCE = Pattern.compile("```\\w*");
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=[,;|\t]\"?[,;\t]*");

  private final InputFile file;
  private final TextCursor text;
  private final Predicate<String> isName;
  private final String commentMarks;
  private final Row row = new Row();
  private final List<SampleRow> sample = new ArrayList<>();
  private final Set<Long> linesWithQuotes = new HashSet<>();
  private final Separator separator;
  private final boolean tuples;
  private String leadingComment = "";
  private boolean sampleIsWhole;
  private boolean tabsOrSpaces;
  private final List<SampleRow> leadingComments = new ArrayList<>();
  private @Nullable SampleRow rowLikeComment;

  /** Opens a table in which a line that starts with a known name is no comment, even after '#'. */
  public Table(InputFile file, Predicate<String> isName) throws IOException {
    this.file = file;
    this.isName = isName;
    text = file.text();
    commentMarks = file.options().comments().orElse(COMMENT_MARKS);
    List<SampleRow> asWritten = firstLines();
    tuples = Tuples.areIn(asWritten);
    if (tuples) {
      row.keepTuples();
    }
    List<SampleRow> lines = tuples ? asWritten.stream().map(Tuples::masked).toList() : asWritten;
    separator =
        file.options()
            .separator()
            .map(name -> Separator.valueOf(name.toUpperCase(Locale.ROOT)))
            .orElseGet(() -> new SeparatorGuesser(file, lines).guess());
    takeSample();
    if (separator == Separator.TAB && file.options().separator().isEmpty() && !hasSpacedNames()) {
      tabsOrSpaces = true;
      takeSample();
    }
    if (ColumnNames.ends(leadingComment()).isEmpty()) {
      leadingComments.forEach(comment -> noteComment(comment.line(), comment.cell(0)));
    }
    file.describe("separator", separator.label());
  }

  public Table(InputFile file) throws IOException {
    this(file, name -> false);
  }

  private List<SampleRow> firstLines() throws IOException {
    skipPreamble();
    List<SampleRow> lines = new ArrayList<>();
    text.mark();
    while (lines.size() < SAMPLE_ROWS && text.sinceMark() < SAMPLE_CHARS && text.nextLine()) {
      if (!text.text().isBlank() && (!startsLikeComment() || startsWithName())) {
        lines.add(new SampleRow(text.line(), List.of(text.text())));
      }
    }
    text.reset();
    return lines;
  }

  private void skipPreamble() throws IOException {
    for (text.mark(); text.nextLine(); text.mark()) {
      String line = text.text().strip();
      if (startsLikeComment() && !startsWithName()) {
        leadingComment = line.replaceFirst("^(#+|%+|//+)", "");
        if (leadingComments.size() < ColumnNames.MOST_TITLE_LINES) {
          leadingComments.add(new SampleRow(text.line(), List.of(line)));
        }
      } else if (!line.isEmpty() && !EXCEL_HINT.matcher(text.text()).matches()) {
        break;
      }
    }
    text.reset();
  }

  private void takeSample() throws IOException {
    sample.clear();
    text.mark();
    boolean more = true;
    // All that is read here stays in memory, comments too.
    while (sample.size() < SAMPLE_ROWS
        && text.sinceMark() < (sample.isEmpty() ? Limits.LINE_LENGTH : SAMPLE_CHARS)
        && (more = text.nextLine())) {
      if (isRow()) {
        sample.add(new SampleRow(text.line(), row.cells()));
        if (text.text().contains("\"")) {
          linesWithQuotes.add(text.line());
        }
      }
    }
    sampleIsWhole = !more;
    text.reset();
  }

  /** Lines without a tab have spaces for tabs, unless a name may hold a space. */
  private boolean hasSpacedNames() {
    return sample.stream()
        .filter(
            each ->
                each.size() > 1
                    && ColumnNames.ends(each.cells()).filter(ColumnNames.Ends::certain).isEmpty())
        .anyMatch(each -> each.cell(0).contains(" ") || each.cell(1).contains(" "));
  }

  /** Moves to the next row, or returns false at the end. */
  public boolean next() throws IOException {
    while (text.nextLine()) {
      if (isRow()) {
        return true;
      }
    }
    return false;
  }

  /** Splits the current line, and tells whether it is neither a comment nor empty. */
  private boolean isRow() throws IOException {
    if (startsLikeComment() && !startsWithName()) {
      noteComment(text.line(), text.text());
      return false;
    }
    split();
    return row.size() > 0;
  }

  private void split() throws IOException {
    for (int lines = 1; !row.split(text.buffer(), text.start(), text.end(), separator); lines++) {
      if (lines == MOST_LINES_IN_A_ROW || !text.extendLine()) {
        throw file.errorHere(
            "a quote opens here and never closes. Close it, or check that the file is whole.");
      }
    }
    if (tabsOrSpaces
        && row.size() == 1
        && !text.text().contains("\t")
        && !isName.test(row.cell(0))) {
      String line = text.text();
      if (!row.split(text.buffer(), text.start(), text.end(), Separator.SPACE)) {
        row.split(line.toCharArray(), 0, line.length(), separator);
      }
    }
  }

  private boolean startsLikeComment() {
    char[] chars = text.buffer();
    int at = text.start();
    while (at < text.end() && chars[at] == ' ') {
      at++;
    }
    return at < text.end()
        && (commentMarks.indexOf(chars[at]) >= 0
            || (chars[at] == '`' && CODE_FENCE.matcher(text.text()).matches())
            || (chars[at] == '/'
                && at + 1 < text.end()
                && chars[at + 1] == '/'
                && commentMarks.equals(COMMENT_MARKS)));
  }

  private boolean startsWithName() {
    String line = text.text().stripLeading();
    return Stream.of(Separator.values())
        .mapToInt(each -> line.indexOf(each.symbol()))
        .anyMatch(end -> isName.test((end < 0 ? line : line.substring(0, end)).stripTrailing()));
  }

  private void noteComment(long line, String comment) {
    if (rowLikeComment == null && !sample.isEmpty()) {
      List<String> cells = Row.cellsOf(comment, separator);
      if (cells.size() > 1
          && cells.size() == sample.get(sample.size() - 1).size()
          && cells.get(0).matches("([#%][^#%\\s]|//[^/\\s]).*")) {
        rowLikeComment = new SampleRow(line, cells);
      }
    }
  }

  /** Returns the first comments above the first row. */
  public List<String> leadingComments() {
    return leadingComments.stream().map(comment -> comment.cell(0)).toList();
  }

  /** Passes over this many rows, such as a title and a header. */
  public void skip(int rows) throws IOException {
    for (int i = 0; i < rows; i++) {
      next();
    }
  }

  public Row row() {
    return row;
  }

  public Separator separator() {
    return separator;
  }

  /** Returns the first rows, which {@link #next()} will give again. */
  public List<SampleRow> sample() {
    return sample;
  }

  boolean hasTuples() {
    return tuples;
  }

  boolean hasQuotes(SampleRow sampled) {
    return linesWithQuotes.contains(sampled.line());
  }

  /** Tells whether the sample is all of the table. */
  public boolean sampleIsWhole() {
    return sampleIsWhole;
  }

  /** Returns the cells of the last comment above the first row, which may be a header. */
  public List<String> leadingComment() {
    return Row.cellsOf(leadingComment, separator);
  }

  /** Returns the first comment among the rows that has their shape, such as "#tag,bob". */
  public Optional<SampleRow> rowLikeComment() {
    return Optional.ofNullable(rowLikeComment);
  }
}
