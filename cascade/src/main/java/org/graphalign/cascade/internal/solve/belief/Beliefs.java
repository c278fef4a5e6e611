package org.graphalign.cascade.internal.solve.belief;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.confidence.Decision;
import org.graphalign.cascade.internal.confidence.Marginals;
import org.graphalign.cascade.internal.confidence.Misfits;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Pairs;
import org.graphalign.cascade.internal.graph.Side;
import org.graphalign.cascade.internal.model.Fit;
import org.graphalign.cascade.internal.model.Model;
import org.graphalign.cascade.internal.solve.Anchors;
import org.graphalign.cascade.internal.solve.Confidence;
import org.graphalign.cascade.internal.solve.Estimate;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Part;
import org.graphalign.cascade.internal.solve.moves.Attempt;
import org.graphalign.cascade.internal.solve.moves.Growth;
import org.graphalign.cascade.internal.solve.moves.Schedule;

/** What belief propagation makes of a problem whose graphs agree only in part. */
public final class Beliefs implements Confidence {
  /** Messages take memory for each slot of the sparser graph, so it may have no more than this. */
  private static final int MOST_SLOTS = 12_000_000;

  /** Less likely pairs make way for those that conserve edges. */
  private static final double LEAST_KEPT = 0.01;

  /** If less than this share of either graph is conserved, swaps are too easy to say anything. */
  private static final double ALIKE = 0.4;

  /**
   * Graphs that conserve a smaller share of their edges than this, as two species' proteins do,
   * share more of them by accident than by descent. Their edges may not overrule the hints.
   */
  private static final double UNLIKE = 0.35;

  private final Shortlists probabilities;

  private final Misfits misfits;

  private Beliefs(Model model, Matching matching, Shortlists probabilities) {
    this.probabilities = probabilities;
    Matching firm = matching.only(node -> of(node, matching.partners[node]) > 0.5);
    misfits = new Misfits(model.learntFrom(Pairs.of(firm, node -> true)), matching, firm, 1);
  }

  public static boolean applyTo(Job job) {
    Instance instance = job.instance();
    Side rows = isSourceDenser(instance) ? instance.target : instance.source;
    return job.uses(Part.BELIEFS)
        && instance.conservableEdges() > 0
        && rows.neighbors.length <= MOST_SLOTS;
  }

  private static boolean isSourceDenser(Instance instance) {
    return (long) instance.source.edgeCount() * instance.target.size
        > (long) instance.target.edgeCount() * instance.source.size;
  }

  /** Is the {@link Solver}. */
  public static Estimate solve(Job job, Anchors anchors) {

    Estimate believed = spread(job, anchors);
    if (!anchors.hinted() || job.conservedShare(believed.matching()) >= UNLIKE) {
      return believed;
    }
    Matching pairs = anchors.pairs();
    IntToDoubleFunction nats = node -> job.model().of(node, pairs.partners[node]);
    double mean = pairs.nodes().mapToDouble(nats).average().orElse(0);
    Matching clearest =
        pairs.only(node -> job.instance().isKnown(node) || nats.applyAsDouble(node) >= mean);
    return new Estimate(completed(job, clearest), believed.confidence(), false);
  }

  /** Spreads beliefs from the anchors, and gives the nodes that they leave out a partner too. */
  private static Estimate spread(Job job, Anchors anchors) {
    Instance instance = job.instance();
    Breadth breadth = Breadth.of(instance);
    // A neighbour in the sparser graph is the likelier to have its link in the other.
    Shortlists probabilities =
        isSourceDenser(instance)
            ? Propagation.from(job.model().turned(), anchors.turned(), breadth, job.context())
                .turned(instance.source.size)
            : Propagation.from(job.model(), anchors, breadth, job.context());
    Matching likeliest =
        Decision.likeliest(instance, probabilities, (node, other) -> 0, job.context());
    Matching matching =
        likeliest.only(node -> probabilities.valueOf(node, likeliest.partners[node]) >= LEAST_KEPT);
    matching = completed(job, matching);
    shareAmongNeighbors(job, matching, probabilities);
    return new Estimate(matching, new Beliefs(job.model(), matching, probabilities), false);
  }

  /**
   * Linked nodes that look alike, as in a clique, vouch for each other until they are sure of any
   * order. Swaps show the doubt that is left.
   */
  private static void shareAmongNeighbors(Job job, Matching matching, Shortlists probabilities) {
    Fit fit = job.fit(matching);
    if (fit.conserved()
        < ALIKE * Math.max(job.instance().source.edgeCount(), job.instance().target.edgeCount())) {
      return;
    }
    Model learnt = job.model().withEdgeValueOf(fit).learntFrom(matching, fit);
    learnt = learnt.hasDetails() ? learnt.learningDetails(matching, fit) : learnt;
    Shortlists shares =
        Marginals.amongNeighbors(
            job.with(learnt),
            matching,
            learnt.usesDetails() ? learnt.fit(matching, job.parallel()) : fit);
    matching.nodes().forEach(node -> share(node, matching.partners[node], shares, probabilities));
  }

  /** Lowers a pair's belief to its share, and gives the rest to the partners that swaps found. */
  private static void share(int node, int partner, Shortlists shares, Shortlists probabilities) {
    float belief = probabilities.valueOf(node, partner);
    float kept = shares.valueOf(node, partner);
    if (belief <= kept) {
      return;
    }
    probabilities.remove(node, partner);
    probabilities.offer(node, partner, kept);
    for (int at = shares.start(node); at < shares.end(node); at++) {
      if (shares.targets[at] != partner) {
        probabilities.add(
            node,
            shares.targets[at],
            (belief - kept) * shares.values[at] / Math.max(1e-6f, 1 - kept));
      }
    }
  }

  /** Keeps some pairs, and gives the other nodes the partners that fit best with them. */
  private static Matching completed(Job job, Matching pairs) {
    Job rest = job.with(job.model().knowing(pairs).untried());
    Matching matching = Attempt.run(rest, pairs, Schedule.FIRST);
    Growth.complete(rest, matching, rest.model());
    return matching;
  }

  @Override
  public double of(int node, int other) {
    return probabilities.valueOf(node, other);
  }

  @Override
  public IntStream candidates(int node) {
    return probabilities.targetsOf(node);
  }

  /** Beliefs miss the partners that nothing points to, so the pair's fit has an equal say. */
  @Override
  public double ofAny(int node) {
    return Math.max(probabilities.best(node), (probabilities.sum(node) + misfits.truth(node)) / 2);
  }

  /** Returns about how many bytes beliefs take, if they are spread at all. */
  public static double bytes(double nodes, double sourceEdges, double targetEdges) {
    double slots = 2 * Math.min(sourceEdges, targetEdges);
    if (slots > MOST_SLOTS) {
      return 0;
    }
    return Breadth.isLarge(sourceEdges, targetEdges)
        ? 400 * nodes + 90 * slots + 40 * Math.max(sourceEdges, targetEdges)
        : 800 * nodes + 210 * slots + 20 * Math.max(sourceEdges, targetEdges);
  }
}
