package org.graphalign.cascade.internal.solve.search;

import java.util.ArrayList;
import java.util.List;
import org.graphalign.cascade.internal.confidence.Findings;
import org.graphalign.cascade.internal.confidence.SampledConfidence;
import org.graphalign.cascade.internal.confidence.Symmetry;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Part;
import org.graphalign.cascade.internal.solve.Solver;
import org.graphalign.cascade.internal.solve.moves.Schedule;
import org.graphalign.cascade.internal.solve.moves.Trial;

/**
 * Looks for the matching that is worth the most: fresh starts, repairs between them, and at last a
 * challenge. Each trial's better parts are kept. An easy pair ends after one start.
 */
public final class Search {
  /** On graphs of up to so many nodes the budget allows a thorough search. */
  public static final int SMALL = 5000;

  private static final int MOST_STARTS = 8;

  /** With a smaller share of faults than this, repairs do better than fresh starts. */
  private static final double NEARLY_PERFECT = 0.004;

  /** So many steps take a fraction of a second, and are worth spending on any fault. */
  private static final double CHEAP = 2.5e8;

  // The steps allowed: so many, plus a multiple of those of the first start.
  private static final double BUDGET = 1e9;
  private static final double BUDGET_IN_STARTS = 3;

  /** A graph with a smaller share of the other's edges than this may fit in many places. */
  private static final double LOOSE_FIT = 0.4;

  // The shares of the budget for the repairs after the first start, a later one, and a challenge.
  private static final double FIRST_REPAIRS = 0.1;
  private static final double LATER_REPAIRS = 0.2;
  private static final double LAST_REPAIRS = 0.05;

  /** A start has found the best again if they differ at no more than this share of its worth. */
  private static final double FOUND_AGAIN = 0.02;

  // A start that trusts the details proves them if it shares less than so much with one that
  // ignores them, and yet conserves so many of its edges.
  private static final double UNRELATED = 0.1;
  private static final double NEARLY_AS_MANY = 0.9;

  /** With a smaller share of faults than this, a rival would have to be a symmetry. */
  private static final double WORTH_A_CHALLENGE = 0.02;

  private final Instance instance;
  private final double effort;
  private final int fewestStarts;
  private final Incumbent incumbent;
  private final Repairs repairs;
  private final List<Trial> starts = new ArrayList<>();

  /** Returns the search as a solver, which goes on for so many times as long as usual. */
  public static Solver withEffort(double effort) {
    return (job, start) -> {
      Symmetry symmetry = new Symmetry(job);
      job.context().progress("searching", 0);
      Search search = new Search(job, effort, symmetry.isMostlyLargeClasses());
      boolean onlyKnown = start.pairs().nodes().count() == job.instance().knownCount;
      return SampledConfidence.estimate(
          onlyKnown ? search.run(start.pairs()) : search.from(start.pairs()), symmetry);
    };
  }

  /** Prepares a search that makes at least two starts if a second opinion is needed. */
  private Search(Job job, double effort, boolean needsSecondOpinion) {
    this.effort = effort;
    instance = job.instance();
    boolean loose =
        instance.conservableEdges()
            < LOOSE_FIT * Math.max(instance.source.edgeCount(), instance.target.edgeCount());
    // The first start only guesses what hints and details are worth.
    boolean guesses = job.model().hasHints() || job.model().hasDetails();
    fewestStarts = needsSecondOpinion || loose || guesses ? 2 : 1;
    incumbent = new Incumbent(job, instance.knownPairs());
    repairs = new Repairs(incumbent, effort);
  }

  private Findings from(Matching start) {
    Job job = incumbent.job;
    incumbent.best = start.copy();
    Matching core = Ruin.toFirmCore(job, start);
    // Growth alone trusts the start most: it plants no seeds of its own while the core can spread.
    incumbent.keepBetterParts(
        Trial.run(job.with(job.model().untried()).derive("regrow"), core, null), false);
    return run(core);
  }

  private Findings run(Matching firstFixed) {
    Job job = incumbent.job;
    start(firstFixed, Schedule.FIRST);
    long firstCost = job.work().done();
    if (job.model().hasDetails()) {
      judgeDetails(job);
    }
    double budget = effort * (BUDGET + BUDGET_IN_STARTS * firstCost);
    if (fewestStarts == 1 && incumbent.hasOnlyNoise(NEARLY_PERFECT / effort)) {

      return challenged(false, budget);
    }
    repairs.run(Math.max(effort * firstCost / 2, FIRST_REPAIRS * budget));
    boolean confirmed = false;
    while (job.uses(Part.RESTARTS)
        && (starts.size() < fewestStarts || (!confirmed && isWorthAnotherStart(budget)))) {
      job.context().progress("searching", Math.min(1, job.work().done() / budget));
      confirmed = start(instance.knownPairs(), nextSchedule());
      repairs.run(LATER_REPAIRS * budget);
    }
    return challenged(instance.source.size <= SMALL, budget);
  }

  private Findings challenged(boolean thoroughly, double budget) {
    List<Matching> rivals = List.of();
    if (isWorthChallenging()) {
      rivals =
          thoroughly
              ? Challenges.thoroughly(incumbent, () -> repairs.run(LAST_REPAIRS * budget))
              : Challenges.hastily(incumbent);
    }
    return new Findings(
        incumbent.job, incumbent.best, incumbent.fit, starts, repairs.latest(), rivals);
  }

  /**
   * The first start ignored direction, types and weights, so it can judge them fairly, unless it
   * failed for want of them. Details that prove to be noise stay out.
   */
  private void judgeDetails(Job untaught) {
    if (!incumbent.job.model().showsDetails(incumbent.best)) {
      Job trusting = untaught.with(untaught.model().believingDetails().untried());
      Trial trial = Trial.run(trusting.derive("trusting"), instance.knownPairs(), Schedule.FIRST);
      if (incumbent.sharedWith(trial.matching()) >= UNRELATED
          || trusting.fit(trial.matching()).conserved()
              < NEARLY_AS_MANY * incumbent.fit.conserved()) {
        return;
      }
      starts.set(0, trial);
      incumbent.job = untaught;
      incumbent.replace(trial.matching().copy());
      incumbent.learn();
    }
    incumbent.learnDetails();
  }

  private Schedule nextSchedule() {
    if (starts.size() == 1) {
      return Schedule.SECOND;
    }
    return instance.source.size > Schedule.CORE && starts.size() % 2 == 0
        ? Schedule.BEYOND_THE_CORE
        : Schedule.THOROUGH;
  }

  /** Makes a fresh start, and tells whether it found what was already known, and nothing new. */
  private boolean start(Matching fixed, Schedule schedule) {
    Job job = incumbent.job;
    Job own = starts.isEmpty() ? job.with(job.model().untried()) : job;
    Trial trial = Trial.run(own.derive("trial " + starts.size()), fixed, schedule);
    boolean agrees = incumbent.sharedWith(trial.matching()) >= 1 - FOUND_AGAIN;
    double before = incumbent.fit.worth();
    starts.add(trial);
    incumbent.keepBetterParts(trial, false);
    boolean nothingNew = incumbent.fit.worth() - before <= FOUND_AGAIN / 10 * before;
    incumbent.learn();
    return agrees && nothingNew;
  }

  private boolean isWorthAnotherStart(double budget) {
    long done = incumbent.job.work().done();
    boolean cheap = done < effort * CHEAP;
    double tolerated = cheap ? 0 : NEARLY_PERFECT / effort * instance.conservableEdges();
    // With details, conserving every edge is not yet the best fit.
    return (incumbent.faults() > tolerated || (cheap && incumbent.job.model().usesDetails()))
        && starts.size() < effort * MOST_STARTS
        && done < budget;
  }

  private boolean isWorthChallenging() {
    return effort > 0
        && incumbent.job.uses(Part.CHALLENGES)
        && instance.source.size <= Schedule.CORE
        && (incumbent.job.model().usesDetails()
            || incumbent.faults() > WORTH_A_CHALLENGE * instance.conservableEdges());
  }
}
