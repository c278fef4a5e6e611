package org.graphalign.cone.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.graphalign.api.Graph;
import org.graphalign.common.internal.ColorRefinement;
import org.graphalign.numerics.internal.Locality;
import org.graphalign.numerics.internal.transport.Side;

/**
 * A graph with one node for each class that colour refinement cannot split. The convex start treats
 * all nodes of a class alike, so it needs only one row or column for them.
 *
 * @param classes each node's class
 * @param sizes each class's number of nodes
 * @param neighbors for each class, the ascending classes of the neighbours of a node in it
 */
record Quotient(int[] classes, double[] sizes, int[][] neighbors) {
  private static final int LARGEST_GROUP = 128;

  private static final int WALK_BINS = 32;

  /** Pads the graph with isolated nodes, up to the size given. */
  static Quotient of(Graph graph, int size) {
    int[] offsets = Arrays.copyOf(graph.offsets(), size + 1);
    Arrays.fill(offsets, graph.nodeCount() + 1, size + 1, offsets[graph.nodeCount()]);
    int[] neighbors = graph.adjacency();
    ColorRefinement colors = new ColorRefinement(offsets, neighbors, new int[0], new int[size]);
    colors.refine(color -> true);

    int[] order = Arrays.copyOf(Locality.order(graph), size);
    Arrays.setAll(order, k -> k < graph.nodeCount() ? order[k] : k);
    int[] members =
        IntStream.of(order).filter(v -> colors.member(colors.classOf(v), 0) == v).toArray();
    int[] numbers = new int[colors.classCount()];
    double[] sizes = new double[members.length];
    for (int k = 0; k < members.length; k++) {
      numbers[colors.classOf(members[k])] = k;
      sizes[k] = colors.size(colors.classOf(members[k]));
    }
    int[] classes = IntStream.range(0, size).map(v -> numbers[colors.classOf(v)]).toArray();
    int[][] around = new int[members.length][];
    for (int k = 0; k < members.length; k++) {
      int[] row = Arrays.copyOfRange(neighbors, offsets[members[k]], offsets[members[k] + 1]);
      Arrays.setAll(row, slot -> classes[row[slot]]);
      Arrays.sort(row);
      around[k] = row;
    }
    return new Quotient(classes, sizes, around);
  }

  /** Returns the sum of the nodes' degrees. */
  double volume() {
    return IntStream.of(classes).mapToDouble(k -> neighbors[k].length).sum();
  }

  int count() {
    return sizes.length;
  }

  /**
   * Returns the classes as the rows or columns of a plan. Its entries go mostly by the numbers of
   * short walks, so classes are grouped by those of one step and of three.
   */
  Side side() {
    double[] walks = walks(3);
    double most = Arrays.stream(walks).max().orElse(0);
    // The first plan is about exp(-(difference of degrees)^2 / nodes).
    int span = (int) Math.ceil(Math.sqrt(classes.length) / 4);
    SortedMap<Integer, List<Integer>> byKey = new TreeMap<>();
    for (int k = 0; k < count(); k++) {
      int key = neighbors[k].length / span * WALK_BINS + (int) (WALK_BINS * walks[k] / (most + 1));
      byKey.computeIfAbsent(key, unused -> new ArrayList<>()).add(k);
    }
    List<int[]> groups = new ArrayList<>();
    for (List<Integer> alike : byKey.values()) {
      int[] all = alike.stream().mapToInt(k -> k).toArray();
      for (int from = 0; from < all.length; from += LARGEST_GROUP) {
        groups.add(Arrays.copyOfRange(all, from, Math.min(all.length, from + LARGEST_GROUP)));
      }
    }
    return new Side(sizes, groups.toArray(int[][]::new), true);
  }

  /** Returns how many walks of this length start at a node of each class. */
  double[] walks(int length) {
    double[] walks = new double[count()];
    Arrays.fill(walks, 1);
    for (int step = 0; step < length; step++) {
      double[] shorter = walks.clone();
      for (int k = 0; k < walks.length; k++) {
        walks[k] = 0;
        for (int neighbor : neighbors[k]) {
          walks[k] += shorter[neighbor];
        }
      }
    }
    return walks;
  }

  /** Returns a value for each of the first nodes, from a value for each class. */
  double[] spread(double[] ofClasses, int nodes) {
    double[] values = new double[nodes];
    Arrays.setAll(values, node -> ofClasses[classes[node]]);
    return values;
  }
}
