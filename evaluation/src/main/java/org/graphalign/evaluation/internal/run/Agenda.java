package org.graphalign.evaluation.internal.run;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.graphalign.api.ProblemSize;
import org.graphalign.evaluation.internal.config.Method;
import org.graphalign.evaluation.internal.memory.MemoryGuard;
import org.graphalign.evaluation.internal.worker.Ending;
import org.graphalign.store.internal.Conditions;
import org.graphalign.store.internal.ResultFolder;
import org.graphalign.store.internal.RunResult;
import org.graphalign.store.internal.Status;

/** Sorts a shard's runs into those that the folder has, and those that are left to do. */
public final class Agenda {
  private static final String DONE = "done";
  private static final String RUNS = "would run";
  private static final String SCORES = "would score";
  private static final String TOO_LARGE = "would not fit";
  private static final String INAPPLICABLE = "inapplicable";

  private final Plan plan;
  private final RunOptions options;
  private final MemoryGuard guard;
  private final Map<String, RunResult> stored;
  private final Map<String, List<RunResult>> byAnswer = new HashMap<>();
  private final Map<List<Object>, Optional<String>> estimates = new HashMap<>();
  private final int candidatesNeeded;

  /** Reads the result folder, and changes nothing in it. */
  public Agenda(Plan plan, RunOptions options) {
    this.plan = plan;
    this.options = options;
    guard = new MemoryGuard(plan.plugins(), options.memory());
    stored = options.fresh() ? Map.of() : ResultFolder.finishedRuns(options.out());
    for (RunResult result : stored.values()) {
      if (result.answer() != null) {
        byAnswer.computeIfAbsent(result.answer().key(), first -> new ArrayList<>()).add(result);
      }
    }
    candidatesNeeded = plan.candidatesNeeded();
  }

  /** Returns all the runs of the shard. */
  public List<Task> tasks() {
    return plan.tasks().stream().filter(task -> task.belongsTo(options.shard())).toList();
  }

  public List<Task> remaining() {
    return tasks().stream().filter(task -> result(task).isEmpty()).toList();
  }

  /**
   * Returns the stored result that stands for a run. One that met a limit stands until it is
   * raised.
   */
  public Optional<RunResult> result(Task task) {
    Optional<Status> skipped = refusal(task).map(Ending::status).filter(Status::isSkipped);
    return result(task.run().key())
        .filter(
            result ->
                result.status().isSkipped()
                    ? skipped.equals(Optional.of(result.status()))
                    : skipped.isEmpty()
                        || (result.status() == Status.OK && skipped.get() == Status.DOES_NOT_FIT));
  }

  Optional<RunResult> result(String key) {
    return Optional.ofNullable(stored.get(key)).filter(this::stands);
  }

  /**
   * Returns the same call of the aligner under other metrics: one whose mapping can be measured, or
   * else one that ended badly and would again.
   */
  Optional<RunResult> earlier(Task task) {
    List<RunResult> calls = byAnswer.getOrDefault(task.answerKey(), List.of());
    if (calls.stream().noneMatch(call -> call.status() == Status.OK)) {
      return calls.stream()
          .filter(call -> asked(call) <= candidatesNeeded && stands(call))
          .findFirst();
    }
    return calls.stream()
        .filter(call -> asked(call) >= candidatesNeeded)
        .filter(
            call ->
                call.mapping()
                    .filter(kept -> Files.exists(options.out().resolve(kept.pairs())))
                    .isPresent())
        .min(Comparator.comparingInt(Agenda::asked));
  }

  private static int asked(RunResult call) {
    return Objects.requireNonNull(call.answer()).candidatesAsked();
  }

  int candidatesNeeded() {
    return candidatesNeeded;
  }

  private boolean stands(RunResult result) {
    Conditions then = result.conditions();
    return switch (result.status()) {
      case OK, NOT_APPLICABLE, DOES_NOT_FIT -> true;
      case FAILED -> !options.retryFailed();
      case TIMEOUT ->
          !options.retryFailed()
              && Sweep.seconds(plan.experiment().timeout()) <= then.timeoutSeconds();
      case OUT_OF_MEMORY ->
          !options.retryFailed() && options.memory().heapBytes() <= then.memoryLimitBytes();
    };
  }

  /**
   * Returns how a run ends without being started, if it does not apply or would not fit in memory.
   */
  Optional<Ending> refusal(Task task) {
    Optional<String> objection = task.contender().objection(task.survey().inputs());
    if (objection.isPresent()) {
      return Optional.of(Ending.badly(Status.NOT_APPLICABLE, objection.get()));
    }
    List<Optional<Ending>> points =
        task.grid().stream().map(method -> refusal(method, task.size())).toList();
    return points.stream().allMatch(Optional::isPresent) ? points.get(0) : Optional.empty();
  }

  Optional<Ending> refusal(Method method, ProblemSize size) {
    Status status = plan.experiment().skipsTooLarge() ? Status.DOES_NOT_FIT : Status.OUT_OF_MEMORY;
    return estimates
        .computeIfAbsent(List.of(method, size), unknown -> excess(method, size))
        .map(why -> Ending.badly(status, why));
  }

  private Optional<String> excess(Method method, ProblemSize size) {
    return method.parts().entrySet().stream()
        .flatMap(
            part ->
                guard
                    .refusal(part.getKey(), part.getValue().id(), part.getValue().params(), size)
                    .stream())
        .findFirst();
  }

  /** Lists each run with what would become of it, then the reasons for refusals and the counts. */
  public void print(PrintWriter out) {
    Set<String> refusals = new LinkedHashSet<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Task task : tasks()) {
      Optional<RunResult> result = result(task);
      String state = state(task);
      String ending =
          result
              .map(RunResult::status)
              .filter(status -> status != Status.OK)
              .map(status -> " (" + status.word() + ")")
              .orElse("");
      out.printf(Locale.ROOT, "%-13s  %s%s%n", state, task.run().describe(), ending);
      if (state.equals(TOO_LARGE)) {
        refusals.add(refusal(task).orElseThrow().message());
      }
      counts.merge(state, 1, Integer::sum);
    }
    out.println();
    refusals.forEach(out::println);
    out.printf(
        Locale.ROOT,
        "Of %d runs, %d would run, %d are already done, %s%sand %d would not fit in memory. Results go to %s.%n",
        tasks().size(),
        counts.getOrDefault(RUNS, 0),
        counts.getOrDefault(DONE, 0),
        counts.containsKey(SCORES) ? counts.get(SCORES) + " would only be measured again, " : "",
        counts.containsKey(INAPPLICABLE) ? counts.get(INAPPLICABLE) + " do not apply, " : "",
        counts.getOrDefault(TOO_LARGE, 0),
        options.out());
  }

  private String state(Task task) {
    if (result(task).isPresent()) {
      return DONE;
    }
    return refusal(task)
        .map(ending -> ending.status() == Status.NOT_APPLICABLE ? INAPPLICABLE : TOO_LARGE)
        .orElseGet(() -> earlier(task).isPresent() ? SCORES : RUNS);
  }
}
