package org.graphalign.evaluation.internal.noise;

import java.util.ArrayList;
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
      return graph.hasArcs() && (graph.arcs().isWeighted() || graph.arcs().hasParallelArcs())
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

  /**
   * Tells what the copies of a graph lose, what they keep, and what they are to keep but lack.
   *
   * @param option the key or flag that keeps things
   */
  public static List<String> notices(
      Collection<String> keep, Graph graph, Optional<String> nodeType, String option) {
    List<String> present = in(graph, nodeType);
    List<String> notices = new ArrayList<>();
    for (Giveaway giveaway : values()) {
      String word = giveaway.word();
      boolean repeats = giveaway == WEIGHTS && graph.hasArcs() && graph.arcs().hasParallelArcs();
      String what = repeats ? "weights and repeated edges" : word;
      if (present.contains(word)) {
        notices.add(
            keep.contains(word)
                ? "both copies of the graph keep its %s, without noise. That can give the answer away to aligners that use them."
                    .formatted(what)
                : "the copies of the graph drop its %s, which could give the answer away. To keep them, give '%s %s'."
                    .formatted(what, option, word));
      } else if (keep.contains(word)) {
        notices.add("the graph has no " + word + " to keep.");
      }
    }
    return notices;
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
