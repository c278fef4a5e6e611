package org.graphalign.formats.internal.graph;

import java.io.IOException;
import org.graphalign.api.InputException;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.Limits;
import org.graphalign.formats.internal.io.TextCursor;

/**
 * The words, quoted strings and punctuation of GML and DOT. Both are read by hand: JGraphT's
 * importers build a parse tree of the whole file by recursion, and its GML importer knows neither
 * text ids nor edges between undeclared nodes.
 */
final class Tokenizer {
  enum Kind {
    WORD,
    STRING,
    SYMBOL,
    END
  }

  private final InputFile file;
  private final TextCursor text;
  private final boolean dot;
  private final String symbols;
  private final StringBuilder token = new StringBuilder();
  private Kind kind = Kind.END;
  private String value = "";

  Tokenizer(InputFile file, Format format) throws IOException {
    this.file = file;
    text = file.text();
    dot = format == Format.DOT;
    symbols = dot ? "{}[];,=:+" : "[]";
    advance();
  }

  Kind kind() {
    return kind;
  }

  boolean isSymbol(String symbol) {
    return kind == Kind.SYMBOL && value.equals(symbol);
  }

  boolean isKeyword(String word) {
    return kind == Kind.WORD && value.equalsIgnoreCase(word);
  }

  /** Takes the token if it is this symbol or keyword. */
  boolean accept(String expected) throws IOException {
    boolean found = isSymbol(expected) || isKeyword(expected);
    if (found) {
      advance();
    }
    return found;
  }

  void expect(String expected) throws IOException {
    if (!accept(expected)) {
      throw unexpected("'" + expected + "'");
    }
  }

  /** Takes a word or a string. */
  String take(String what) throws IOException {
    if (kind != Kind.WORD && kind != Kind.STRING) {
      throw unexpected(what);
    }
    String taken = value;
    advance();
    return taken;
  }

  InputException unexpected(String expected) {
    return file.errorHere(
        kind == Kind.END
            ? "the file ends where "
                + expected
                + " should come, so it is cut off. Copy or export it again."
            : "expected "
                + expected
                + ", not "
                + Words.quote(value)
                + ". Correct it, or give --format if this is not "
                + (dot ? "DOT." : "GML."));
  }

  private void advance() throws IOException {
    token.setLength(0);
    int first = skipBlanks();
    if (first < 0) {
      kind = Kind.END;
    } else if (first == '"' || (dot && first == '<')) {
      kind = Kind.STRING;
      readString(first == '<');
    } else if (dot && first == '-' && (text.peek() == '-' || text.peek() == '>')) {
      kind = Kind.SYMBOL;
      token.append('-').append((char) text.read());
    } else {
      kind = symbols.indexOf(first) >= 0 ? Kind.SYMBOL : Kind.WORD;
      token.append((char) first);
      while (kind == Kind.WORD && continuesWord(text.peek())) {
        append(text.read());
      }
    }
    value = token.toString();
  }

  private boolean continuesWord(int next) throws IOException {
    if (dot && next == '-') {
      // A hyphen is no part of a DOT word, but people write it there.
      return !text.lookAhead(2).matches("-[->]");
    }
    return next > ' ' && next != '"' && symbols.indexOf(next) < 0 && !(dot && next == '/');
  }

  private int skipBlanks() throws IOException {
    while (true) {
      int next = text.read();
      if (next == '#' || (dot && next == '/' && text.peek() == '/')) {
        while (text.peek() >= 0 && text.peek() != '\n' && text.peek() != '\r') {
          text.read();
        }
      } else if (dot && next == '/' && text.peek() == '*') {
        text.read();
        do {
          next = text.read();
        } while (next >= 0 && !(next == '*' && text.peek() == '/'));
        text.read();
      } else if (next < 0 || next > ' ') {
        return next;
      }
    }
  }

  private void readString(boolean angled) throws IOException {
    long line = text.line();
    int depth = 1;
    for (int next = text.read(); next >= 0; next = text.read()) {
      depth += angled && next == '<' ? 1 : next == (angled ? '>' : '"') ? -1 : 0;
      if (depth == 0) {
        return;
      } else if (next == '\\' && !angled && dot) {
        readEscape();
      } else if (next == '\\' && !angled && text.lookAhead(2).matches("\"[^\\s\\]]")) {
        // GML has no escapes, but some programs write them.
        append(text.read());
      } else {
        append(next);
      }
    }
    throw file.error(
        line, "a quote opens here and never closes. Close it, or check that the file is whole.");
  }

  private void readEscape() throws IOException {
    int next = text.read();
    if (next == '\r' && text.peek() == '\n') {
      text.read();
    } else if (next >= 0 && next != '\n') {
      token.append(next == '"' ? "" : "\\");
      append(next);
    }
  }

  private void append(int next) {
    if (token.length() >= Limits.LINE_LENGTH) {
      throw file.errorHere(
          "a word or string is longer than "
              + Limits.LINE_LENGTH
              + " characters. Check for a quote that never closes.");
    }
    token.append((char) next);
  }
}
