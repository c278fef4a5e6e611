package org.graphalign.cascade.internal.evidence;

import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;

/**
 * What a matching is worth: the log of how much better "these are the same nodes, seen twice"
 * explains the graphs than chance does. Every search asks this type, and counts no edge itself.
 *
 * <p>The worth has a term for each pair of nodes, in nats, and one for each two pairs that conserve
 * an edge. The latter is given in typical edges, of {@link #edgeValue()} nats each. Instances are
 * immutable, and learning makes a new one.
 */
public final class Evidence implements PairBonus {
  private static final double UNTRIED_EDGE_VALUE = 4;

  // Bounds that keep both the search and the sampler moving.
  private static final double LOWEST_EDGE_VALUE = 2;
  private static final double HIGHEST_EDGE_VALUE = 8;

  /** Stands for the absent edges, of which only a few for each conserved one are real rivals. */
  private static final double RIVALS_PER_EDGE = 3;

  private final Instance instance;
  private final Hints hints;
  private final double edgeValue;

  private Evidence(Instance instance, Hints hints, double edgeValue) {
    this.instance = instance;
    this.hints = hints;
    this.edgeValue = edgeValue;
  }

  public static Evidence of(AlignmentProblem problem, Instance instance, Context context) {
    Hints hints = Hints.from(problem, instance, context.derive("hints").random());
    return new Evidence(instance, hints, LOWEST_EDGE_VALUE);
  }

  @Override
  public double of(int source, int target) {
    return hints.of(source, target);
  }

  public Hints hints() {
    return hints;
  }

  /** Returns the nats that a typical conserved edge is worth. */
  public double edgeValue() {
    return edgeValue;
  }

  public Evidence atEdgeValue(double nats) {
    return new Evidence(instance, hints, nats);
  }

  /** Returns the evidence for a search that has no matching to judge the edges by. */
  public Evidence untried() {
    return atEdgeValue(UNTRIED_EDGE_VALUE);
  }

  /** Values an edge at the log odds ratio of its surviving to its being lost from either graph. */
  public Evidence withEdgeValueOf(Fit fit) {
    double lostFromSource = instance.source.edgeCount() - fit.conserved() + 1.0;
    double lostFromTarget = instance.target.edgeCount() - fit.conserved() + 1.0;
    double odds =
        RIVALS_PER_EDGE * fit.conserved() / lostFromSource * fit.conserved() / lostFromTarget;
    return atEdgeValue(Math.max(LOWEST_EDGE_VALUE, Math.min(HIGHEST_EDGE_VALUE, Math.log(odds))));
  }

  /** Returns the evidence with its hints weighted by how they fare on the matching. */
  public Evidence learntFrom(Matching matching, Fit fit) {
    return new Evidence(instance, hints.learntFrom(matching, fit.support()), edgeValue);
  }

  /** Returns how the matched neighbours of a source node vouch for target nodes. */
  public Layer forward() {
    return new Layer(instance.source, instance.target, true);
  }

  /** Returns how the matched neighbours of a target node vouch for source nodes. */
  public Layer backward() {
    return new Layer(instance.target, instance.source, false);
  }

  /** Returns what two pairs are worth together. */
  public float joint(int node, int partner, int second, int secondPartner) {
    return instance.source.hasEdge(node, second) && instance.target.hasEdge(partner, secondPartner)
        ? 1
        : 0;
  }

  /** Weighs a whole matching. */
  public Fit fit(Matching matching) {
    float[] support = forward().support(matching);
    return new Fit(
        support,
        (int) (IntStream.range(0, support.length).mapToDouble(node -> support[node]).sum() / 2));
  }
}
