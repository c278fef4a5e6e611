package org.graphalign.evaluation.internal.run;

import java.io.PrintWriter;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
  private final Refusals refusals;
  private final StoredResults stored;

  /** Reads the result folder, and changes nothing in it. */
  public Agenda(Plan plan, RunOptions options) {
    this.plan = plan;
    this.options = options;
    refusals = new Refusals(plan, options.memory());
    stored = new StoredResults(plan, options, refusals);
  }

  /** Returns all the runs of the shard. */
  public List<Task> tasks() {
    return plan.tasks().stream().filter(task -> task.belongsTo(options.shard())).toList();
  }

  public List<Task> remaining() {
    return tasks().stream().filter(task -> result(task).isEmpty()).toList();
  }

  /** Returns the stored result that stands for a run. */
  public Optional<RunResult> result(Task task) {
    return stored.of(task);
  }

  Refusals refusals() {
    return refusals;
  }

  StoredResults stored() {
    return stored;
  }

  /** Lists each run with what would become of it, then the reasons for refusals and the counts. */
  public void print(PrintWriter out) {
    Set<String> reasons = new LinkedHashSet<>();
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
        reasons.add(refusals.of(task).orElseThrow().message());
      }
      counts.merge(state, 1, Integer::sum);
    }
    out.println();
    reasons.forEach(out::println);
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
    return refusals
        .of(task)
        .map(ending -> ending.status() == Status.NOT_APPLICABLE ? INAPPLICABLE : TOO_LARGE)
        .orElseGet(() -> stored.earlierCall(task).isPresent() ? SCORES : RUNS);
  }
}
