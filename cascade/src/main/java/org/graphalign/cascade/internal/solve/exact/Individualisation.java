package org.graphalign.cascade.internal.solve.exact;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.SplittableRandom;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.graphalign.api.Context;
import org.graphalign.api.internal.Permutations;
import org.graphalign.cascade.internal.collect.Hashes;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Side;
import org.graphalign.common.internal.ColorRefinement;
import org.jspecify.annotations.Nullable;

/**
 * Draws isomorphisms by colour refinement of both graphs as one. Where a class keeps more than one
 * node of each graph, it pairs two of them, refines again, and takes that back if the graphs then
 * differ (McKay and Piperno, 2014). The search gives up after a number of steps.
 */
final class Individualisation {
  // The steps allowed for one search: so many, plus so many a slot.
  private static final double BUDGET = 2e8;
  private static final double BUDGET_PER_SLOT = 50;

  /** The number of nodes in each graph. The target's follow the source's. */
  private final int size;

  private final ColorRefinement classes;
  private final Context context;
  private final SplittableRandom random;
  private final double budget;
  private final boolean alike;
  private double limit;

  Individualisation(Instance instance, Labels ours, Labels theirs, Context context) {
    this.context = context;
    Side source = instance.source;
    Side target = instance.target;
    size = source.size;
    random = context.derive("isomorphisms").random();
    budget = BUDGET + BUDGET_PER_SLOT * source.neighbors.length;
    int[] colors = joined(ours.nodes(), theirs.nodes(), 0);
    int[] types = joined(instance.sourceTypes, instance.targetTypes, 0);
    Matching known = instance.knownPairs();
    Arrays.setAll(
        colors,
        node ->
            Hashes.of(
                Hashes.of(colors[node], types[node]),
                node < size
                    ? known.partners[node]
                    : known.isTaken(node - size) ? node - size : Matching.NONE));
    classes =
        new ColorRefinement(
            joined(Arrays.copyOf(source.offsets, size), target.offsets, source.neighbors.length),
            joined(source.neighbors, target.neighbors, size),
            joined(ours.slots(), theirs.slots(), 0),
            colors);
    alike = ours.slots().length == theirs.slots().length && classes.refine(this::isBalanced);
  }

  private static int[] joined(int[] first, int[] second, int shift) {
    return IntStream.concat(Arrays.stream(first), Arrays.stream(second).map(value -> value + shift))
        .toArray();
  }

  private boolean isBalanced(int color) {
    int surplus = 0;
    for (int index = 0; index < classes.size(color); index++) {
      surplus += classes.member(color, index) < size ? 1 : -1;
    }
    return surplus == 0;
  }

  /** Tells whether refinement alone has failed to tell the graphs apart. */
  boolean areAlike() {
    return alike;
  }

  /** Returns the class of a source node that refinement alone gives. */
  int classOf(int node) {
    return classes.classOf(node);
  }

  int classCount() {
    return classes.classCount();
  }

  /** Tells whether all the searches so far have taken more steps than one may. */
  boolean isSpent() {
    return classes.steps() > budget;
  }

  /**
   * Returns an isomorphism, or null if none was found.
   *
   * @param order all source nodes, in the order in which they choose
   * @param wishes the partner that each node tries first, or none for a random one
   */
  @Nullable Matching draw(int[] order, IntUnaryOperator wishes) {
    int root = classes.classCount();
    limit = classes.steps() + budget;
    Matching found = pairAll(order, wishes) ? pairs() : null;
    classes.undoTo(root);
    return found;
  }

  private boolean pairAll(int[] order, IntUnaryOperator wishes) {
    Deque<Choice> choices = new ArrayDeque<>();
    for (int at = 0; at < order.length; at++) {
      if (classes.size(classes.classOf(order[at])) > 2) {
        choices.push(new Choice(at, order[at], wishes.applyAsInt(order[at])));
        while (!choices.element().tryNext()) {
          choices.pop();
          if (choices.isEmpty() || classes.steps() > limit) {
            return false;
          }
        }
        at = choices.element().place;
      }
    }
    return true;
  }

  private Matching pairs() {
    Matching matching = new Matching(size, size);
    for (int node = 0; node < size; node++) {
      int color = classes.classOf(node);
      matching.match(node, Math.max(classes.member(color, 0), classes.member(color, 1)) - size);
    }
    return matching;
  }

  /** A source node, and the partners that it has yet to try. */
  private final class Choice {
    final int place;
    private final int node;
    private final int color;
    private final int classCount = classes.classCount();
    private final int first;
    // The first try seldom fails, so the others are listed only then.
    private int[] others = {};
    private int tries;

    Choice(int place, int node, int wish) {
      this.place = place;
      this.node = node;
      color = classes.classOf(node);
      int other =
          wish != Matching.NONE && classes.classOf(size + wish) == color ? size + wish : node;
      while (other < size) {
        other = classes.member(color, random.nextInt(classes.size(color)));
      }
      first = other;
    }

    /** Pairs the node with the next partner that leaves the graphs alike, if there is one. */
    boolean tryNext() {
      while (classes.steps() <= limit) {
        context.checkCancelled();
        classes.undoTo(classCount);
        if (tries == 1) {
          others =
              Arrays.stream(Permutations.random(classes.size(color), random))
                  .map(index -> classes.member(color, index))
                  .filter(other -> other >= size && other != first)
                  .toArray();
        }
        if (tries > others.length) {
          return false;
        }
        classes.singleOut(node, tries == 0 ? first : others[tries - 1]);
        tries++;
        if (classes.refine(Individualisation.this::isBalanced)) {
          return true;
        }
      }
      return false;
    }
  }
}
