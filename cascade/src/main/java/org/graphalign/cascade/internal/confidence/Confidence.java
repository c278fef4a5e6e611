package org.graphalign.cascade.internal.confidence;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.search.Job;
import org.graphalign.cascade.internal.search.Search;

/**
 * The probability that a pair is right: its marginal, less what other trials and symmetry take
 * away.
 */
public final class Confidence {
  private static final int ALTERNATIVES = 4;

  /** The start that the best matching came from is hardly an independent voice. */
  private static final double OWN_START = 0.75;

  private final Job job;
  private final Shortlists marginals;
  private final Shortlists alternatives;
  private final Symmetry symmetry;
  private final Dissent ofStarts;
  private final Dissent ofRepairs;

  /** The number of nodes, in the graph with more of them, that nothing ties to a partner. */
  private final int adrift;

  public Confidence(Search.Result found, Matching chosen, Shortlists marginals, Symmetry symmetry) {
    this.marginals = marginals;
    this.symmetry = symmetry;
    job = found.job();
    alternatives = new Shortlists(chosen.partners.length, ALTERNATIVES);
    ofStarts = new Dissent(job, chosen, marginals, found.starts(), alternatives);
    ofRepairs = new Dissent(job, chosen, marginals, found.repairs(), alternatives);
    long tied =
        Arrays.stream(found.best().partners).filter(other -> other != Matching.NONE).count();
    adrift = (int) (Math.max(chosen.partners.length, chosen.owners.length) - tied);
  }

  public double of(int node, int other) {
    if (job.instance().isKnown(node)) {
      return other == job.instance().knownPartner(node) ? 1 : 0;
    }

    double backing = ofStarts.backing(node, -OWN_START) * ofRepairs.backing(node, 1);
    double hint = Math.exp(Math.max(0, job.hints().of(node, other)));
    boolean startsAgree = ofStarts.agreeing(node) > 1 && marginals.valueOf(node, other) > 0.5;
    double cap = hint / (hint + symmetry.alike(node, other, startsAgree) - 1);
    return Math.min(
        cap,
        backing * marginal(node, other)
            + (1 - backing) * Math.min(1, alternatives.valueOf(node, other)) / 2);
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

  /** Returns the target nodes, besides any chosen, that have a chance with the node. */
  public IntStream candidates(int node) {
    return IntStream.concat(marginals.targetsOf(node), alternatives.targetsOf(node));
  }
}
