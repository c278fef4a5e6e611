package org.graphalign.benchmarks.internal.battery;

import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Which nodes of a drawn graph are joined. */
enum Shape {
  TREE,
  RING,
  GEOMETRIC,
  BIPARTITE,
  SPARSE,
  HALF_FULL,
  COMPLETE;

  private static final double MEAN_DEGREE = 6;

  /** Tells whether two nodes are joined. The first has the higher number. */
  @FunctionalInterface
  interface Joins {
    boolean test(int u, int v);
  }

  Joins draw(int nodes, SplittableRandom random) {
    double density = Math.min(0.4, MEAN_DEGREE / nodes);
    int[] parents =
        IntStream.range(0, nodes).map(node -> random.nextInt(Math.max(1, node))).toArray();
    double[] x = random.doubles(nodes).toArray();
    double[] y = random.doubles(nodes).toArray();
    int reach = Math.min(random.nextInt(1, 4), nodes / 4);
    return switch (this) {
      case TREE -> (u, v) -> parents[u] == v;
      case RING -> (u, v) -> Math.min(u - v, nodes - u + v) <= reach;
      case GEOMETRIC -> (u, v) -> Math.hypot(x[u] - x[v], y[u] - y[v]) < Math.sqrt(density / 2.5);
      case BIPARTITE -> (u, v) -> (u % 3 == 0) != (v % 3 == 0) && random.nextDouble() < 2 * density;
      case SPARSE -> (u, v) -> random.nextDouble() < density;
      case HALF_FULL -> (u, v) -> random.nextBoolean();
      case COMPLETE -> (u, v) -> true;
    };
  }
}
