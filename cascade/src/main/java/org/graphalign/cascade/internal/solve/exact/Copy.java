package org.graphalign.cascade.internal.solve.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Input;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Side;
import org.graphalign.cascade.internal.solve.Confidence;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Work;

/**
 * An exact answer where the smaller graph is a part of the larger, with all its labels and arcs. A
 * node's probability is one over the number of images that it has in the copies that were found.
 */
public final class Copy implements Confidence {
  private static final int MOST_NODES = 500;

  /**
   * The search for the first copy, and those for all others, may each take so many times the
   * allowance for graphs of this size.
   */
  private static final double EFFORT = 2;

  private static final int MOST_IMAGES = 4;

  /** A node for which the steps ran out may well have another image. */
  private static final double UNTESTED = 0.7;

  private final Instance instance;
  private final boolean turned;
  private final Placement placement;
  private final int[] images;
  private final List<Set<Integer>> found = new ArrayList<>();
  private final BitSet tested = new BitSet();
  private final Matching matching;

  /** Whether the steps ran out before the whole graph was searched for other copies. */
  private boolean mayLieElsewhere;

  private Copy(Instance instance, boolean turned, Placement placement, int[] images) {
    this.instance = instance;
    this.turned = turned;
    this.placement = placement;
    this.images = images;
    Matching forwards = new Matching(instance.source.size, instance.target.size);
    for (int node = 0; node < images.length; node++) {
      forwards.match(node, images[node]);
      found.add(new LinkedHashSet<>(List.of(images[node])));
    }
    matching = turned ? forwards.turned() : forwards;
  }

  /**
   * Looks for one if a graph is small, and has at most half the other's nodes. Without labels, a
   * copy with further edges could be anywhere, and does not count.
   */
  public static Optional<Copy> find(AlignmentProblem problem, Instance given, Context context) {
    boolean turned = given.source.size > given.target.size;
    Side small = turned ? given.target : given.source;
    if (small.edgeCount() == 0
        || small.size > MOST_NODES
        || 2 * small.size > Math.max(given.source.size, given.target.size)) {
      return Optional.empty();
    }
    Instance instance = turned ? given.turned() : given;
    Work work = new Work();
    Profile part = new Profile(turned ? problem.target() : problem.source(), instance.source, work);
    Profile whole =
        new Profile(turned ? problem.source() : problem.target(), instance.target, work);
    Matching known = instance.knownPairs();
    Placement.Rule rule =
        (node, image) ->
            instance.allows(node, image)
                && known.owners[image] == (known.isMatched(node) ? node : Matching.NONE);
    int first = known.nodes().findFirst().orElse(0);
    double steps = EFFORT * Job.allowance(instance);
    boolean labelled =
        !problem.source().nodeAttributes().isEmpty() || problem.inputs().contains(Input.EDGE_TYPES);
    for (boolean induced : labelled ? List.of(true, false) : List.of(true)) {
      Placement placement = new Placement(part, whole, induced, work, context);
      int[] starts = placement.snuggestFirst(first, placement.imagesOf(first, rule));
      Optional<Copy> copy =
          placement
              .find(first, starts, rule, new int[0], steps)
              .map(images -> new Copy(instance, turned, placement, images));
      if (copy.isPresent()) {
        copy.get().lookForOthers(first, starts, rule, work, steps);
        return copy;
      }
    }
    return Optional.empty();
  }

  /**
   * Forbids each node its images in turn. Only the first is looked for all over the graph, with
   * half of the steps.
   */
  private void lookForOthers(
      int first, int[] starts, Placement.Rule rule, Work work, double steps) {
    double limit = work.done() + steps;
    lookForOthers(first, first, starts, rule, steps / 2);
    mayLieElsewhere =
        !tested.get(first) && !instance.isKnown(first) && found.get(first).size() < MOST_IMAGES;
    // The other nodes are tested around the places that were found.
    tested.set(first);
    Set<Integer> places = found.get(first);
    int[] open =
        places.size() < MOST_IMAGES
            ? places.stream().mapToInt(Integer::intValue).toArray()
            : starts;
    for (int node = 0; node < images.length; node++) {
      if (node != first && !instance.isKnown(node)) {
        lookForOthers(node, first, open, rule, 2 * (limit - work.done()) / (images.length - node));
      }
    }
  }

  private void lookForOthers(int node, int first, int[] starts, Placement.Rule rule, double steps) {
    Set<Integer> own = found.get(node);
    Placement.Rule elsewhere =
        (next, image) ->
            rule.allows(next, image)
                && (next == node ? !own.contains(image) : !isFixed(next) || image == images[next]);
    while (own.size() < MOST_IMAGES) {
      int[] open = Arrays.stream(starts).filter(image -> elsewhere.allows(first, image)).toArray();
      int[] other = placement.find(first, open, elsewhere, images, steps / own.size()).orElse(null);
      if (other == null) {
        tested.set(node, !placement.isSpent());
        return;
      }
      IntStream.range(0, other.length).forEach(next -> found.get(next).add(other[next]));
    }
  }

  private boolean isFixed(int node) {
    return tested.get(node) && found.get(node).size() == 1;
  }

  /** Tells whether the images have no edges among them but those of the part. */
  public boolean isInduced() {
    return placement.induced;
  }

  public Matching matching() {
    return matching;
  }

  @Override
  public double of(int source, int target) {
    int node = turned ? target : source;
    Set<Integer> own = found.get(node);
    return !own.contains(turned ? source : target)
        ? 0
        : ((tested.get(node) && !mayLieElsewhere) || instance.isKnown(node) ? 1 : UNTESTED)
            / own.size();
  }

  @Override
  public IntStream candidates(int source) {
    return turned
        ? IntStream.range(0, images.length).filter(node -> found.get(node).contains(source))
        : found.get(source).stream().mapToInt(Integer::intValue);
  }
}
