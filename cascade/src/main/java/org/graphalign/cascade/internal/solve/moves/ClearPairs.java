package org.graphalign.cascade.internal.solve.moves;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.collect.Bisection;
import org.graphalign.cascade.internal.collect.Scratch;
import org.graphalign.cascade.internal.collect.Tally;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Side;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Part;

/**
 * Does the easy part of {@link Growth} on a large graph: it passes over the free nodes in order, on
 * all threads, and takes each pair that has no close rival. That needs no queue and no features,
 * and so misses the cache far less.
 */
final class ClearPairs {
  /** With fewer free nodes than this, growth takes no time worth saving. */
  private static final int FEWEST = 50_000;

  /**
   * So many nodes choose at once. The number is fixed so that the result does not depend on
   * threads.
   */
  private static final int BLOCK = 8192;

  private static final int NODES_PER_RANGE = 256;

  /** The conserved edges by which a pair must lead. A rival with one is taken for granted. */
  private static final int LEAD = 2;

  /** A pass that matches a smaller share of the free nodes than this is the last. */
  private static final double WORTHWHILE = 0.1;

  /** Longer lists are not gone through, but only asked about the candidates of the others. */
  private static final int LONGEST_LIST = 64;

  private final Job job;
  private final Side source;
  private final Side target;
  private final Matching matching;
  private final Scratch<Tally> tallies;
  private final BitSet taken = new BitSet();

  private ClearPairs(Job job, Matching matching) {
    this.job = job;
    this.matching = matching;
    source = job.instance().source;
    target = job.instance().target;
    tallies = new Scratch<>(() -> new Tally(target.size));
  }

  /** Adds the clear pairs to the matching, and returns their source nodes. */
  static BitSet extend(Job job, Matching matching) {
    ClearPairs clear = new ClearPairs(job, matching);
    if (job.uses(Part.GROWTH) && job.model().onlyCountsEdges() && !job.model().believesHints()) {
      int[] free = clear.freeNodes();
      for (double before = Double.POSITIVE_INFINITY;
          free.length >= FEWEST && free.length < (1 - WORTHWHILE) * before;
          free = clear.freeNodes()) {
        before = free.length;
        for (int first = 0; first < free.length; first += BLOCK) {
          clear.matchBlock(Arrays.copyOfRange(free, first, Math.min(free.length, first + BLOCK)));
        }
      }
    }
    return clear.taken;
  }

  private int[] freeNodes() {
    return IntStream.range(0, source.size)
        .filter(node -> !matching.isMatched(node) && source.degree(node) > LEAD)
        .toArray();
  }

  private void matchBlock(int[] nodes) {
    // A partner has at least about half its node's degree, and so stands early in each list.
    double least =
        source.degree(nodes[nodes.length - 1]) / 2.0 * target.edgeCount() / source.edgeCount()
            - LEAD;
    int limit = Bisection.first(target.size, other -> target.degree(other) < least);
    int[] choices = new int[nodes.length];
    Scratch.Step<Tally> choosing =
        (k, tally) -> {
          choices[k] = choose(nodes[k], limit, tally);
          long steps = 4L * tally.size() + 8L * source.degree(nodes[k]);
          tally.clear();
          return steps;
        };
    job.work().add(tallies.forEach(nodes.length, NODES_PER_RANGE, job.parallel(), choosing));
    for (int k = 0; k < nodes.length; k++) {
      if (choices[k] != Matching.NONE && !matching.isTaken(choices[k])) {
        matching.match(nodes[k], choices[k]);
        taken.set(nodes[k]);
      }
    }
  }

  /** Returns the node's clear partner among the target nodes below the limit, or none. */
  private int choose(int node, int limit, Tally tally) {
    int[] images = new int[source.degree(node)];
    int count = 0;
    for (int slot = source.offsets[node]; slot < source.offsets[node + 1]; slot++) {
      images[count] = matching.partners[source.neighbors[slot]];
      count += images[count] == Matching.NONE ? 0 : 1;
    }
    int hubs = 0;
    for (int k = 0; k < count && count > LEAD; k++) {
      int start = target.offsets[images[k]];
      int end = target.slotsBelow(images[k], limit);
      if (end - start > LONGEST_LIST) {
        images[hubs++] = images[k];
      } else {
        tally.addAll(target.neighbors, start, end, 1);
      }
    }
    int choice = Matching.NONE;
    float best = 1;
    float rival = 1;
    for (int k = 0; k < tally.size(); k++) {
      int other = tally.node(k);
      float support = tally.sum(other);
      if (support > 1 && !matching.isTaken(other) && job.instance().allows(node, other)) {
        for (int hub = 0; hub < hubs; hub++) {
          support += target.hasEdge(other, images[hub]) ? 1 : 0;
        }
        rival = Math.max(rival, Math.min(best, support));
        choice = support > best ? other : choice;
        best = Math.max(best, support);
      }
    }
    return best >= rival + LEAD && 2 * best >= count ? choice : Matching.NONE;
  }
}
