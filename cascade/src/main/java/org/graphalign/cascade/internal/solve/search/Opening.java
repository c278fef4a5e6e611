package org.graphalign.cascade.internal.solve.search;

import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Model;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.moves.Attempt;
import org.graphalign.cascade.internal.solve.moves.Schedule;

/**
 * The first starts, which find out whether the hints and the details of the links are to be
 * believed.
 */
final class Opening {
  /**
   * Up to so many nodes, a start that half believes the hints may see too few of them come true.
   */
  private static final int FEW_NODES = 200;

  /**
   * The nats by which it is likelier, before a look at the graphs, that what the user gave is true.
   */
  private static final double BENEFIT_OF_DOUBT = 3;

  private static final int TRIES_ON_COMPLETE_GRAPHS = 3;

  private Opening() {}

  /**
   * Gives the incumbent its first matching and what that teaches, and returns the attempt that
   * found it.
   */
  static Matching of(Incumbent incumbent, Matching fixed) {
    Job untaught = incumbent.job;
    Model model = untaught.model();
    Instance instance = untaught.instance();
    Job trusting = untaught.derive("trusting");
    if (model.hasDetails() && instance.isNearlyComplete()) {
      incumbent.job = untaught.with(model.trusting(incumbent.fit));
      return take(incumbent, onCompleteGraphs(incumbent.job, fixed));
    }
    Matching plain = take(incumbent, first(untaught.derive("trial 0"), fixed));
    boolean shown = model.hasDetails() && incumbent.job.model().showsDetails(incumbent.best);
    if (shown) {
      incumbent.learnDetails();
    }
    boolean few =
        model.hasHints() && Math.min(instance.source.size, instance.target.size) <= FEW_NODES;
    if ((shown || !model.hasDetails()) && !few) {
      return plain;
    }
    trusting = trusting.with(model.trusting(incumbent.fit).untried());
    Matching attempt = Attempt.run(trusting, instance.knownPairs(), Schedule.FIRST);
    if (!isBetter(attempt, trusting, incumbent, shown)) {
      return plain;
    }
    incumbent.job = untaught.with(trusting.model());
    incumbent.replace(attempt.copy());
    incumbent.learn();
    return attempt;
  }

  private static Matching first(Job job, Matching fixed) {
    return Attempt.run(job.with(job.model().untried()), fixed, Schedule.FIRST);
  }

  /**
   * Every matching of these conserves all edges, so only the details show that an attempt has
   * failed.
   */
  private static Matching onCompleteGraphs(Job job, Matching fixed) {
    Matching attempt = first(job, fixed);
    for (int tries = 1;
        tries < TRIES_ON_COMPLETE_GRAPHS && job.model().believedDetails(attempt) < 0;
        tries++) {
      attempt = Attempt.run(job.derive("try " + tries), fixed, Schedule.FIRST);
    }
    return attempt;
  }

  private static Matching take(Incumbent incumbent, Matching attempt) {
    incumbent.keepBetterParts(attempt, false);
    incumbent.learn();
    return attempt;
  }

  private static boolean isBetter(
      Matching trusted, Job trusting, Incumbent incumbent, boolean shown) {
    Model model = trusting.model();
    int conserved = trusting.fit(trusted).conserved();
    double lead =
        incumbent.job.edgeValue() * (conserved - incumbent.fit.conserved())
            + Math.max(0, model.pairsOf(trusted))
            + model.believedDetails(trusted)
            - (shown
                ? Math.max(0, model.pairsOf(incumbent.best) + model.believedDetails(incumbent.best))
                : 0);
    return lead > (shown ? 0 : -BENEFIT_OF_DOUBT);
  }
}
