package org.graphalign.formats.internal.graph;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.TextCursor;
import org.graphalign.formats.internal.layout.FileStart;
import org.graphalign.formats.internal.layout.Layout;

/**
 * Reads PSI-MITAB, whose first two columns are the interactors and whose "-" is a gap. Its quotes
 * are part of a cell, so it is no table of the usual kind.
 */
final class MitabReader {
  private static final int FEWEST_COLUMNS = 15;
  private static final int NEGATIVE_COLUMN = 35;
  private static final Pattern HEADER =
      Pattern.compile("(?i)#?\\h*+(ID\\(s\\)|ID|unique identifier for) interactor A\\t");
  private static final Pattern ROW =
      Pattern.compile("(?:(?:[^\\t:]++:[^\\t]++|-)\\t){2}.*(?:MI:\\d{4}|taxid:)");

  private MitabReader() {}

  static boolean recognises(FileStart start) {
    String first = start.firstLine();
    return first.split("\t", FEWEST_COLUMNS).length == FEWEST_COLUMNS
        && (HEADER.matcher(first).lookingAt() || ROW.matcher(first).lookingAt());
  }

  static void read(InputFile file, GraphCollector graph) throws IOException {
    if (!file.options().columns().isEmpty() || file.options().typeColumn().isPresent()) {
      TableGraphs.read(file, graph, Optional.of(Layout.Shape.EDGES));
      return;
    }
    long lone = 0;
    long negative = 0;
    for (TextCursor text = file.text(); text.nextLine(); ) {
      String line = text.text();
      if (line.isBlank() || line.startsWith("#") || HEADER.matcher(line).lookingAt()) {
        continue;
      }
      List<String> cells = List.of(line.split("\t", NEGATIVE_COLUMN + 2));
      if (cells.size() < FEWEST_COLUMNS) {
        throw file.errorHere(
            "a row of PSI-MITAB has at least "
                + FEWEST_COLUMNS
                + " cells with tabs between them, not "
                + cells.size()
                + ". Check that the file is whole, or give --format edges.");
      }
      int[] ends =
          cells.stream()
              .limit(2)
              .map(String::strip)
              .filter(id -> !id.equals("-"))
              .mapToInt(graph::node)
              .toArray();
      if (ends.length < 2) {
        lone++;
      } else if (cells.size() > NEGATIVE_COLUMN
          && cells.get(NEGATIVE_COLUMN).equalsIgnoreCase("true")) {
        negative++;
      } else {
        graph.edge(ends[0], ends[1], 1);
      }
    }
    graph.naming().allowAlias(id -> id.substring(id.indexOf(':') + 1));
    if (lone > 0) {
      file.notice("made no edge of " + Words.count(lone, "row") + " with '-' for an interactor.");
    }
    if (negative > 0) {
      file.notice("made no edge of " + Words.count(negative, "row") + " marked as negative.");
    }
  }
}
