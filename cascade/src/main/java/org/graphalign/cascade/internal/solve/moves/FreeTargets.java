package org.graphalign.cascade.internal.solve.moves;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.internal.Permutations;
import org.graphalign.cascade.internal.collect.Bisection;
import org.graphalign.cascade.internal.collect.FreeNodes;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;

/** The target nodes still free, by type and falling degree. */
final class FreeTargets {
  private final Instance instance;
  private final int[] order;
  private final int[] places;
  private final FreeNodes free;

  FreeTargets(Instance instance, Matching matching) {
    this.instance = instance;
    order = instance.targetsByType;
    places = Permutations.inverse(order);
    free = new FreeNodes(order.length);
    IntStream.range(0, order.length).filter(matching::isTaken).forEach(this::take);
  }

  boolean isEmpty() {
    return free.isEmpty();
  }

  void take(int other) {
    free.take(places[other]);
  }

  /** Returns up to so many that have a source node's type and about its degree. */
  int[] near(int node, int most) {
    int type = instance.sourceTypes[node];
    float degree = instance.sourceFeatures.relativeDegree(node);
    int place =
        Bisection.first(
            order.length,
            at ->
                typeAt(at) == type
                    ? instance.targetFeatures.relativeDegree(order[at]) <= degree
                    : typeAt(at) > type);
    for (int k = 0; k < most / 2 && typeAt(free.previous(place - 1)) == type; k++) {
      place = free.previous(place - 1);
    }
    int[] found = new int[most];
    int count = 0;
    for (place = free.next(place);
        count < most && typeAt(place) == type;
        place = free.next(place + 1)) {
      found[count++] = order[place];
    }
    return Arrays.copyOf(found, count);
  }

  private int typeAt(int place) {
    return place < 0 || place >= order.length ? -1 : instance.targetTypes[order[place]];
  }
}
