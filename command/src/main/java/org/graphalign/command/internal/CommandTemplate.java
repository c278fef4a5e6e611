package org.graphalign.command.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphalign.api.InputException;
import org.graphalign.api.internal.Suggestions;

/**
 * A command line with placeholders. It is split into words before they are filled, so a path with
 * spaces stays one argument. Quotes group words; a backslash is an ordinary character, as Windows
 * paths need.
 */
final class CommandTemplate {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([a-z-]+)}");
  private static final List<String> NAMES =
      Stream.concat(InputFiles.placeholders().stream(), Stream.of("out", "seed", "threads", "top"))
          .toList();
  private static final Pattern SHELL_SYNTAX = Pattern.compile("\\d?>.*|<|\\|\\|?|&&?|;");
  private static final int LONGEST_QUOTED = 200;

  private final String text;
  private final List<String> words;

  CommandTemplate(String text) {
    this.text = text;
    words = split(text);
    if (words.isEmpty() || words.get(0).isEmpty()) {
      throw new InputException(
          "parameter 'run' names no program. Write, say, 'python3 mine.py {source} {target} {out}'.");
    }
  }

  private static List<String> split(String text) {
    List<String> words = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      if (Character.isWhitespace(text.charAt(at))) {
        at++;
        continue;
      }
      StringBuilder word = new StringBuilder();
      while (at < text.length() && !Character.isWhitespace(text.charAt(at))) {
        char next = text.charAt(at++);
        if (next == '"' || next == '\'') {
          int end = text.indexOf(next, at);
          if (end < 0) {
            throw new InputException(
                "parameter 'run' opens a quote (" + next + ") and does not close it: " + text);
          }
          word.append(text, at, end);
          at = end + 1;
        } else {
          word.append(next);
        }
      }
      words.add(word.toString());
    }
    return words;
  }

  boolean has(String placeholder) {
    return words.stream().anyMatch(word -> word.contains("{" + placeholder + "}"));
  }

  /** Fills the placeholders. Other braces stay, since they may be the program's own syntax. */
  List<String> fill(Map<String, Object> values) {
    return words.stream()
        .map(
            word ->
                PLACEHOLDER
                    .matcher(word)
                    .replaceAll(
                        found ->
                            Matcher.quoteReplacement(
                                values.getOrDefault(found.group(1), found.group()).toString())))
        .toList();
  }

  /** Points out what in the line may be why the program failed; each sentence follows a space. */
  String advice() {
    for (String word : words) {
      Matcher placeholder = PLACEHOLDER.matcher(word);
      if (placeholder.matches() && !NAMES.contains(placeholder.group(1))) {
        return " " + word + " is no placeholder." + Suggestions.remedy(placeholder.group(1), NAMES);
      }
      if (SHELL_SYNTAX.matcher(word).matches()) {
        return " No shell is involved, so '"
            + word
            + "' was passed as an argument; put such a line in a script.";
      }
    }
    return "";
  }

  /**
   * Returns the line for a message, in which a long one would crowd out the program's own words.
   */
  @Override
  public String toString() {
    return text.length() <= LONGEST_QUOTED ? text : words.get(0) + " ...";
  }
}
