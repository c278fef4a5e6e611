package org.graphalign.pairs.internal;

import java.io.IOException;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graphalign.api.NamedGraph;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.graph.Format;
import org.graphalign.formats.internal.io.InputFile;
import org.graphalign.formats.internal.packet.Packet;
import org.graphalign.formats.internal.table.Row;
import org.graphalign.formats.internal.table.Separator;

/**
 * The second names of a graph's nodes, such as GraphML's ids beside its labels. A file uses either
 * these or the names throughout, since a numeric id may well be another node's name.
 *
 * @param byNode an alias for each node, or none
 */
public record Aliases(List<String> byNode) {
  static final Aliases NONE = new Aliases(List.of());

  private static final int LOOK_AHEAD = 1 << 16;
  private static final Pattern JSON_VALUE =
      Pattern.compile("\"(source|target)\"\\s*+:\\s*+\"([^\"]*+)\"");

  /** Returns the graph under its aliases, if it has any. */
  NamedGraph<String> rename(NamedGraph<String> graph) {
    return byNode.isEmpty() ? graph : NamedGraph.of(graph.graph(), byNode);
  }

  /**
   * Returns the graph with its nodes called as the file calls them.
   *
   * @param column where this graph's nodes usually stand, from 0
   */
  NamedGraph<String> asIn(InputFile file, int column, NamedGraph<String> graph) throws IOException {
    if (byNode.isEmpty() || Packet.recognises(file)) {
      return graph;
    }
    NamedGraph<String> renamed = rename(graph);
    List<List<String>> rows = firstRows(file);
    List<String> own =
        rows.stream()
            .filter(row -> row.size() > column)
            .map(row -> row.get(column))
            .filter(cell -> !cell.isEmpty())
            .toList();
    // A column of row numbers or of the other graph's nodes finds few either way.
    boolean telling = 2 * Math.max(found(own, graph), found(own, renamed)) > own.size();
    List<String> cells = telling ? own : rows.stream().flatMap(List::stream).toList();
    if (found(cells, renamed) <= found(cells, graph)) {
      return graph;
    }
    file.notice(
        "it calls nodes by their ids, as in "
            + Words.quote(byNode.get(0))
            + " for "
            + Words.quote(graph.names().get(0))
            + ".");
    return renamed;
  }

  private static long found(List<String> cells, NamedGraph<String> graph) {
    return cells.stream().filter(cell -> graph.nodeOf(cell) >= 0).count();
  }

  private static List<List<String>> firstRows(InputFile file) throws IOException {
    if (Format.isBinary(file) || Pickle.isPickle(file)) {
      // These number the nodes.
      return List.of(List.of("1", "1"));
    }
    String text = file.text().lookAhead(LOOK_AHEAD);
    List<List<String>> objects =
        JSON_VALUE
            .matcher(text)
            .results()
            .map(
                value ->
                    value.group(1).equals("source")
                        ? List.of(value.group(2))
                        : List.of("", value.group(2)))
            .toList();
    return objects.isEmpty() ? text.lines().map(Aliases::cells).toList() : objects;
  }

  private static List<String> cells(String line) {
    return Stream.of(Separator.values())
        .map(separator -> Row.cellsOf(line, separator))
        .filter(cells -> cells.size() > 1)
        .findFirst()
        .orElse(List.of(line.strip()));
  }
}
