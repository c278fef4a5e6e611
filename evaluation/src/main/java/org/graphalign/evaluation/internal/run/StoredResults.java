package org.graphalign.evaluation.internal.run;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.graphalign.evaluation.internal.config.Method;
import org.graphalign.evaluation.internal.dataset.PairRecipe;
import org.graphalign.evaluation.internal.worker.Ending;
import org.graphalign.store.internal.Conditions;
import org.graphalign.store.internal.History;
import org.graphalign.store.internal.Measurement;
import org.graphalign.store.internal.RunResult;
import org.graphalign.store.internal.Status;
import org.graphalign.store.internal.Tuning;

/**
 * Tells which of a folder's results stand: those that a fresh sweep would get again. A key leaves
 * out the limits and most of a program's code, so each result is held against them here.
 */
final class StoredResults {
  private final Plan plan;
  private final RunOptions options;
  private final Refusals refusals;
  private final double timeout;
  private final int candidatesNeeded;
  private final Map<String, RunResult> shown;
  private final ListMultimap<String, RunResult> current = ArrayListMultimap.create();
  private final ListMultimap<String, RunResult> everStored = ArrayListMultimap.create();
  private final ListMultimap<String, RunResult> byAnswer = ArrayListMultimap.create();

  StoredResults(Plan plan, RunOptions options, Refusals refusals) {
    this.plan = plan;
    this.options = options;
    this.refusals = refusals;
    timeout = Sweep.seconds(plan.experiment().timeout());
    candidatesNeeded = plan.candidatesNeeded();
    History history =
        options.fresh() ? new History(List.of(), List.of()) : History.read(options.out());
    shown = history.shown();
    history.current().forEach(result -> current.put(result.key(), result));
    // The newest come first. A withdrawn mapping is of use once its limits or its code are back.
    Stream.concat(history.current().stream(), history.withdrawn().stream())
        .sorted(Comparator.comparing(RunResult::finished).reversed())
        .forEach(this::index);
  }

  private void index(RunResult result) {
    everStored.put(result.key(), result);
    if (result.answer() != null && (isOk(result) || result.equals(shown.get(result.key())))) {
      byAnswer.put(result.answer().key(), result);
    }
  }

  int candidatesNeeded() {
    return candidatesNeeded;
  }

  /** Returns the result that a report would show for a run, if it stands. */
  Optional<RunResult> of(Task task) {
    Optional<Status> skipped = refusals.of(task).map(Ending::status).filter(Status::isSkipped);
    return Optional.ofNullable(shown.get(task.run().key()))
        .filter(
            result ->
                result.status().isSkipped()
                    ? skipped.equals(Optional.of(result.status()))
                    : (skipped.isEmpty() || (isOk(result) && skipped.get() == Status.DOES_NOT_FIT))
                        && stands(result, task.grid())
                        && tuningStands(result, task));
  }

  /**
   * Returns what a report must not show any longer. Another shard may have other memory, or have
   * just retried its run, so its results go only for a change in the timeout or the code.
   */
  List<RunResult> outdated(Task task) {
    RunResult result = shown.get(task.run().key());
    boolean judged =
        result != null
            && (task.belongsTo(options.shard())
                || result.conditions().timeoutSeconds() != timeout
                || !hasTodaysCode(result, task.grid()));
    return judged && of(task).isEmpty() ? current.get(task.run().key()) : List.of();
  }

  /**
   * Returns the same call of the aligner under other metrics or limits: one whose mapping can be
   * measured, or else one that ended badly and would again.
   */
  Optional<RunResult> earlierCall(Task task) {
    return earlierCall(task, call -> tuningStands(call, task));
  }

  /** Returns such a call that was made with the winner of a new tuning. */
  Optional<RunResult> earlierCall(Task task, Tuning tuning) {
    return earlierCall(
        task, call -> call.tuning() != null && call.tuning().winner().equals(tuning.winner()));
  }

  private Optional<RunResult> earlierCall(Task task, Predicate<RunResult> tunedAlike) {
    List<RunResult> calls =
        byAnswer.get(task.answerKey()).stream()
            .filter(call -> stands(call, task.grid()) && tunedAlike.test(call))
            .toList();
    if (calls.stream().noneMatch(StoredResults::isOk)) {
      return calls.stream().filter(call -> asked(call) <= candidatesNeeded).findFirst();
    }
    return calls.stream()
        .filter(call -> asked(call) >= candidatesNeeded)
        .filter(
            call ->
                call.mapping()
                    .filter(kept -> Files.exists(options.out().resolve(kept.pairs())))
                    .isPresent())
        .min(Comparator.comparingInt(StoredResults::asked));
  }

  /** Returns a name for a run's mapping that replaces none to which a stored result refers. */
  String mappingName(Task task) {
    String key = task.run().key();
    long earlier = everStored.get(key).stream().filter(StoredResults::isOk).count();
    return earlier == 0 ? key : key + "-" + (earlier + 1);
  }

  /** Returns a try of one point of a grid. One that ended well stands though it would not fit. */
  Optional<RunResult> tryOf(Task task, PairRecipe pair, Method point) {
    List<RunResult> tries = everStored.get(plan.tuningKey(pair, point));
    Stream<RunResult> latest =
        refusals.of(point, task.size()).isPresent() ? Stream.empty() : tries.stream().limit(1);
    return Stream.concat(tries.stream().filter(StoredResults::isOk), latest)
        .filter(result -> stands(result, List.of(point)))
        .findFirst();
  }

  private boolean stands(RunResult result, List<Method> grid) {
    return hasTodaysCode(result, grid) && endsAlike(result);
  }

  private boolean hasTodaysCode(RunResult result, List<Method> grid) {
    return Objects.equals(result.code(), plan.programs().digest(grid));
  }

  /** Less memory undoes no result, since it is the machine's and not the experiment's. */
  private boolean endsAlike(RunResult result) {
    Conditions then = result.conditions();
    Measurement measured = result.measurement();
    if (measured != null) {
      // A run that just met its limit may have been timed a little over it.
      return Math.min(measured.seconds(), then.timeoutSeconds()) <= timeout;
    }
    return !options.retryFailed()
        && (plan.experiment().skipsTooSlow() || !SlowCells.wasSpared(result))
        && (result.status() != Status.TIMEOUT || timeout <= then.timeoutSeconds())
        && (result.status() != Status.OUT_OF_MEMORY
            || options.memory().heapBytes() <= then.memoryLimitBytes());
  }

  /** Tunes again from the tries that stand, and tells whether that comes out as it did. */
  private boolean tuningStands(RunResult result, Task task) {
    if (task.grid().size() == 1
        || SlowCells.wasSpared(result)
        || (!isOk(result) && refusals.of(task).isPresent())) {
      return true;
    }
    List<Method> untried = new ArrayList<>();
    Tuner.Verdict verdict =
        new Tuner(
                (pair, point) ->
                    tryOf(task, pair, point)
                        .map(Ending::of)
                        .or(() -> refusals.of(point, task.size()))
                        .orElseGet(
                            () -> {
                              untried.add(point);
                              return Ending.badly(Status.FAILED, "");
                            }))
            .choose(task.grid(), task.rehearsal());
    return untried.isEmpty()
        && (result.tuning() == null
            ? verdict.ending().status() != Status.OK
            : verdict.tuning().equals(result.tuning()));
  }

  private static boolean isOk(RunResult result) {
    return result.status() == Status.OK;
  }

  private static int asked(RunResult call) {
    return Objects.requireNonNull(call.answer()).candidatesAsked();
  }
}
