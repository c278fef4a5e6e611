package org.graphalign.evaluation.internal.run;

import java.io.PrintWriter;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.graphalign.evaluation.internal.memory.MemoryGuard;
import org.graphalign.store.internal.Conditions;
import org.graphalign.store.internal.ResultFolder;
import org.graphalign.store.internal.RunResult;
import org.graphalign.store.internal.Status;

/** Sorts a shard's runs into those that the folder has, and those that are left to do. */
public final class Agenda {
  private final Plan plan;
  private final RunOptions options;
  private final MemoryGuard guard;
  private final Map<String, RunResult> stored;

  /** Reads the result folder, and changes nothing in it. */
  public Agenda(Plan plan, RunOptions options) {
    this.plan = plan;
    this.options = options;
    guard = new MemoryGuard(plan.plugins(), options.memory());
    stored = options.fresh() ? Map.of() : ResultFolder.finishedRuns(options.out());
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
    return Optional.ofNullable(stored.get(task.run().key())).filter(this::stands);
  }

  private boolean stands(RunResult result) {
    Conditions then = result.conditions();
    return switch (result.status()) {
      case OK -> true;
      case FAILED -> !options.retryFailed();
      case TIMEOUT ->
          !options.retryFailed()
              && Sweep.seconds(plan.experiment().timeout()) <= then.timeoutSeconds();
      case OUT_OF_MEMORY ->
          !options.retryFailed() && options.memory().heapBytes() <= then.memoryLimitBytes();
    };
  }

  /** Returns why a run would not fit in memory, if it would not. */
  public Optional<String> refusal(Task task) {
    return task.method().parts().entrySet().stream()
        .flatMap(
            part ->
                guard
                    .refusal(
                        part.getKey(), part.getValue().id(), part.getValue().params(), task.size())
                    .stream())
        .findFirst();
  }

  /** Lists each run with what would become of it, then the reasons for refusals and the counts. */
  public void print(PrintWriter out) {
    Set<String> refusals = new LinkedHashSet<>();
    int refused = 0;
    for (Task task : tasks()) {
      Optional<RunResult> result = result(task);
      Optional<String> refusal = result.isPresent() ? Optional.empty() : refusal(task);
      String state =
          result.isPresent() ? "done" : refusal.isPresent() ? "would not fit" : "would run";
      String ending =
          result
              .map(RunResult::status)
              .filter(status -> status != Status.OK)
              .map(status -> " (" + status.word() + ")")
              .orElse("");
      out.printf(Locale.ROOT, "%-13s  %s%s%n", state, task.run().describe(), ending);
      refusal.ifPresent(refusals::add);
      refused += refusal.isPresent() ? 1 : 0;
    }
    out.println();
    refusals.forEach(out::println);
    int remaining = remaining().size();
    out.printf(
        Locale.ROOT,
        "Of %d runs, %d would run, %d are already done, and %d would not fit in memory. Results go to %s.%n",
        tasks().size(),
        remaining - refused,
        tasks().size() - remaining,
        refused,
        options.out());
  }
}
