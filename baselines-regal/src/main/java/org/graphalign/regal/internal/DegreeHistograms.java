package org.graphalign.regal.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Graph;
import org.graphalign.numerics.Parallel;

/**
 * A node's structural identity: the nodes around it, counted by {@code floor(log2 degree)}.
 *
 * @param hops the distance up to which nodes count, the node itself being at 0
 * @param discount a node at distance k counts {@code discount^k}
 */
record DegreeHistograms(int hops, double discount) {
  private static final int NODES_PER_RANGE = 64;

  /** Returns a row for each source node, and then for each target node. */
  double[][] of(AlignmentProblem problem, Parallel parallel) {
    int[] sourceBins = bins(problem.source());
    int[] targetBins = bins(problem.target());
    int width =
        1 + IntStream.concat(Arrays.stream(sourceBins), Arrays.stream(targetBins)).max().orElse(-1);
    double[][] rows = new double[sourceBins.length + targetBins.length][width];
    fill(problem.source(), sourceBins, rows, 0, parallel);
    fill(problem.target(), targetBins, rows, sourceBins.length, parallel);
    return rows;
  }

  /** An isolated node gets -1. */
  private static int[] bins(Graph graph) {
    return IntStream.range(0, graph.nodeCount())
        .map(node -> 31 - Integer.numberOfLeadingZeros(graph.degree(node)))
        .toArray();
  }

  private void fill(Graph graph, int[] bins, double[][] rows, int firstRow, Parallel parallel) {
    int[] offsets = graph.offsets();
    int[] adjacency = graph.adjacency();
    parallel.forRanges(
        bins.length,
        NODES_PER_RANGE,
        () -> new Rings(offsets, adjacency),
        (rings, from, to) -> {
          for (int node = from; node < to; node++) {
            if (bins[node] >= 0) {
              count(rings, node, bins, rows[firstRow + node]);
            }
          }
        });
  }

  private void count(Rings rings, int node, int[] bins, double[] histogram) {
    rings.startAt(node);
    histogram[bins[node]] = 1;
    double weight = 1;
    for (int hop = 0; hop < hops && rings.advance(); hop++) {
      weight *= discount;
      // Whole counts first, so that nodes with like surroundings get the very same sums.
      int[] counts = new int[histogram.length];
      rings.countByBin(bins, counts);
      for (int bin = 0; bin < counts.length; bin++) {
        histogram[bin] += weight * counts[bin];
      }
    }
  }
}
