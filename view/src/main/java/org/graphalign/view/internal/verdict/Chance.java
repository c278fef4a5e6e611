package org.graphalign.view.internal.verdict;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;

/**
 * What degrees alone explain. If the target's nodes of each degree are shuffled among themselves,
 * two nodes land on an edge as often as their two degrees' nodes are joined. So the mean over all
 * shuffles is exact, and takes no sampling.
 */
final class Chance {
  private Chance() {}

  /**
   * Returns the mean number of conserved edges, if each partner gave way to a random node of its
   * degree.
   */
  static double conservedEdges(Graph source, Graph target, Mapping mapping) {
    int[] nodesOfDegree =
        new int[1 + IntStream.range(0, target.nodeCount()).map(target::degree).max().orElse(0)];
    IntStream.range(0, target.nodeCount()).forEach(node -> nodesOfDegree[target.degree(node)]++);
    Long2IntOpenHashMap edgesBetweenDegrees = new Long2IntOpenHashMap();
    target.forEachEdge(
        (u, v, edge) -> edgesBetweenDegrees.addTo(pack(target.degree(u), target.degree(v)), 1));
    return distinctImages(source, mapping)
        .mapToDouble(
            ends -> {
              int a = target.degree((int) (ends >>> Integer.SIZE));
              int b = target.degree((int) ends);
              double places =
                  a == b
                      ? nodesOfDegree[a] * (nodesOfDegree[a] - 1.0) / 2
                      : nodesOfDegree[a] * (double) nodesOfDegree[b];
              return edgesBetweenDegrees.get(pack(a, b)) / places;
            })
        .sum();
  }

  private static LongStream distinctImages(Graph source, Mapping mapping) {
    LongStream.Builder images = LongStream.builder();
    source.forEachEdge(
        (u, v, edge) -> {
          int from = mapping.partner(u);
          int to = mapping.partner(v);
          if (from != Mapping.NONE && to != Mapping.NONE && from != to) {
            images.add(pack(from, to));
          }
        });
    if (mapping.isOneToOne()) {
      return images.build();
    }
    long[] sorted = images.build().toArray();
    Arrays.sort(sorted);
    return IntStream.range(0, sorted.length)
        .filter(k -> k == 0 || sorted[k] != sorted[k - 1])
        .mapToLong(k -> sorted[k]);
  }

  private static long pack(int a, int b) {
    return (long) Math.min(a, b) << Integer.SIZE | Math.max(a, b);
  }
}
