package org.graphalign.formats.internal.io;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Walks through text by lines or by characters, counts the lines, and can look ahead. A line is a
 * range of a shared buffer: making a string of each would take most of the time of a large file.
 */
public final class TextCursor {
  /** Stands for bytes that are not of the encoding, so that they are refused on their own line. */
  public static final char UNDECODABLE = 0;

  private static final char BYTE_ORDER_MARK = 0xfeff;
  private static final char DOS_END_OF_FILE = 0x1a;

  private final Reader in;
  private final Supplier<String> undecodable;
  private char[] buffer = new char[1 << 16];
  private int limit;
  private int position;
  private int start;
  private int end;
  private int mark = -1;
  private long line;
  private long nextLine = 1;
  private long markedLine;
  private @Nullable BadContentException pending;

  TextCursor(InputStream bytes, Charset charset, Supplier<String> undecodable) {
    this.undecodable = undecodable;
    in =
        new InputStreamReader(
            bytes,
            charset
                .newDecoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE)
                .replaceWith(String.valueOf(UNDECODABLE)));
  }

  public long nextLineNumber() {
    return nextLine;
  }

  /** Returns the number, from 1, of the line on which the last line or character read began. */
  public long line() {
    return line;
  }

  public char[] buffer() {
    return buffer;
  }

  public int start() {
    return start;
  }

  public int end() {
    return end;
  }

  /** Returns the current line without its line end. */
  public String text() {
    return new String(buffer, start, end - start);
  }

  /** Tells whether the text stops in the current line, with no line end. */
  public boolean isUnterminated() {
    return end == position;
  }

  /** Remembers this place, and keeps all that is read until {@link #reset()}. */
  public void mark() {
    mark = position;
    markedLine = nextLine;
  }

  /** Returns how many characters were read since {@link #mark()}. */
  public int sinceMark() {
    return position - mark;
  }

  public void reset() {
    position = mark;
    nextLine = markedLine;
    mark = -1;
  }

  /** Moves to the next line, or returns false at the end. */
  public boolean nextLine() throws IOException {
    start = position;
    long previous = line;
    line = nextLine;
    // Files that were joined have a mark at the start of each.
    while (peek() == BYTE_ORDER_MARK) {
      start = ++position;
    }
    if (extendLine()) {
      return true;
    }
    line = previous;
    return false;
  }

  /** Adds the next line to the current one, or returns false at the end. */
  public boolean extendLine() throws IOException {
    if (peek() < 0 || buffer[position] == DOS_END_OF_FILE) {
      return false;
    }
    for (boolean more = true; more; ) {
      more = !findLineEnd() && fill();
      if (position - start > Limits.LINE_LENGTH) {
        throw new BadContentException(
            "the line is longer than "
                + Limits.LINE_LENGTH
                + " characters. Put each record on a line of its own.");
      }
    }
    end = position;
    if (position < limit && buffer[position++] == '\r' && peek() == '\n') {
      position++;
    }
    nextLine++;
    return true;
  }

  private boolean findLineEnd() throws BadContentException {
    char[] chars = buffer;
    int at = position;
    while (at < limit && (chars[at] >= ' ' || !isLineEnd(chars[at]))) {
      at++;
    }
    position = at;
    return at < limit;
  }

  private boolean isLineEnd(char control) throws BadContentException {
    if (control == '\n' || control == '\r') {
      return true;
    } else if (control == '\t' || control == '\f' || control == 0x0b) {
      return false;
    }
    throw new BadContentException(
        control == UNDECODABLE
            ? undecodable.get()
            : "this is binary data, or text with a control character in it. Export the data in a format that docs/formats.md lists, such as CSV.");
  }

  /** Returns up to this many of the next characters without taking them. */
  public String lookAhead(int count) throws IOException {
    boolean more = true;
    try {
      while (more && limit - position < count) {
        more = fill();
      }
    } catch (BadContentException e) {
      // The reader meets the same fault, and then knows its line.
      pending = e;
    }
    return new String(buffer, position, Math.min(count, limit - position))
        .replace(BYTE_ORDER_MARK, ' ');
  }

  /** Returns the next character without taking it, or -1 at the end. */
  public int peek() throws IOException {
    return position < limit || fill() ? buffer[position] : -1;
  }

  /** Takes the next character, or returns -1 at the end. */
  public int read() throws IOException {
    start = position;
    if (peek() < 0) {
      return -1;
    }
    line = nextLine;
    char next = buffer[position++];
    if (next < ' ' && isLineEnd(next) && (next == '\n' || peek() != '\n')) {
      nextLine++;
    }
    return next == BYTE_ORDER_MARK ? ' ' : next;
  }

  /** Returns the rest of the text, without a byte-order mark or white space before it. */
  Reader asReader() {
    return new Reader() {
      private boolean begun;

      @Override
      public int read(char[] into, int offset, int length) throws IOException {
        while (!begun && (peek() == BYTE_ORDER_MARK || Character.isWhitespace(peek()))) {
          TextCursor.this.read();
        }
        begun = true;
        start = position;
        if (peek() < 0) {
          return -1;
        }
        int count = Math.min(length, limit - position);
        for (int at = position; at < position + count; at++) {
          nextLine += buffer[at] == '\n' ? 1 : 0;
          if (buffer[at] == UNDECODABLE) {
            line = nextLine;
            throw new BadContentException(undecodable.get());
          }
        }
        System.arraycopy(buffer, position, into, offset, count);
        position += count;
        return count;
      }

      @Override
      public void close() {
        // The file is closed by whoever opened it.
      }
    };
  }

  private boolean fill() throws IOException {
    if (pending != null) {
      throw pending;
    }
    int keep = mark < 0 ? start : Math.min(mark, start);
    if (keep > 0) {
      System.arraycopy(buffer, keep, buffer, 0, limit - keep);
      limit -= keep;
      position -= keep;
      start -= keep;
      end -= keep;
      mark -= mark < 0 ? 0 : keep;
    }
    if (limit == buffer.length) {
      buffer = Arrays.copyOf(buffer, 2 * limit);
    }
    int read = in.read(buffer, limit, buffer.length - limit);
    limit += Math.max(read, 0);
    return read > 0;
  }
}
