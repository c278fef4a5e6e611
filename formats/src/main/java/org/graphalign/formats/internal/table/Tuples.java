package org.graphalign.formats.internal.table;

import java.nio.CharBuffer;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** NetworkX writes a node such as (0, 1) without quotes, although it holds the separators. */
public final class Tuples {
  private static final String TUPLE =
      "\\((?:[^()\\t]++|\\((?:[^()\\t]++|\\([^()\\t]*+\\))*+\\))*+\\)";
  private static final Pattern ANY = Pattern.compile(TUPLE);
  private static final Pattern AMONG_ENDS =
      Pattern.compile(
          "(?=\\([^)]*,)"
              + TUPLE
              + "[ ,;]++[^ ,;].*+|[^\\s,;]++[ ,;](?=\\([^)]*,)"
              + TUPLE
              + "(?:[ ,;][{\\d-].*+)?");

  private Tuples() {}

  /** Tells whether a good part of these lines, which are not yet split, have a tuple for an end. */
  public static boolean areIn(List<SampleRow> lines) {
    return lines.stream().noneMatch(line -> line.cell(0).contains("\t"))
        && 4 * lines.stream().filter(line -> AMONG_ENDS.matcher(line.cell(0)).matches()).count()
            > lines.size();
  }

  /** Returns the line with a plain word for each tuple. */
  public static SampleRow masked(SampleRow line) {
    return new SampleRow(
        line.line(),
        List.of(
            ANY.matcher(line.cell(0))
                .replaceAll(
                    tuple -> Matcher.quoteReplacement(tuple.group().replaceAll("[ ,;|]", "_")))));
  }

  /** Returns the place of the bracket that closes the one at {@code from}, or {@code from}. */
  static int end(char[] line, int from, int to) {
    Matcher tuple = ANY.matcher(CharBuffer.wrap(line, from, to - from));
    return tuple.lookingAt() ? from + tuple.end() - 1 : from;
  }
}
