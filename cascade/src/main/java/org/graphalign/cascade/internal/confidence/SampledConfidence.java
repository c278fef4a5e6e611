package org.graphalign.cascade.internal.confidence;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Confidence;
import org.graphalign.cascade.internal.solve.Estimate;
import org.graphalign.cascade.internal.solve.Job;

/**
 * How far to believe a search: a pair's marginal, less what other attempts, rivals, symmetry and a
 * poor fit take away.
 */
public final class SampledConfidence implements Confidence {

  /** A pair with this probability is firm enough to judge its neighbours by. */
  private static final double FIRM = 0.8;

  /**
   * Where one close rival was found there may be more, so a pair that it spares is not sure either.
   */
  private static final double MOST_IF_CONTESTED = 0.85;

  private final Instance instance;
  private final Matching chosen;
  private final Shortlists marginals;

  private final Symmetry symmetry;
  private final List<Matching> starts;

  private final Rivalry rivalry;
  private final IntToDoubleFunction footing;
  private final IntToDoubleFunction noMisfit;
  private final boolean contested;
  private final double noAccident;
  private final double rightFrame;

  /** The number of nodes, in the graph with more of them, that nothing ties to a partner. */
  private final long adrift;

  private SampledConfidence(Findings found) {
    Job job = found.job();
    instance = job.instance();
    symmetry = new Symmetry(job);
    marginals = Marginals.around(found, symmetry);
    chosen = Marginals.likeliest(found, marginals);
    rivalry = new Rivalry(found, chosen, marginals);
    starts = found.starts();
    adrift = Math.max(chosen.partners.length, chosen.owners.length) - found.best().nodes().count();
    noAccident = found.overChance().related();
    boolean hasEqual = instance.knownCount == 0 && found.overRivals().probability() < Estimate.SURE;
    rightFrame = found.rightFrame();
    contested = hasEqual || rivalry.contested || rightFrame < Estimate.SURE;
    Matching firm =
        chosen.only(
            node ->
                instance.isKnown(node) || marginals.valueOf(node, chosen.partners[node]) >= FIRM);
    // Each takes one thread, and about as long as the other.
    List<IntToDoubleFunction> chances =
        job.parallel()
            .both(
                k ->
                    k == 0
                        ? new Footing(job.model(), chosen)::of
                        : new Misfits(job.model(), chosen, firm, noAccident)::truth);
    footing = chances.get(0);
    noMisfit = chances.get(1);
  }

  /** Samples matchings around the best, and returns the likeliest pairs. */
  public static Estimate estimate(Findings found) {
    SampledConfidence confidence = new SampledConfidence(found);
    return new Estimate(
        confidence.chosen,
        confidence,
        confidence.contested && confidence.noAccident >= Estimate.SURE);
  }

  @Override
  public double of(int node, int other) {
    if (instance.isKnown(node)) {
      return other == instance.knownPartner(node) ? 1 : 0;
    }
    double backing = rivalry.backing(node);
    BooleanSupplier startsAgree =
        () ->
            marginals.valueOf(node, other) > 0.5
                && starts.stream().filter(start -> start.partners[node] == other).count() > 1;
    double probability =
        backing * marginal(node, other) + (other == rivalry.partner(node) ? (1 - backing) / 2 : 0);
    return noAccident
        * rightFrame
        * footing.applyAsDouble(node)
        * noMisfit.applyAsDouble(node)
        * Math.min(
            1.0 / symmetry.alike(node, other, startsAgree),
            contested ? Math.min(MOST_IF_CONTESTED, probability) : probability);
  }

  @Override
  public double ofAny(int node) {
    return noMisfit.applyAsDouble(node);
  }

  private double marginal(int node, int other) {
    double listed = marginals.valueOf(node, other);
    if (listed > 0) {
      return listed;
    }
    double left = Math.max(0, 1 - marginals.sum(node));
    // More twins than the list holds are as likely as its last.
    return marginals.length(node) == marginals.width
        ? Math.min(left, marginals.threshold(node))
        : left / (adrift + 1);
  }

  @Override
  public IntStream candidates(int node) {
    return IntStream.concat(
        marginals.targetsOf(node),
        IntStream.of(rivalry.partner(node)).filter(other -> other != Matching.NONE));
  }
}
