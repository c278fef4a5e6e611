package org.graphalign.pairs.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.graphalign.api.Arcs;
import org.graphalign.api.InputException;
import org.graphalign.api.NamedGraph;
import org.graphalign.common.internal.text.Words;

/** Finds, for each edge of a third graph, one end in the source and the other in the target. */
final class BetweenEdges {
  private final Path path;
  private final PairNames names;

  BetweenEdges(Path path, PairNames names) {
    this.path = path;
    this.names = names;
  }

  /** Returns the arcs, numbered as {@link AlignmentProblem#between()} says. */
  Arcs of(NamedGraph<String> read, Consumer<String> notices) {
    int sources = names.source().names().size();
    int[] nodes = read.names().stream().mapToInt(this::node).toArray();
    Arcs given = read.graph().arcs();
    for (int arc = 0; arc < given.count(); arc++) {
      int from = nodes[given.from(arc)];
      int to = nodes[given.to(arc)];
      if (from >= 0 && to >= 0 && (from < sources) == (to < sources)) {
        throw error(
            Words.quote(read.names().get(given.from(arc)))
                + " and "
                + Words.quote(read.names().get(given.to(arc)))
                + " are both in the "
                + (from < sources ? "source" : "target")
                + ". List only the edges that have one end in each graph.");
      }
    }
    Arcs found = given.renumber(nodes);
    List<String> strangers =
        IntStream.range(0, nodes.length)
            .filter(node -> nodes[node] < 0)
            .mapToObj(read.names()::get)
            .toList();
    if (found.count() == 0) {
      throw error(
          "no edge has one end in each graph. "
              + names.examples()
              + " Check that the file belongs to these graphs.");
    } else if (found.count() < given.count()) {
      notices.accept(
          path
              + ": left out "
              + Words.count(given.count() - found.count(), "edge")
              + " with an end in neither graph, such as "
              + Words.quote(strangers.get(0))
              + ".");
    }
    return found;
  }

  private int node(String name) {
    int source = names.sourceNode(name);
    // In a combined file, only the offset tells the two graphs' nodes apart.
    int target = names.offset() > 0 && source >= 0 ? -1 : names.targetNode(name);
    if (source >= 0 && target >= 0) {
      throw error(
          "both graphs have a node "
              + Words.quote(name)
              + ", so its edges here could be either's. Give the two graphs different names, such as with a prefix.");
    }
    return target >= 0 ? names.source().names().size() + target : source;
  }

  private InputException error(String message) {
    return new InputException(path + ": " + message);
  }
}
