package org.graphalign.cascade.internal.solve.search;

import java.util.ArrayList;
import java.util.List;
import org.graphalign.cascade.internal.confidence.Findings;
import org.graphalign.cascade.internal.confidence.SampledConfidence;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Accident;
import org.graphalign.cascade.internal.solve.Anchors;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Part;
import org.graphalign.cascade.internal.solve.Solver;
import org.graphalign.cascade.internal.solve.moves.Attempt;
import org.graphalign.cascade.internal.solve.moves.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the matching that is worth the most: fresh starts, repairs between them, and at last a
 * challenge. Each attempt's better parts are kept. An easy pair ends after one start.
 */
public final class Search {
  /** On graphs of up to so many nodes the budget allows a thorough search. */
  public static final int SMALL = 5000;

  private static final int MOST_STARTS = 8;

  /** With a smaller share of faults than this, repairs do better than fresh starts. */
  private static final double NEARLY_PERFECT = 0.004;

  /** So many steps take a fraction of a second, and are worth spending on any fault. */
  private static final double CHEAP = 2.5e8;

  /** The budget is the job's allowance, plus this multiple of the steps of the first start. */
  private static final double BUDGET_IN_STARTS = 3;

  /** The share of the budget for the repairs after a start or a challenge. */
  private static final double REPAIRS = 0.15;

  /** A start has found the best again if they differ at no more than this share of its worth. */
  private static final double FOUND_AGAIN = 0.02;

  /** With a smaller share of faults than this, a rival would have to be a symmetry. */
  private static final double WORTH_A_CHALLENGE = 0.02;

  /** Up to so many edges, a good fit can be an accident. */
  private static final int FEW_EDGES = 300;

  /** The share of the budget for starts and repairs where the links have details. */
  private static final double WITH_DETAILS = 0.4;

  private final Instance instance;
  private final double effort;

  private final Incumbent incumbent;
  private final Repairs repairs;
  private final List<Matching> starts = new ArrayList<>();

  /** Returns the search as a solver, which goes on for so many times as long as usual. */
  public static Solver withEffort(double effort) {
    return (job, start) -> {
      job.context().progress("searching", 0);
      Search search = new Search(job, effort);
      boolean onlyKnown = start.pairs().nodes().count() == job.instance().knownCount;
      return SampledConfidence.estimate(
          onlyKnown ? search.run(start.pairs()) : search.from(start.pairs()));
    };
  }

  private Search(Job job, double effort) {
    this.effort = effort;
    instance = job.instance();
    incumbent = new Incumbent(job, instance.knownPairs());
    repairs = new Repairs(incumbent, effort);
  }

  private Findings from(Matching start) {
    Job job = incumbent.job;
    incumbent.best = start.copy();
    Matching core = Ruin.toFirmCore(job, start);
    // Growth alone trusts the start most: it plants no seeds of its own while the core can spread.
    incumbent.keepBetterParts(
        Attempt.run(job.with(job.model().untried()).derive("regrow"), core, null), false);
    return run(core);
  }

  private Findings run(Matching firstFixed) {
    Job job = incumbent.job;
    starts.add(Opening.of(incumbent, firstFixed));
    if (instance.hasPositions()) {
      incumbent.rightFrame = Framing.improve(incumbent);
    }
    long firstCost = job.work().done();
    double budget = effort * (job.allowance() + BUDGET_IN_STARTS * firstCost);
    // Details lead a start most of the way, so that later starts and repairs gain little.
    boolean guided = incumbent.job.model().usesDetails() && instance.source.size <= SMALL;
    double improving = guided ? WITH_DETAILS * budget : budget;
    if (incumbent.hasOnlyNoise(NEARLY_PERFECT / effort)) {
      return challenged(instance.conservableEdges() <= FEW_EDGES ? budget : 0);
    }
    repairs.run(Math.max(effort * firstCost / 2, REPAIRS * improving));
    boolean confirmed = false;
    while (!confirmed && isWorthAnotherStart(improving)) {
      job.context().progress("searching", Math.min(1, job.work().done() / budget));
      confirmed = start(nextSchedule());
      repairs.run(confirmed && incumbent.job.model().usesDetails() ? 0 : REPAIRS * improving);
    }
    return challenged(budget);
  }

  private Findings challenged(double budget) {
    Challenges challenges = new Challenges(incumbent, instance.source.size <= SMALL ? budget : 0);
    if (isWorthChallenging()) {
      challenges.run(() -> repairs.run(REPAIRS * budget));
    }
    return challenges.findings(starts, repairs.latest());
  }

  /** Where soft assignment plants the same wrong seeds each time, growth alone may not. */
  private @Nullable Schedule nextSchedule() {
    if (starts.size() % 2 == 1) {
      return starts.size() == 1 ? Schedule.SECOND : Schedule.THOROUGH;
    }
    return instance.source.size > Schedule.CORE ? Schedule.BEYOND_THE_CORE : null;
  }

  /** Makes a fresh start, and tells whether it found what was already known, and nothing new. */
  private boolean start(@Nullable Schedule schedule) {
    Matching attempt =
        Attempt.run(
            incumbent.job.derive("trial " + starts.size()), instance.knownPairs(), schedule);
    boolean agrees = incumbent.sharedWith(attempt) >= 1 - FOUND_AGAIN;
    double before = incumbent.fit.worth();
    starts.add(attempt);
    incumbent.keepBetterParts(attempt, false);
    boolean nothingNew = incumbent.fit.worth() - before <= FOUND_AGAIN / 10 * before;
    incumbent.learn();
    return agrees && nothingNew;
  }

  private boolean isWorthAnotherStart(double budget) {
    Job job = incumbent.job;
    boolean detailed = job.model().usesDetails();
    double tolerated =
        job.work().done() < effort * CHEAP
            ? 0
            : NEARLY_PERFECT / effort * instance.conservableEdges();
    // With details, conserving every edge is not yet the best fit. A regular graph's scores rest
    // on two starts that agree.
    boolean open =
        detailed
            || incumbent.faults() > tolerated
            || (starts.size() == 1 && instance.isNearlyRegular());
    return open
        && job.uses(Part.RESTARTS)
        && starts.size() < effort * MOST_STARTS
        && job.work().done() < budget;
  }

  /** Where most pairs are known, a challenger could differ in too few to show anything. */
  private boolean isWorthChallenging() {
    boolean mostlyKnown =
        Anchors.areEnough(instance.knownPairs())
            && 2 * instance.knownCount > Math.min(instance.source.size, instance.target.size);
    return incumbent.job.uses(Part.CHALLENGES)
        && !mostlyKnown
        && instance.source.size <= Schedule.CORE
        && (incumbent.job.model().usesDetails()
            || incumbent.faults() > WORTH_A_CHALLENGE * instance.conservableEdges()
            || instance.conservableEdges() <= FEW_EDGES
            || instance.isNearlyRegular()
            || new Accident(instance, incumbent.best, incumbent.fit).couldBeFound());
  }
}
