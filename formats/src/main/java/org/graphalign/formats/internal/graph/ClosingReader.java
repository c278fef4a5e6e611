package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.regex.Pattern;

/**
 * Passes XML through, and adds GraphML's two closing tags if the text stops right after an edge.
 */
final class ClosingReader extends Reader {
  private static final Pattern AFTER_EDGE = Pattern.compile("(/>|</edge>)\\s*+\\z");
  private static final int TAIL = 64;

  private Reader in;
  private String tail = "";
  private boolean added;

  ClosingReader(Reader in) {
    this.in = in;
  }

  boolean hasAddedTags() {
    return added;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = in.read(buffer, offset, length);
    if (count < 0 && !added && AFTER_EDGE.matcher(tail).find()) {
      added = true;
      in = new StringReader("</graph></graphml>");
      return in.read(buffer, offset, length);
    } else if (count > 0) {
      int kept = Math.min(count, TAIL);
      tail =
          tail.substring(Math.max(0, tail.length() + kept - TAIL))
              + new String(buffer, offset + count - kept, kept);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
