package org.graphalign.formats.internal.table;

import com.google.common.collect.Streams;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.io.TextCursor;

/**
 * A delimited file, row by row, without its comments and empty rows. Its first rows are on offer
 * beforehand, so that its layout can be worked out.
 */
public final class Table {
  private static final int SAMPLE_ROWS = 500;
  private static final int SAMPLE_CHARS = 1 << 20;
  private static final int MOST_LINES_IN_A_ROW = 100;
  private static final int MOST_COMMENTS = 100;
  private static final String COMMENT_MARKS = "#%";
  private static final Pattern CODE_FENCE = Pattern.compile("```\\w*");
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=[,;|\t]\"?[,;\t]*");
  private static final Pattern LIKE_A_NAME = Pattern.compile("\\s*+([#%][^#%\\s]|//[^/\\s]).*");

  private final InputFile file;
  private final TextCursor text;
  private final Predicate<String> isName;
  private final String commentMarks;
  private final Row row = new Row();
  private final List<SampleRow> sample = new ArrayList<>();
  private final Set<Long> linesWithQuotes = new HashSet<>();
  // By line. The first ones, the last above the rows, and some that start as a name could.
  private final TreeMap<Long, String> comments = new TreeMap<>();
  private Syntax syntax = new Syntax(Separator.SPACE, false, false);
  private boolean sampleIsWhole;

  /** Opens a table in which a line that starts with a known name is no comment, even after '#'. */
  public Table(InputFile file, Predicate<String> isName) throws IOException {
    this.file = file;
    this.isName = isName;
    text = file.text();
    commentMarks = file.options().comments().orElse(COMMENT_MARKS);
    Map<Long, String> last = Map.of();
    for (text.mark(); text.nextLine(); text.mark()) {
      if (isComment()) {
        last = Map.of(text.line(), text.text().strip());
      } else if (!text.text().isBlank() && !EXCEL_HINT.matcher(text.text()).matches()) {
        break;
      }
    }
    text.reset();
    comments.putAll(last);
  }

  /** Returns the first lines that are neither comments nor empty, each as one cell. */
  public List<SampleRow> firstLines() throws IOException {
    List<SampleRow> lines = new ArrayList<>();
    text.mark();
    while (lines.size() < SAMPLE_ROWS && text.sinceMark() < SAMPLE_CHARS && text.nextLine()) {
      if (!text.text().isBlank() && !looksLikeComment()) {
        lines.add(new SampleRow(text.line(), List.of(text.text())));
      }
    }
    text.reset();
    return lines;
  }

  /** Splits the rows in this way from now on, and takes the sample. */
  public void obey(Syntax given) throws IOException {
    syntax = given;
    if (syntax.tuples()) {
      row.keepTuples();
    }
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
    if (isComment()) {
      return false;
    }
    for (int lines = 1; !row.split(text.buffer(), text.start(), text.end(), separator()); lines++) {
      if (lines == MOST_LINES_IN_A_ROW || !text.extendLine()) {
        throw file.errorHere(
            "a quote opens here and never closes. Close it, or check that the file is whole.");
      }
    }
    if (syntax.orSpaces()
        && row.size() == 1
        && !text.text().contains("\t")
        && !isName.test(row.cell(0))) {
      String line = text.text();
      if (!row.split(text.buffer(), text.start(), text.end(), Separator.SPACE)) {
        row.split(line.toCharArray(), 0, line.length(), separator());
      }
    }
    return row.size() > 0;
  }

  private boolean isComment() {
    if (!looksLikeComment()) {
      return false;
    }
    String comment = text.text();
    if (comments.size() < MOST_COMMENTS
        || (comments.size() < 2 * MOST_COMMENTS && LIKE_A_NAME.matcher(comment).matches())) {
      comments.put(text.line(), comment.strip());
    }
    return true;
  }

  private boolean looksLikeComment() {
    return startsLikeComment() && !startsWithName();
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
        .mapToObj(end -> (end < 0 ? line : line.substring(0, end)).stripTrailing())
        .anyMatch(isName.or(SpreadsheetErrors::isOne));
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

  public Syntax syntax() {
    return syntax;
  }

  public Separator separator() {
    return syntax.separator();
  }

  /** Returns the first rows, which {@link #next()} will give again. */
  public List<SampleRow> sample() {
    return sample;
  }

  /** Returns the sample without its title and header. */
  public List<SampleRow> body(int skippedRows) {
    return sample.subList(Math.min(skippedRows, sample.size()), sample.size());
  }

  public boolean hasQuotes(SampleRow sampled) {
    return linesWithQuotes.contains(sampled.line());
  }

  /** Tells whether the sample is all of the table. */
  public boolean sampleIsWhole() {
    return sampleIsWhole;
  }

  /** Returns the comments above a row of the sample, as they are written. */
  public Collection<String> commentsAbove(int place) {
    return comments
        .headMap(place < sample.size() ? sample.get(place).line() : Long.MAX_VALUE)
        .values();
  }

  /** Returns the cells of the last comment above a row of the sample, which may be a header. */
  public List<String> commentAbove(int place) {
    return Row.cellsOf(
        Streams.findLast(commentsAbove(place).stream()).orElse("").replaceFirst("^(#+|%+|//+)", ""),
        separator());
  }

  /** Returns the comments so far that could be rows, such as "#tag,bob". */
  public List<SampleRow> commentsLikeRows() {
    int width = sample.isEmpty() ? 0 : sample.get(sample.size() - 1).size();
    return comments.entrySet().stream()
        .filter(comment -> LIKE_A_NAME.matcher(comment.getValue()).matches())
        .map(
            comment ->
                new SampleRow(comment.getKey(), Row.cellsOf(comment.getValue(), separator())))
        .filter(comment -> width > 1 && comment.size() == width)
        .toList();
  }
}
