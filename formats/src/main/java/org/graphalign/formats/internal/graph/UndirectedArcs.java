package org.graphalign.formats.internal.graph;

import java.util.Optional;
import java.util.function.IntFunction;
import org.graphalign.api.Arcs;
import org.graphalign.common.internal.text.Words;
import org.graphalign.formats.internal.write.Cells;

/**
 * Makes undirected arcs of edges as they were listed. An edge that is listed once each way is one
 * arc, with the larger of its two weights. Only a repeat in the same direction, another type or
 * another sign makes a parallel one.
 */
final class UndirectedArcs {
  private final Arcs.Builder folded = Arcs.builder();
  private long oneWay;
  private long bothWays;
  private Optional<Unequal> unequal = Optional.empty();

  /** An edge whose two directions have different weights. */
  record Unequal(int from, int to, double forth, double back) {
    String describe(IntFunction<String> names) {
      return "%s to %s has the weight %s, and the way back has %s."
          .formatted(
              Words.quote(names.apply(from)),
              Words.quote(names.apply(to)),
              Cells.number(forth),
              Cells.number(back));
    }
  }

  /** Folds those of the edges that have no direction. */
  UndirectedArcs(ListedEdges edges) {
    for (int sign : new int[] {1, -1}) {
      Arcs listed =
          edges.asListed(edge -> !edges.isDirected(edge) && sign * edges.weight(edge) > 0, sign);
      for (int first = 0; first < listed.count(); first = lastOfPair(listed, first) + 1) {
        foldPair(listed, first, sign);
      }
    }
  }

  private static int lastOfPair(Arcs listed, int first) {
    int last = first;
    while (last + 1 < listed.count()
        && listed.from(last + 1) == listed.from(first)
        && listed.to(last + 1) == listed.to(first)) {
      last++;
    }
    return last;
  }

  /** Walks down the arcs of both directions, which are sorted by type and weight, side by side. */
  private void foldPair(Arcs listed, int first, int sign) {
    int from = listed.from(first);
    int to = listed.to(first);
    int firstBack = from == to ? -1 : listed.find(to, from);
    if (firstBack >= 0 && from > to) {
      return;
    }
    bothWays += firstBack >= 0 ? 1 : 0;
    oneWay += firstBack < 0 && from != to ? 1 : 0;
    int forth = lastOfPair(listed, first);
    int back = firstBack < 0 ? -2 : lastOfPair(listed, firstBack);
    while (forth >= first || back >= firstBack) {
      int forthType = forth >= first ? listed.type(forth) : -1;
      int backType = back >= firstBack ? listed.type(back) : -1;
      String type = listed.typeName(forthType >= backType ? forth : back);
      double forthWeight = forthType >= backType ? listed.weight(forth--) : 0;
      double backWeight = backType >= forthType ? listed.weight(back--) : 0;
      if (unequal.isEmpty()
          && forthType == backType
          && Math.abs(backWeight / forthWeight - 1) > GraphAssembler.ROUNDING) {
        unequal = Optional.of(new Unequal(from, to, sign * forthWeight, sign * backWeight));
      }
      folded.add(from, to, type, sign * Math.max(forthWeight, backWeight));
    }
  }

  Optional<Unequal> unequal() {
    return unequal;
  }

  Arcs arcs() {
    return folded.build();
  }

  /** Returns the number of pairs of nodes that are listed in one order only. */
  long oneWay() {
    return oneWay;
  }

  /** Returns the number of pairs of nodes that are listed in both orders. */
  long bothWays() {
    return bothWays;
  }
}
