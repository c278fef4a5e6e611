package org.graphalign.cascade.internal.graph;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.graphalign.api.Arcs;
import org.graphalign.cascade.internal.collect.Bisection;

/**
 * A graph's arcs without loops, and with parallel ones summed. A type whose arcs all run both ways
 * alike, as gap junctions do, is taken for undirected.
 */
final class MergedArcs {
  final int[] from;
  final int[] to;
  final int[] types;
  final double[] weights;
  final int count;
  final List<String> typeNames;
  final boolean[] undirected;

  MergedArcs(Arcs arcs) {
    typeNames = arcs.typeNames().isEmpty() ? List.of("") : arcs.typeNames();
    undirected = new boolean[typeNames.size()];
    Arrays.fill(undirected, true);
    from = new int[arcs.count()];
    to = new int[arcs.count()];
    types = new int[arcs.count()];
    weights = new double[arcs.count()];
    double unit =
        IntStream.range(0, arcs.count())
            .mapToDouble(arc -> Math.abs(arcs.weight(arc)))
            .max()
            .orElse(1);
    int size = 0;
    for (int arc = 0; arc < arcs.count(); arc++) {
      if (arcs.from(arc) == arcs.to(arc)) {
        continue;
      }
      if (size == 0 || !isArc(size - 1, arcs.from(arc), arcs.to(arc), arcs.type(arc))) {
        from[size] = arcs.from(arc);
        to[size] = arcs.to(arc);
        types[size++] = arcs.type(arc);
      }
      // Over the largest, so that no sum overflows.
      weights[size - 1] += arcs.weight(arc) / unit;
    }
    for (int arc = 0; arcs.isDirected() && arc < size; arc++) {
      undirected[types[arc]] = undirected[types[arc]] && runsBack(arc, size);
    }
    count = arcs.isDirected() ? dropReturns(size) : size;
  }

  private boolean isArc(int arc, int tail, int head, int type) {
    return from[arc] == tail && to[arc] == head && types[arc] == type;
  }

  private boolean runsBack(int arc, int size) {
    int tail = to[arc];
    int head = from[arc];
    int back =
        Bisection.first(
            size,
            at ->
                from[at] != tail
                    ? from[at] > tail
                    : to[at] != head ? to[at] > head : types[at] >= types[arc]);
    return back < size && isArc(back, tail, head, types[arc]) && weights[back] == weights[arc];
  }

  private int dropReturns(int size) {
    int kept = 0;
    for (int arc = 0; arc < size; arc++) {
      if (!undirected[types[arc]] || from[arc] < to[arc]) {
        from[kept] = from[arc];
        to[kept] = to[arc];
        types[kept] = types[arc];
        weights[kept++] = weights[arc];
      }
    }
    return kept;
  }
}
