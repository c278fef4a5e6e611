package org.graphalign.pairs.internal;

import org.graphalign.api.Mapping;
import org.graphalign.api.NamedGraph;
import org.graphalign.api.internal.ConservedEdges;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.graph.Format;
import org.graphalign.formats.internal.io.InputFile;

/** Judges whether a file of pairs belongs to the two graphs, and in this order. */
final class PairFit {
  private static final int TELLING_EDGES = 20;

  private final InputFile file;
  private final PairNames names;
  private final PairLookup lookup;
  // The first partner of each source node, with the columns as they stand and with them swapped.
  private final int[] forward;
  private final int[] swapped;
  private long rows;
  private long forwardRows;
  private long swappedRows;
  private long unknownSources;
  private long strangers;
  private boolean namesZero;
  private boolean hasZero;
  private boolean namesOneMore;
  private String example = "";
  private long exampleLine;

  PairFit(InputFile file, PairLookup lookup) {
    this.file = file;
    this.lookup = lookup;
    names = lookup.names();
    forward = Mapping.empty(names.source().names().size(), 0).toArray();
    swapped = forward.clone();
  }

  void add(String first, String second, int source, int target) {
    int swappedSource = lookup.source(second);
    int swappedTarget = lookup.target(first);
    rows++;
    forwardRows += record(forward, source, target);
    swappedRows += record(swapped, swappedSource, swappedTarget);
    unknownSources += source < 0 ? 1 : 0;
    strangers +=
        (source < 0 && swappedTarget < 0 ? 1 : 0) + (target < 0 && swappedSource < 0 ? 1 : 0);
    namesZero |= (source < 0 && first.equals("0")) || (target < 0 && second.equals("0"));
    hasZero |= first.equals("0") || second.equals("0");
    namesOneMore |=
        (source < 0 && isOneMore(first, names.source()))
            || (target < 0 && isOneMore(second, names.target()));
    if ((source < 0 || target < 0) && example.isEmpty()) {
      example =
          Words.quote(source < 0 ? first : second)
              + " is not in the "
              + (source < 0 ? "source" : "target");
      exampleLine = file.text().line();
    }
  }

  /** Tells whether the name is the number after the last of a graph that counts from 0. */
  private static boolean isOneMore(String name, NamedGraph<String> graph) {
    return graph.nodeOf("0") >= 0 && name.equals(String.valueOf(graph.names().size()));
  }

  private static int record(int[] partners, int source, int target) {
    if (source < 0 || target < 0) {
      return 0;
    }
    partners[source] = partners[source] == Mapping.NONE ? target : partners[source];
    return 1;
  }

  void check() {
    long conserved = conservedEdges(forward);
    long conservedIfSwapped = conservedEdges(swapped);
    boolean edgesSaySwapped = conservedIfSwapped > 2 * conserved;
    if (swappedRows > forwardRows
        && 2 * swappedRows >= rows
        && (swappedRows > 2 * forwardRows
            || edgesSaySwapped
            || (swappedRows == rows && unknownSources > 0 && conservedIfSwapped >= conserved))) {
      throw file.error(
          exampleLine,
          example
              + ". The names fit only the other way round: "
              + swappedRows
              + " of "
              + rows
              + " pairs as 'target source', and "
              + forwardRows
              + " as 'source target'. Swap the columns or the two graphs, or add the header 'target source'.");
    } else if (strangers > rows || (rows > 0 && forwardRows == 0)) {
      throw file.error(
          exampleLine,
          example
              + ", and "
              + (strangers > rows
                  ? "most of this file's names are in neither graph"
                  : "no pair has its names in both graphs")
              + ". "
              + names.examples()
              + " Check that the file belongs to these graphs.");
    } else if (namesZero && names.countsFromOne()) {
      throw file.error(
          "it names a node '0', but the rows of the graph's matrix count from 1. If this file counts from 0, give --first-index 0.");
    } else if (namesOneMore && !hasZero) {
      file.notice(
          "it seems to count from 1, but the graphs count from 0. If so, subtract 1 from its numbers, or give --first-index 1 where the graphs are matrices.");
    } else if (conservedIfSwapped >= TELLING_EDGES && conservedIfSwapped > 4 * conserved) {
      file.notice(
          "its pairs conserve "
              + Words.count(conserved, "edge")
              + ", but "
              + conservedIfSwapped
              + " when read the other way round. "
              + (Format.isBinary(file)
                  ? "Swap the two graphs, or, if it has a row for each node, give --matrix-rows."
                  : "Check that each line is 'source target'."));
    }
  }

  private long conservedEdges(int[] partners) {
    return ConservedEdges.count(names.source().graph(), names.target().graph(), partners);
  }
}
