package org.graphalign.cascade.internal.solve.search;

import org.graphalign.cascade.internal.confidence.Margin;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Fit;
import org.graphalign.cascade.internal.model.Model;
import org.graphalign.cascade.internal.model.Noise;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.moves.Difference;

/** The best matching so far, how well it fits, and the evidence as it was learnt from it. */
final class Incumbent {
  Job job;
  Matching best;
  Fit fit;

  /** The probability that no quite different map between the positions' frames is the right one. */
  double rightFrame = 1;

  Incumbent(Job job, Matching start) {
    this.job = job;
    best = start;
    fit = job.fit(best);
  }

  void replace(Matching matching) {
    best = matching;
    fit = job.fit(best);
    job = job.with(job.model().withEdgeValueOf(fit));
  }

  void keepBetterParts(Matching attempt, boolean takeTies) {
    if (!job.model().hasHints() && best.nodes().count() == job.instance().knownCount) {
      replace(attempt.copy());
    } else {
      new Difference(job, best, attempt).keepBetter(takeTies);
      replace(best);
    }
  }

  /** Learns the hints again, and the details of the links if they are in use. */
  void learn() {
    job = job.with(job.model().learntFrom(best, fit));
    if (job.model().usesDetails()) {
      learnDetails();
    }
  }

  void learnDetails() {
    job = job.with(job.model().learningDetails(best, fit));
    fit = job.fit(best);
  }

  /** Returns the share of the best matching's worth that is at pairs which another has too. */
  double sharedWith(Matching other) {
    return fit.worth() == 0
        ? 1
        : best.nodes()
                .filter(node -> other.partners[node] == best.partners[node])
                .mapToDouble(node -> fit.support()[node])
                .sum()
            / (2 * fit.worth());
  }

  /** Returns by how much the best matching is better than another. */
  Margin marginOver(Matching other) {
    Model model = job.model();
    double theirs = job.fit(other).worth();
    double hints = (model.pairsOf(best) - model.pairsOf(other)) / job.edgeValue();
    return new Margin(
        fit.worth() - theirs + hints,
        Math.max(0, model.highestWorth() - theirs),
        faults(),
        job.instance().conservableEdges(),
        job.edgeValue());
  }

  /** Returns the number of the sparser graph's edges that are not conserved. */
  int faults() {
    return job.instance().conservableEdges() - fit.conserved();
  }

  /**
   * Tells whether there are many faults, and noise in both graphs explains all but this share of
   * the edges. On a ring, wrong patches are as firm as right ones, so their faults would pass for
   * noise.
   */
  boolean hasOnlyNoise(double tolerated) {
    double faulty = (double) faults() / job.instance().conservableEdges();
    return faulty > tolerated
        && !job.instance().isNearlyRegular()
        && !job.model().hasHints()
        && !job.model().hasDetails()
        && Noise.of(job.instance(), best, fit).mendable(faulty) <= tolerated;
  }
}
