package org.graphalign.pairs.internal;

import java.io.IOException;
import org.graphalign.api.Graph;
import org.graphalign.api.NamedGraph;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.graph.Spellings;
import org.graphalign.formats.internal.io.InputFile;

/**
 * The two graphs, as files of pairs refer to them.
 *
 * @param offset what a combined file adds to the target's ids, or 0
 * @param countsFromOne whether either graph's names are the rows of a matrix, counted from 1
 */
public record PairNames(
    NamedGraph<String> source,
    NamedGraph<String> target,
    int offset,
    boolean countsFromOne,
    Aliases sourceAliases,
    Aliases targetAliases) {
  public PairNames(
      NamedGraph<String> source, NamedGraph<String> target, int offset, boolean countsFromOne) {
    this(source, target, offset, countsFromOne, Aliases.NONE, Aliases.NONE);
  }

  /** Returns the graphs with their nodes called as this file of pairs calls them. */
  PairNames asIn(InputFile file) throws IOException {
    return new PairNames(
        sourceAliases.asIn(file, 0, source),
        targetAliases.asIn(file, 1, target),
        offset,
        countsFromOne);
  }

  /** Returns the graphs under their aliases, where they have any. */
  PairNames byAliases() {
    return new PairNames(
        sourceAliases.rename(source), targetAliases.rename(target), offset, countsFromOne);
  }

  PairNames withGraphs(Graph newSource, Graph newTarget) {
    return new PairNames(
        source.withGraph(newSource),
        target.withGraph(newTarget),
        offset,
        countsFromOne,
        sourceAliases,
        targetAliases);
  }

  int sourceNode(String name) {
    return Spellings.nodeOf(source, name);
  }

  /** Returns the target's node, which in a combined file may be named with the offset too. */
  int targetNode(String name) {
    int node = Spellings.nodeOf(target, name);
    return node < 0 && offset > 0 && name.matches("\\d{1,9}")
        ? target.nodeOf(String.valueOf(Integer.parseInt(name) - offset))
        : node;
  }

  /** Tells whether either graph has this very name. */
  boolean has(String name) {
    return sourceNode(name) >= 0 || targetNode(name) >= 0;
  }

  /** Returns a sentence that shows what the names look like. */
  String examples() {
    return "The source has names like "
        + Words.quote(source.names().get(0))
        + ", and the target like "
        + Words.quote(target.names().get(0))
        + ".";
  }
}
