package org.graphalign.cascade.internal.solve.search;

import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Fit;
import org.graphalign.cascade.internal.model.Noise;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.moves.Difference;
import org.graphalign.cascade.internal.solve.moves.Trial;

/** The best matching so far, how well it fits, and the evidence as it was learnt from it. */
final class Incumbent {
  Job job;
  Matching best;
  Fit fit;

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

  void keepBetterParts(Trial trial, boolean takeTies) {
    if (!job.model().hasHints() && best.nodes().count() == job.instance().knownCount) {
      replace(trial.matching().copy());
    } else {
      new Difference(job, best, trial.matching()).keepBetter(takeTies);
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

  /** Returns the number of the sparser graph's edges that are not conserved. */
  int faults() {
    return job.instance().conservableEdges() - fit.conserved();
  }

  /**
   * Tells whether there are many faults, and noise in both graphs explains all but this share of
   * the edges.
   */
  boolean hasOnlyNoise(double tolerated) {
    double faulty = (double) faults() / job.instance().conservableEdges();
    return faulty > tolerated
        && job.model().onlyCountsEdges()
        && Noise.of(job.instance(), best, fit).mendable(faulty) <= tolerated;
  }
}
