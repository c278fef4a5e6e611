package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.formats.internal.io.InputFile;

/**
 * What a file's format is told from.
 *
 * @param text the first characters, without white space before them
 * @param content the same without comments before them
 */
record FileStart(String text, String content, String extension) {
  private static final int LOOK_AHEAD = 1 << 16;
  private static final Pattern COMMENT = Pattern.compile("\\s++|(?:[#%]|//).*+|/\\*(?s:.*?)\\*/");

  /** Looks ahead in a file, and takes nothing from it. */
  static FileStart of(InputFile file) throws IOException {
    String text = file.text().lookAhead(LOOK_AHEAD).stripLeading();
    Matcher comment = COMMENT.matcher(text);
    int at = 0;
    while (comment.region(at, text.length()).lookingAt()) {
      at = comment.end();
    }
    return new FileStart(text, text.substring(at), file.extension());
  }

  boolean startsWith(Pattern pattern) {
    return pattern.matcher(content).lookingAt();
  }

  /** Returns the first line that is no comment. */
  String firstLine() {
    return content.lines().findFirst().orElse("");
  }
}
