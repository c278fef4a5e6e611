package org.graphalign.evaluation.internal.noise;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.graphalign.api.Arcs;
import org.graphalign.api.Graph;

/**
 * What a graph carries that no noise model changes, and that would therefore tell which nodes of
 * its copies belong together.
 */
public enum Giveaway {
  /** Those of nodes and of edges, and sets of labels, but for the node type. */
  ATTRIBUTES {
    @Override
    Graph dropFrom(Graph graph, Optional<String> nodeType) {
      return graph
          .withNodeAttributes(
              graph.nodeAttributes().stream()
                  .filter(column -> nodeType.equals(Optional.of(column.name())))
                  .toList())
          .withNodeSets(List.of())
          .withEdgeAttributes(List.of());
    }
  },

  /** Their sizes, not their signs. How often an edge is repeated is a weight too. */
  WEIGHTS {
    @Override
    Graph dropFrom(Graph graph, Optional<String> nodeType) {
      return graph.hasArcs()
          ? Graph.of(graph.nodeCount(), signsAlone(graph.arcs()))
              .withNodeAttributes(graph.nodeAttributes())
              .withNodeSets(graph.nodeSets())
              .withEdgeAttributes(graph.edgeAttributes())
          : graph.unweighted();
    }
  };

  /** The words by which a user keeps them, sorted. */
  public static final List<String> WORDS = Stream.of(values()).map(Giveaway::word).toList();

  abstract Graph dropFrom(Graph graph, Optional<String> nodeType);

  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the words of those that the graph has. */
  public static List<String> in(Graph graph, Optional<String> nodeType) {
    return Stream.of(values())
        .filter(giveaway -> !giveaway.dropFrom(graph, nodeType).equals(graph))
        .map(Giveaway::word)
        .toList();
  }

  /** Returns the graph to make copies of, which has none but those named. */
  public static Graph keepOnly(Collection<String> keep, Graph graph, Optional<String> nodeType) {
    Graph rest = graph;
    for (Giveaway giveaway : values()) {
      if (!keep.contains(giveaway.word())) {
        rest = giveaway.dropFrom(rest, nodeType);
      }
    }
    return rest;
  }

  private static Arcs signsAlone(Arcs arcs) {
    Arcs.Builder signs = Arcs.builder().directed(arcs.isDirected());
    for (int arc = 0; arc < arcs.count(); arc++) {
      if (arc == 0 || !repeatsThePrevious(arcs, arc)) {
        signs.add(arcs.from(arc), arcs.to(arc), arcs.typeName(arc), Math.signum(arcs.weight(arc)));
      }
    }
    return signs.build();
  }

  private static boolean repeatsThePrevious(Arcs arcs, int arc) {
    return arcs.from(arc) == arcs.from(arc - 1)
        && arcs.to(arc) == arcs.to(arc - 1)
        && arcs.type(arc) == arcs.type(arc - 1)
        && (arcs.weight(arc) < 0) == (arcs.weight(arc - 1) < 0);
  }
}
