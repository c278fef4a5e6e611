package org.graphalign.formats.internal.layout;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphalign.formats.internal.io.InputFile;

/**
 * What a file's format is told from.
 *
 * @param text the first characters, without white space before them
 * @param content the same without comments before them
 */
public record FileStart(String text, String content, String extension) {
  private static final int LOOK_AHEAD = 1 << 16;
  private static final Pattern COMMENT = Pattern.compile("\\s++|(?:[#%]|//).*+|/\\*(?s:.*?)\\*/");

  /** Looks ahead in a file, and takes nothing from it. */
  public static FileStart of(InputFile file) throws IOException {
    String text = file.text().lookAhead(LOOK_AHEAD).stripLeading();
    Matcher comment = COMMENT.matcher(text);
    int at = 0;
    while (comment.region(at, text.length()).lookingAt()) {
      at = comment.end();
    }
    return new FileStart(text, text.substring(at), file.extension());
  }

  public boolean startsWith(Pattern pattern) {
    return pattern.matcher(content).lookingAt();
  }

  /** Returns the lines after the comments, without a last one that may be cut short. */
  public Stream<String> wholeLines() {
    boolean cut = text.length() > LOOK_AHEAD / 2;
    return content.substring(0, cut ? content.lastIndexOf('\n') + 1 : content.length()).lines();
  }

  /** Returns the first line that is no comment. */
  public String firstLine() {
    return content.lines().findFirst().orElse("");
  }
}
