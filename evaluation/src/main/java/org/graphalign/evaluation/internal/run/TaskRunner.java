package org.graphalign.evaluation.internal.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.graphalign.evaluation.internal.config.Method;
import org.graphalign.evaluation.internal.dataset.PairRecipe;
import org.graphalign.evaluation.internal.run.code.ProgramCode;
import org.graphalign.evaluation.internal.worker.Attempt;
import org.graphalign.evaluation.internal.worker.Ending;
import org.graphalign.evaluation.internal.worker.Job;
import org.graphalign.evaluation.internal.worker.Worker;
import org.graphalign.store.internal.Answer;
import org.graphalign.store.internal.Conditions;
import org.graphalign.store.internal.Measurement;
import org.graphalign.store.internal.Notice;
import org.graphalign.store.internal.PairSize;
import org.graphalign.store.internal.ResultFolder;
import org.graphalign.store.internal.RunResult;
import org.graphalign.store.internal.Status;
import org.graphalign.store.internal.Tuning;
import org.jspecify.annotations.Nullable;

/** Brings one task to its result, with no more calls of the aligner than it takes. */
final class TaskRunner {
  private final Plan plan;
  private final Refusals refusals;
  private final StoredResults stored;
  private final Worker worker;
  private final ResultFolder folder;
  private final Conditions conditions;
  private final Consumer<String> notices;
  private final Shared shared;

  /**
   * What the jobs of one sweep have in common.
   *
   * @param tries the tuning tries that this sweep has begun, by their keys
   */
  record Shared(Turn turn, Map<String, CompletableFuture<RunResult>> tries, SlowCells slow) {}

  TaskRunner(
      Plan plan,
      Agenda agenda,
      Shared shared,
      Worker worker,
      ResultFolder folder,
      Conditions conditions,
      Consumer<String> notices) {
    this.plan = plan;
    refusals = agenda.refusals();
    stored = agenda.stored();
    this.shared = shared;
    this.worker = worker;
    this.folder = folder;
    this.conditions = conditions;
    this.notices = notices;
  }

  /** An attempt, and a digest of the outside code that made it. */
  private record Made(Attempt attempt, @Nullable String code) {}

  RunResult run(Task task) {
    Optional<Ending> refusal = refusals.of(task);
    if (refusal.filter(ending -> ending.status() == Status.NOT_APPLICABLE).isPresent()) {
      return unstarted(task, refusal.get());
    }
    // A kept mapping can be measured whether or not its aligner fits now.
    return stored
        .earlierCall(task)
        .filter(earlier -> earlier.status() == Status.OK || refusal.isEmpty())
        .flatMap(earlier -> reuse(task, earlier, earlier.tuning()))
        .or(
            () ->
                refusal
                    .or(() -> shared.slow.refusal(task.run()))
                    .map(ending -> unstarted(task, ending)))
        .orElseGet(
            () ->
                task.grid().size() == 1
                    ? align(task, task.grid().get(0), null)
                    : tuneAndAlign(task));
  }

  /** Returns nothing if the kept mapping cannot be read. */
  private Optional<RunResult> reuse(Task task, RunResult earlier, @Nullable Tuning tuning) {
    if (earlier.status() != Status.OK) {
      return Optional.of(underNewKey(task, earlier, null, tuning));
    }
    notices.accept("kept mappings are measured again, without calling their aligners.");
    Attempt attempt =
        attempt(task, Job.measuring(task.pair(), task.grid().get(0), earlier), () -> {});
    if (attempt.ending().status() == Status.OK) {
      return Optional.of(underNewKey(task, earlier, attempt.ending().measurement(), tuning));
    } else if (attempt.answered()) {
      return Optional.of(
          result(
                  task.run().key(),
                  new Made(attempt, earlier.code()),
                  log(task, attempt),
                  null,
                  tuning)
              .noticing(earlier.heard()));
    }
    notices.accept("a kept mapping cannot be read, so its aligner runs again.");
    return Optional.empty();
  }

  private static RunResult underNewKey(
      Task task, RunResult earlier, @Nullable Measurement measured, @Nullable Tuning tuning) {
    return new RunResult(
        task.run().key(),
        earlier.status(),
        measured,
        earlier.size(),
        earlier.message(),
        earlier.log(),
        earlier.conditions(),
        Instant.now().toString(),
        earlier.answer(),
        tuning,
        earlier.notices(),
        earlier.code(),
        null);
  }

  private RunResult tuneAndAlign(Task task) {
    List<Notice> heard = new ArrayList<>();
    Tuner.Verdict verdict =
        new Tuner((pair, method) -> tryPoint(task, pair, method, heard))
            .choose(task.grid(), task.rehearsal());
    Ending ending = verdict.ending();
    RunResult result =
        ending.status() == Status.OK
            ? stored
                .earlierCall(task, verdict.tuning())
                .flatMap(earlier -> reuse(task, earlier, verdict.tuning()))
                .orElseGet(() -> align(task, verdict.winner(), verdict.tuning()))
            : unstarted(
                task,
                Ending.badly(
                    ending.status().isSkipped() ? Status.OUT_OF_MEMORY : ending.status(),
                    "No point of the grid ended well in tuning. With "
                        + verdict.tuning().winner()
                        + ": "
                        + ending.message()));
    return result.noticing(heard);
  }

  /** Tries are stored like runs, so that the trials share them and a stopped sweep loses none. */
  private Ending tryPoint(Task task, PairRecipe pair, Method method, List<Notice> heard) {
    Optional<RunResult> earlier = stored.tryOf(task, pair, method);
    Optional<Ending> refusal = refusals.of(method, task.size());
    if (earlier.isEmpty() && refusal.isPresent()) {
      return refusal.get();
    }
    RunResult result = earlier.orElseGet(() -> tryOnce(task, pair, method));
    result.heard().forEach(notice -> heard.add(new Notice("in tuning: " + notice.text(), false)));
    return Ending.of(result);
  }

  /** A try that another job has begun is waited for. */
  private RunResult tryOnce(Task task, PairRecipe pair, Method method) {
    String key = plan.tuningKey(pair, method);
    CompletableFuture<RunResult> own = new CompletableFuture<>();
    CompletableFuture<RunResult> begun = shared.tries.putIfAbsent(key, own);
    if (begun != null) {
      return shared.turn.awaiting(begun::join);
    }
    try {
      RunResult fresh =
          result(key, call(task, Job.tuning(pair, method), List.of(method)), null, null, null);
      folder.addUnplanned(fresh);
      own.complete(fresh);
      return fresh;
    } finally {
      // Those who wait must also hear of a failure.
      own.cancel(false);
    }
  }

  private RunResult align(Task task, Method method, @Nullable Tuning tuning) {
    Made made =
        call(task, Job.aligning(task.pair(), method, stored.mappingName(task)), task.grid());
    Attempt attempt = made.attempt();
    boolean metricFailed = attempt.answered() && attempt.ending().status() != Status.OK;
    Answer answer =
        metricFailed
            ? null
            : new Answer(task.answerKey(), stored.candidatesNeeded(), attempt.ending().mapping());
    return result(task.run().key(), made, log(task, attempt), answer, tuning);
  }

  private RunResult unstarted(Task task, Ending ending) {
    Attempt attempt = new Attempt(ending, PairSize.of(task.size()), "", false, List.of());
    return ending.status().isSkipped()
        ? result(task.run().key(), new Made(attempt, null), null, null, null)
        : result(
            task.run().key(),
            new Made(attempt, plan.programs().digest(task.grid())),
            log(task, attempt),
            null,
            null);
  }

  private Made call(Task task, Job job, List<Method> grid) {
    ProgramCode.Call call = plan.programs().begin(job.method(), grid, notices);
    Attempt attempt = attempt(task, job, call::warmedUp);
    return new Made(attempt, call.end(attempt.answered()));
  }

  private Attempt attempt(Task task, Job job, Runnable afterWarmUp) {
    Turn turn = shared.turn;
    Attempt attempt =
        turn.awaiting(
            () ->
                worker.run(
                    job,
                    task.size(),
                    notice -> turn.take(() -> tell(task, notice)),
                    () -> turn.take(afterWarmUp)));
    plan.requireUnchangedFiles();
    return attempt;
  }

  private void tell(Task task, Notice notice) {
    notices.accept(
        (notice.ofPair() ? task.run().dataset() : task.run().aligner()) + ": " + notice.text());
  }

  private @Nullable String log(Task task, Attempt attempt) {
    String message = attempt.ending().message();
    String text = attempt.log() + (message.isEmpty() ? "" : "\n" + message + "\n");
    return text.isEmpty() ? null : folder.writeLog(task.run(), text);
  }

  private RunResult result(
      String key,
      Made made,
      @Nullable String log,
      @Nullable Answer answer,
      @Nullable Tuning tuning) {
    Attempt attempt = made.attempt();
    Ending ending = attempt.ending();
    return new RunResult(
        key,
        ending.status(),
        ending.measurement(),
        attempt.size(),
        ending.message(),
        log,
        conditions,
        Instant.now().toString(),
        answer,
        tuning,
        attempt.notices().isEmpty() ? null : attempt.notices(),
        made.code(),
        null);
  }
}
