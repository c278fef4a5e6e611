package org.graphalign.numerics.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.graphalign.api.Graph;

/**
 * An order of the nodes in which those that follow each other share neighbours. A sparse product
 * then finds more of the dense rows that it needs in the cache.
 *
 * <p>It sorts by the labels of a few rounds of label propagation (Raghavan, Albert and Kumara,
 * 2007), the last and coarsest round first, in O(m + n log n) time.
 */
public final class Locality {
  private static final int ROUNDS = 3;

  private Locality() {}

  /** Returns all the nodes, each once. */
  public static int[] order(Graph graph) {
    int[] labels = IntStream.range(0, graph.nodeCount()).toArray();
    int[] votes = new int[labels.length];
    Comparator<Integer> order = Comparator.naturalOrder();
    for (int round = 0; round < ROUNDS; round++) {
      for (int node = 0; node < labels.length; node++) {
        labels[node] = commonest(graph.neighbors(node), labels, votes, labels[node]);
      }
      int[] ofRound = labels.clone();
      order = Comparator.<Integer>comparingInt(node -> ofRound[node]).thenComparing(order);
    }
    return IntStream.range(0, labels.length).boxed().sorted(order).mapToInt(node -> node).toArray();
  }

  /** The votes are all 0, before and after. */
  private static int commonest(int[] nodes, int[] labels, int[] votes, int fallback) {
    int best = fallback;
    for (int node : nodes) {
      if (++votes[labels[node]] > votes[best]) {
        best = labels[node];
      }
    }
    for (int node : nodes) {
      votes[labels[node]] = 0;
    }
    return best;
  }
}
