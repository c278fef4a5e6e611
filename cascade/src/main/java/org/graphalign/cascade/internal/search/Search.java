package org.graphalign.cascade.internal.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.evidence.Fit;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;

/**
 * Looks for the matching that conserves the most edges: fresh starts, and between them repairs of
 * the best one's faults. Each trial's better parts are kept. An easy pair ends after one start.
 */
public final class Search {
  private static final int CORE = 20_000;
  private static final Schedule FIRST = new Schedule(14, 8, 0.05f, 0.1, CORE);
  private static final Schedule SECOND = new Schedule(14, 8, 0.05f, 1, CORE);
  private static final Schedule THOROUGH = new Schedule(60, 16, 0.003f, 1, CORE);
  private static final Schedule BEYOND_THE_CORE = new Schedule(14, 8, 0.1f, 1, Integer.MAX_VALUE);
  private static final Schedule REPAIR = new Schedule(14, 8, 0.03f, 0, CORE);
  private static final int MOST_STARTS = 8;

  /** With a smaller share of faults than this, repairs do better than fresh starts. */
  private static final double NEARLY_PERFECT = 0.004;

  /** So many steps take a fraction of a second, and are worth spending on any fault. */
  private static final double CHEAP = 2.5e8;

  // The steps allowed: so many, plus a multiple of those of the first start.
  private static final double BUDGET = 1e9;
  private static final double BUDGET_IN_STARTS = 3;

  /**
   * Repairs run side by side. The number is fixed so that the result does not depend on threads.
   */
  private static final int BATCH = 2;

  /** A graph with a smaller share of the other's edges than this may fit in many places. */
  private static final double LOOSE_FIT = 0.4;

  // The shares of repairs of two kinds: no one kind mends all faults.
  private static final double SOFT_REPAIRS = 0.7;
  private static final double REPAIRS_MINDING_COMPONENTS = 0.3;

  private static final double MOST_REPAIR_NOISE = 2;

  // The shares of the budget for the repairs after the first start, and after each later one.
  private static final double FIRST_REPAIRS = 0.1;
  private static final double LATER_REPAIRS = 0.2;

  /** So many batches of repairs in a row may gain nothing. */
  private static final int PATIENCE = 8;

  private static final int REPAIRS_REMEMBERED = 24;

  /**
   * A start has found the best again if they differ at no more than this share of the conserved
   * edges.
   */
  private static final double FOUND_AGAIN = 0.02;

  private final Instance instance;
  private final double effort;
  private final int fewestStarts;
  private final List<Trial> starts = new ArrayList<>();
  private final Deque<Trial> repairs = new ArrayDeque<>();
  private Job job;
  private Matching best;
  private Fit fit;
  private int trials;

  /** What the search found, and the other opinions that it heard on the way. */
  public record Result(Job job, Matching best, Fit fit, List<Trial> starts, List<Trial> repairs) {
    /** Matches the free nodes of a matching, and returns it. */
    public Matching completed(Matching matching) {
      Growth.complete(job, matching, job.evidence());
      return matching;
    }
  }

  /** Prepares a search that makes at least two starts if a second opinion is needed. */
  public Search(Job job, double effort, boolean needsSecondOpinion) {
    this.job = job;
    this.effort = effort;
    instance = job.instance();
    // A much sparser graph may fit in many places, and the first start only guesses the hints'
    // worth.
    boolean loose =
        instance.conservableEdges()
            < LOOSE_FIT * Math.max(instance.source.edgeCount(), instance.target.edgeCount());
    fewestStarts = needsSecondOpinion || loose || !job.hints().isEmpty() ? 2 : 1;
    best = instance.knownPairs();
    fit = new Fit(job.evidence().fit(best).support(), 0);
  }

  public Result fromScratch() {
    return run(instance.knownPairs());
  }

  public Result from(Matching start) {
    best = start.copy();
    Matching core = Ruin.toFirmCore(job, start);
    // Growth alone trusts the start most: it plants no seeds of its own while the core can spread.
    keepBetterParts(
        Trial.run(job.with(job.evidence().untried()).derive("regrow"), core, null), false);
    return run(core);
  }

  private Result run(Matching firstFixed) {
    start(firstFixed, FIRST);
    long firstCost = job.work().done();
    double budget = effort * (BUDGET + BUDGET_IN_STARTS * firstCost);
    repair(Math.max(effort * firstCost / 2, FIRST_REPAIRS * budget));
    boolean confirmed = false;
    while (job.uses(Part.RESTARTS)
        && (starts.size() < fewestStarts || !confirmed && isWorthAnotherStart(budget))) {
      job.context().progress("searching", Math.min(1, job.work().done() / budget));
      confirmed = start(instance.knownPairs(), nextSchedule());
      repair(LATER_REPAIRS * budget);
    }
    return new Result(job, best, fit, starts, List.copyOf(repairs));
  }

  private Schedule nextSchedule() {
    if (starts.size() == 1) {
      return SECOND;
    }
    return instance.source.size > CORE && starts.size() % 2 == 0 ? BEYOND_THE_CORE : THOROUGH;
  }

  /** Makes a fresh start, and tells whether it found what was already known, and nothing new. */
  private boolean start(Matching fixed, Schedule schedule) {
    Job own = starts.isEmpty() ? job.with(job.evidence().untried()) : job;
    Trial trial = Trial.run(own.derive("trial " + trials++), fixed, schedule);
    boolean agrees = sharedSupport(trial.matching()) >= (1 - FOUND_AGAIN) * 2 * fit.conserved();
    int before = fit.conserved();
    starts.add(trial);
    keepBetterParts(trial, false);
    job = job.with(job.evidence().learntFrom(best, fit));
    return agrees && fit.conserved() - before <= FOUND_AGAIN / 10 * before;
  }

  /** Sums the best matching's support over the pairs that another one shares. */
  private double sharedSupport(Matching other) {
    return IntStream.range(0, best.partners.length)
        .filter(node -> other.partners[node] == best.partners[node])
        .mapToDouble(node -> fit.support()[node])
        .sum();
  }

  private void repair(double allowance) {
    double limit = job.work().done() + allowance;
    for (int failures = 0;
        job.uses(Part.REPAIRS)
            && failures < effort * PATIENCE
            && faults() > 0
            && job.work().done() < limit; ) {
      Trial[] batch = new Trial[BATCH];
      job.parallel()
          .forRanges(
              BATCH,
              1,
              (k, end) -> batch[k] = repairOnce(job.derive("trial " + (trials + k)).onOneThread()));
      trials += BATCH;
      int before = fit.conserved();
      for (Trial trial : batch) {
        // Taking ties lets repairs drift to where a fault can be mended.
        keepBetterParts(trial, true);
        repairs.add(trial);
        if (repairs.size() > REPAIRS_REMEMBERED) {
          repairs.remove();
        }
      }
      failures = fit.conserved() > before ? 0 : failures + 1;
    }
  }

  private Trial repairOnce(Job part) {
    SplittableRandom random = part.context().random();
    Schedule schedule =
        random.nextDouble() < SOFT_REPAIRS
            ? REPAIR.withNoise(random.nextDouble(MOST_REPAIR_NOISE))
            : null;
    Job varied = random.nextDouble() < REPAIRS_MINDING_COMPONENTS ? part.mindingComponents() : part;
    return Trial.run(varied, Ruin.aroundFaults(part, best, fit), schedule);
  }

  private void keepBetterParts(Trial trial, boolean takeTies) {
    new Difference(job, best, trial.matching()).keepBetter(takeTies);
    fit = job.evidence().fit(best);
    job = job.with(job.evidence().withEdgeValueOf(fit));
  }

  private int faults() {
    return instance.conservableEdges() - fit.conserved();
  }

  private boolean isWorthAnotherStart(double budget) {
    double tolerated =
        job.work().done() < effort * CHEAP
            ? 0
            : NEARLY_PERFECT / effort * instance.conservableEdges();
    return faults() > tolerated
        && starts.size() < effort * MOST_STARTS
        && job.work().done() < budget;
  }
}
