package org.graphalign.cascade.internal.solve.exact;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Input;
import org.graphalign.cascade.internal.collect.Parts;
import org.graphalign.cascade.internal.collect.Ranking;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Confidence;
import org.graphalign.cascade.internal.solve.Estimate;
import org.graphalign.cascade.internal.solve.Solver;

/**
 * An exact answer. Every isomorphism is as likely as any other, so a pair's probability is one over
 * the size of its <em>orbit</em>, the nodes that the graph's symmetries exchange.
 */
public final class Isomorphism implements Confidence {
  /** The orbits are taken to be whole when so many random isomorphisms in a row join none. */
  private static final int IDLE_DRAWS = 14;

  /** If the steps run out before so many, the orbits are taken to be the classes. */
  private static final int FEWEST_IDLE_DRAWS = 3;

  private static final int MOST_CANDIDATES = 16;

  private final Individualisation search;
  private final Matching matching;
  private final Parts orbits;

  private Isomorphism(Individualisation search, int[] order, Matching matching) {
    this.search = search;
    this.matching = matching;
    orbits = new Parts(order.length);
    int count = order.length;
    int idle = 0;
    while (count > search.classCount() && idle < IDLE_DRAWS && !search.isSpent()) {
      Matching other = search.draw(order, node -> Matching.NONE);
      if (other != null) {
        int before = count;
        for (int node : order) {
          count -= orbits.join(matching.partners[node], other.partners[node]) ? 1 : 0;
        }
        idle = count < before ? 0 : idle + 1;
      }
    }
    if (idle < FEWEST_IDLE_DRAWS) {
      int[] members = new int[search.classCount()];
      Arrays.stream(order).forEach(node -> members[search.classOf(node)] = matching.partners[node]);
      Arrays.stream(order)
          .forEach(node -> orbits.join(matching.partners[node], members[search.classOf(node)]));
    }
  }

  /** Looks for one that keeps known pairs, labels, types, direction and weights. */
  public static Optional<Isomorphism> find(
      AlignmentProblem problem, Instance instance, Context context) {
    if (!areOfOneSize(instance)) {
      return Optional.empty();
    }
    Individualisation search =
        new Individualisation(
            instance,
            Labels.of(problem.source(), instance.source),
            Labels.of(problem.target(), instance.target),
            context);
    return first(search, instance)
        .filter(found -> holds(problem, instance, found))
        .map(found -> new Isomorphism(search, instance.source.breadthFirst(), found));
  }

  /**
   * Looks for one of the bare graphs, where their attributes or the details of their links differ.
   */
  public static Optional<Matching> findBare(
      AlignmentProblem problem, Instance instance, Context context) {
    boolean labelled = !Set.of(Input.KNOWN_PAIRS, Input.PRIOR).containsAll(problem.inputs());
    return labelled && areOfOneSize(instance)
        ? first(
            new Individualisation(
                instance, Labels.none(instance.source), Labels.none(instance.target), context),
            instance)
        : Optional.empty();
  }

  private static boolean areOfOneSize(Instance instance) {
    return instance.source.size > 0
        && instance.source.size == instance.target.size
        && instance.source.edgeCount() == instance.target.edgeCount();
  }

  private static Optional<Matching> first(Individualisation search, Instance instance) {
    return Optional.ofNullable(
            search.areAlike()
                ? search.draw(instance.source.breadthFirst(), node -> Matching.NONE)
                : null)
        .filter(found -> instance.permits(instance.mapping(found)));
  }

  /** Labels are hashes, so the claim is checked on the graphs themselves. */
  private static boolean holds(AlignmentProblem problem, Instance instance, Matching matching) {
    return problem
        .source()
        .withEdgeAttributes(List.of())
        .renumber(instance.mapping(matching).toArray())
        .equals(problem.target().withEdgeAttributes(List.of()));
  }

  public Matching matching() {
    return matching;
  }

  /** Tells whether there is no other isomorphism. */
  public boolean isUnique() {
    return matching.nodes().allMatch(this::isForced);
  }

  /** Tells whether the node has the same partner in every isomorphism. */
  private boolean isForced(int node) {
    return orbits.size(matching.partners[node]) == 1;
  }

  /**
   * Returns a solver that asks another which isomorphism to prefer, and takes the surest of its
   * pairs as far as they fit one.
   */
  public Solver preferredBy(Solver adviser) {
    return (job, start) -> closestTo(adviser.solve(job, start));
  }

  private Estimate closestTo(Estimate wish) {
    int[] wishes = wish.matching().partners;
    Matching closest =
        search.draw(Ranking.falling(wishes.length, wish::score), node -> wishes[node]);
    Confidence withinOrbits =
        new Confidence() {
          @Override
          public double of(int node, int other) {
            double share = Isomorphism.this.of(node, other);
            return share == 0 || share == 1 ? share : wish.confidence().of(node, other);
          }

          @Override
          public IntStream candidates(int node) {
            return wish.confidence().candidates(node);
          }
        };
    return new Estimate(closest == null ? matching : closest, withinOrbits, wish.contested());
  }

  @Override
  public double of(int node, int other) {
    return orbits.of(matching.partners[node]) == orbits.of(other) ? 1.0 / orbits.size(other) : 0;
  }

  @Override
  public IntStream candidates(int node) {
    return orbits.members(matching.partners[node]).limit(MOST_CANDIDATES);
  }
}
