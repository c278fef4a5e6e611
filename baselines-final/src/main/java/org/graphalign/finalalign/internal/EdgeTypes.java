package org.graphalign.finalalign.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Arcs;
import org.graphalign.api.Graph;
import org.graphalign.api.Input;

/** Edge types as FINAL's edge attributes: an edge has a 1 for each type among its arcs. */
final class EdgeTypes {
  private EdgeTypes() {}

  /** Returns both graphs' types in order, or none if they tell no edges apart or share no name. */
  static List<String> of(AlignmentProblem problem) {
    if (!problem.inputs().contains(Input.EDGE_TYPES)) {
      return List.of();
    }
    List<String> ofSource = problem.source().arcs().typeNames();
    List<String> ofTarget = problem.target().arcs().typeNames();
    return Collections.disjoint(new HashSet<>(ofSource), ofTarget)
        ? List.of()
        : Stream.concat(ofSource.stream(), ofTarget.stream()).distinct().sorted().toList();
  }

  /** Returns columns of which the {@code k}th holds each edge's {@code k}th type, or -1. */
  static List<int[]> columns(Graph graph, List<String> types) {
    List<int[]> columns = new ArrayList<>();
    if (types.isEmpty()) {
      return columns;
    }
    Arcs arcs = graph.arcs();
    for (int arc = 0; arc < arcs.count(); arc++) {
      if (arcs.from(arc) == arcs.to(arc)) {
        continue;
      }
      int edge = graph.edgeIndex(arcs.from(arc), arcs.to(arc));
      int type = Collections.binarySearch(types, arcs.typeName(arc));
      int k = 0;
      while (k < columns.size() && columns.get(k)[edge] >= 0 && columns.get(k)[edge] != type) {
        k++;
      }
      if (k == columns.size()) {
        columns.add(IntStream.generate(() -> -1).limit(graph.edgeCount()).toArray());
      }
      columns.get(k)[edge] = type;
    }
    return columns;
  }
}
