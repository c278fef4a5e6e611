package org.graphalign.formats.internal.io;

import java.io.IOException;
import java.io.Reader;

/** Stops a library's parser, which would hold a value of any length in memory. */
public final class TokenLimit extends Reader {
  // A parser reads this far ahead of the token that it is at.
  private static final int SLACK = 1 << 16;

  private final Reader in;
  private long sinceToken;

  public TokenLimit(Reader in) {
    this.in = in;
  }

  /** Says that the parser has delivered a token. */
  public void nextToken() {
    sinceToken = 0;
  }

  /** Lifts the limit until the next token. */
  public void suspend() {
    sinceToken = Long.MIN_VALUE;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    sinceToken += Math.max(0, count);
    Limits.requireLength(Math.max(0, sinceToken) - SLACK);
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
