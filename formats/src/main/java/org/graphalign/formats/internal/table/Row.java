package org.graphalign.formats.internal.table;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The cells of one line, in a buffer that is used again for the next. It is written by hand because
 * CSV libraries make a string of every cell, and know neither runs of blanks nor Python's braces.
 */
public final class Row {
  private static final char NO_BREAK_SPACE = 0xa0;
  private static final int MOST_LISTED = 100_000;
  private static final int UNCLOSED = -1;
  private static final int NOT_QUOTED = -2;

  private char[] chars = new char[256];
  // Cell i is chars[bounds[i]] up to chars[bounds[i + 1]].
  private int[] bounds = new int[16];
  private int size;
  private int length;
  private char separator;
  private boolean keepsTuples;

  /** Takes what stands in round brackets at the start of a cell for a part of it. */
  void keepTuples() {
    keepsTuples = true;
  }

  /** Splits a line, and returns false if a quote is still open at its end. */
  public boolean split(char[] line, int from, int to, Separator by) {
    separator = by.symbol();
    size = 0;
    length = 0;
    if (chars.length < to - from) {
      chars = new char[2 * (to - from)];
    }
    int at = skipPadding(line, from, to);
    while (at < to && !isTrailingComment(line, at, to)) {
      int next = line[at] == '"' ? copyQuoted(line, at + 1, to) : NOT_QUOTED;
      if (next == UNCLOSED) {
        return false;
      } else if (next == NOT_QUOTED) {
        length = bounds[size];
        next = copyPlain(line, at, to);
      }
      endCell();
      at = skipPadding(line, next + 1, to);
    }
    while (size > 0 && isEmpty(size - 1)) {
      size--;
    }
    return true;
  }

  /** Returns the cells of a line, or the line as one cell if a quote is left open. */
  public static List<String> cellsOf(String line, Separator by) {
    Row row = new Row();
    return row.split(line.toCharArray(), 0, line.length(), by) ? row.cells() : List.of(line);
  }

  private boolean isTrailingComment(char[] line, int at, int to) {
    return line[at] == '#'
        && size > 0
        && separator == ' '
        && (size > 1 || at + 1 == to || line[at + 1] == ' ');
  }

  private boolean isSeparator(char c) {
    return c == separator || (c == '\t' && separator == ' ');
  }

  private boolean isPadding(char c) {
    return c == ' ' || c == NO_BREAK_SPACE || (c == '\t' && separator != '\t');
  }

  private int skipPadding(char[] line, int from, int to) {
    int at = from;
    while (at < to && isPadding(line[at])) {
      at++;
    }
    return at;
  }

  private int copyPlain(char[] line, int from, int to) {
    int at = line[from] == '{' && size >= 2 ? closingBrace(line, from, to) : from;
    if (keepsTuples && line[from] == '(') {
      at = Tuples.end(line, from, to);
    }
    while (at < to && !isSeparator(line[at])) {
      at++;
    }
    int end = at;
    while (end > from && isPadding(line[end - 1])) {
      end--;
    }
    System.arraycopy(line, from, chars, length, end - from);
    length += end - from;
    return at;
  }

  private static int closingBrace(char[] line, int from, int to) {
    int at = to - 1;
    while (at > from && line[at] != '}') {
      at--;
    }
    return at > from ? at : to;
  }

  private int copyQuoted(char[] line, int from, int to) {
    for (int at = from; at < to; at++) {
      if (line[at] != '"') {
        chars[length++] = line[at];
      } else if (at + 1 < to && line[at + 1] == '"' && !isEscapedLastQuote(line, from, at, to)) {
        chars[length++] = line[at++];
      } else if (cellEnd(line, at + 1, to) >= 0) {
        return cellEnd(line, at + 1, to);
      } else if (at > from && line[at - 1] == '\\') {
        chars[length - 1] = '"';
      } else {
        return NOT_QUOTED;
      }
    }
    return UNCLOSED;
  }

  /** R escapes a quote with a backslash, so its cells may end in two quotes. */
  private boolean isEscapedLastQuote(char[] line, int from, int at, int to) {
    return at > from && line[at - 1] == '\\' && cellEnd(line, at + 2, to) >= 0;
  }

  /** Returns where the cell ends if only padding is left of it, and else -1. */
  private int cellEnd(char[] line, int from, int to) {
    int at = from;
    while (at < to && !isSeparator(line[at])) {
      if (!isPadding(line[at++])) {
        return -1;
      }
    }
    return at;
  }

  private void endCell() {
    if (size + 2 > bounds.length) {
      bounds = Arrays.copyOf(bounds, 2 * bounds.length);
    }
    bounds[++size] = length;
  }

  /** Returns the number of cells, without empty ones at the end. */
  public int size() {
    return size;
  }

  /** Tells whether the cell is empty or beyond the row's end. */
  public boolean isEmpty(int cell) {
    return cell >= size || bounds[cell] == bounds[cell + 1];
  }

  public String cell(int cell) {
    return isEmpty(cell) ? "" : new String(chars, start(cell), end(cell) - start(cell));
  }

  /** Returns the cells as strings, up to a number that no header reaches. */
  public List<String> cells() {
    return IntStream.range(0, Math.min(size, MOST_LISTED)).mapToObj(this::cell).toList();
  }

  public boolean cellEquals(int cell, String text) {
    return !isEmpty(cell) && end(cell) - start(cell) == text.length() && cell(cell).equals(text);
  }

  public char[] chars() {
    return chars;
  }

  public int start(int cell) {
    return bounds[cell];
  }

  public int end(int cell) {
    return bounds[cell + 1];
  }

  /** Returns the cell as a number of up to 15 plain digits, or -1 if it is anything else. */
  public long digits(int cell) {
    if (isEmpty(cell) || end(cell) - start(cell) > 15) {
      return -1;
    }
    long value = 0;
    for (int at = start(cell); at < end(cell); at++) {
      int digit = chars[at] - '0';
      if (digit < 0 || digit > 9) {
        return -1;
      }
      value = 10 * value + digit;
    }
    return value;
  }
}
