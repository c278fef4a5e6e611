package org.graphalign.formats.internal.graph;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.io.TextCursor;
import org.graphalign.formats.internal.layout.FileStart;

/**
 * Reads "t" above each graph, "v id label" for a node and "e u v label" for an edge. A graph is
 * called by what follows "t #", or else by its place from 0.
 */
final class TveReader {
  private static final Pattern START =
      Pattern.compile("t\\h++(#\\h*+\\S++.*+|\\d++(\\h++\\d++)*+\\h*+)\\s++v\\h++\\d++\\h++\\S");

  private TveReader() {}

  static boolean recognises(FileStart start) {
    return start.startsWith(START);
  }

  static void read(InputFile file, GraphCollector graph) throws IOException {
    Parts graphs = new Parts(file, "graphs");
    boolean wanted = false;
    List<String> promised = List.of();
    int edges = 0;
    for (TextCursor text = file.text(); text.nextLine(); ) {
      List<String> cells =
          Splitter.on(CharMatcher.whitespace()).omitEmptyStrings().splitToList(text.text());
      String kind = cells.isEmpty() ? "#" : cells.get(0);
      if (kind.equals("t")) {
        boolean named = cells.size() > 2 && cells.get(1).equals("#");
        // gSpan ends with "t # -1".
        wanted =
            !(named && cells.get(2).equals("-1"))
                && graphs.offer(named ? cells.get(2) : String.valueOf(graphs.count()));
        promised = wanted && !named && cells.size() == 3 ? cells.subList(1, 3) : promised;
      } else if (!kind.startsWith("#") && (cells.size() < 3 || !kind.matches("[ve]"))) {
        throw file.errorHere(
            "expected 'v id label' or 'e u v', not "
                + Words.quote(text.text())
                + ". Check that the file is whole, or give --format edges.");
      } else if (wanted && kind.equals("v")) {
        graph.label(graph.declare(cells.get(1), text.line()), cells.get(2));
      } else if (wanted && kind.equals("e")) {
        graph.setType(cells.size() > 3 ? cells.get(3) : "");
        graph.edge(graph.node(cells.get(1)), graph.node(cells.get(2)), 1);
        edges++;
      }
    }
    graphs.confirm();
    // Some programs write "t id nodes".
    if (!promised.isEmpty()
        && promised.get(0).equals(String.valueOf(graph.ids().size()))
        && !promised.get(1).equals(String.valueOf(edges))) {
      throw file.error(
          "the 't' line promises %s edges, but there are %d. Check that the file is whole."
              .formatted(promised.get(1), edges));
    }
  }
}
