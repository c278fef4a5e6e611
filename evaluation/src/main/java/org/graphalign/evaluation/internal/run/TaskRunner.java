package org.graphalign.evaluation.internal.run;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.graphalign.api.Input;
import org.graphalign.evaluation.internal.config.Method;
import org.graphalign.evaluation.internal.dataset.PairRecipe;
import org.graphalign.evaluation.internal.dataset.Rehearsal;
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
  private final Agenda agenda;
  private final Worker worker;
  private final ResultFolder folder;
  private final Conditions conditions;
  private final Consumer<String> notices;
  private final Map<String, RunResult> tried = new HashMap<>();

  TaskRunner(
      Plan plan,
      Agenda agenda,
      Worker worker,
      ResultFolder folder,
      Conditions conditions,
      Consumer<String> notices) {
    this.plan = plan;
    this.agenda = agenda;
    this.worker = worker;
    this.folder = folder;
    this.conditions = conditions;
    this.notices = notices;
  }

  RunResult run(Task task) {
    Optional<Ending> refusal = agenda.refusal(task);
    if (refusal.filter(ending -> ending.status() == Status.NOT_APPLICABLE).isPresent()) {
      return unstarted(task, refusal.get());
    }
    // A kept mapping can be measured whether or not its aligner fits now.
    return agenda
        .earlier(task)
        .filter(earlier -> earlier.status() == Status.OK || refusal.isEmpty())
        .flatMap(earlier -> reuse(task, earlier))
        .or(() -> refusal.map(ending -> unstarted(task, ending)))
        .orElseGet(
            () ->
                task.grid().size() == 1
                    ? align(task, task.grid().get(0), null)
                    : tuneAndAlign(task));
  }

  /** Returns nothing if the kept mapping cannot be read. */
  private Optional<RunResult> reuse(Task task, RunResult earlier) {
    if (earlier.status() != Status.OK) {
      return Optional.of(underNewKey(task, earlier, null));
    }
    notices.accept("kept mappings are measured again, without calling their aligners.");
    Attempt attempt = attempt(task, Job.measuring(task.pair(), task.grid().get(0), earlier));
    if (attempt.ending().status() == Status.OK) {
      return Optional.of(underNewKey(task, earlier, attempt.ending().measurement()));
    } else if (attempt.answered()) {
      return Optional.of(
          result(task.run().key(), attempt, log(task, attempt), null, earlier.tuning())
              .noticing(earlier.heard()));
    }
    notices.accept("a kept mapping cannot be read, so its aligner runs again.");
    return Optional.empty();
  }

  private static RunResult underNewKey(
      Task task, RunResult earlier, @Nullable Measurement measured) {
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
        earlier.tuning(),
        earlier.notices());
  }

  private RunResult tuneAndAlign(Task task) {
    Rehearsal rehearsal =
        Rehearsal.before(task.pair(), task.survey().inputs().contains(Input.KNOWN_PAIRS));
    List<Notice> heard = new ArrayList<>();
    Tuner.Verdict verdict =
        new Tuner((pair, method) -> tryPoint(task, pair, method, heard))
            .choose(task.grid(), rehearsal);
    Ending ending = verdict.ending();
    RunResult result =
        ending.status() == Status.OK
            ? align(task, verdict.winner(), verdict.tuning())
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
    Optional<Ending> refusal = agenda.refusal(method, task.size());
    if (refusal.isPresent()) {
      return refusal.get();
    }
    RunResult result =
        tried.computeIfAbsent(
            plan.tuningKey(pair, method),
            key ->
                agenda
                    .result(key)
                    .orElseGet(
                        () -> {
                          RunResult fresh =
                              result(
                                  key, attempt(task, Job.tuning(pair, method)), null, null, null);
                          folder.addUnplanned(fresh);
                          return fresh;
                        }));
    result.heard().forEach(notice -> heard.add(new Notice("in tuning: " + notice.text(), false)));
    return new Ending(result.status(), result.measurement(), result.message(), null);
  }

  private RunResult align(Task task, Method method, @Nullable Tuning tuning) {
    Attempt attempt = attempt(task, Job.aligning(task.pair(), method, task.run().key()));
    boolean metricFailed = attempt.answered() && attempt.ending().status() != Status.OK;
    Answer answer =
        metricFailed
            ? null
            : new Answer(task.answerKey(), agenda.candidatesNeeded(), attempt.ending().mapping());
    return result(task.run().key(), attempt, log(task, attempt), answer, tuning);
  }

  private RunResult unstarted(Task task, Ending ending) {
    Attempt attempt = new Attempt(ending, PairSize.of(task.size()), "", false, List.of());
    return result(
        task.run().key(),
        attempt,
        ending.status().isSkipped() ? null : log(task, attempt),
        null,
        null);
  }

  private Attempt attempt(Task task, Job job) {
    Attempt attempt =
        worker.run(
            job,
            task.size(),
            notice ->
                notices.accept(
                    (notice.ofPair() ? task.run().dataset() : task.run().aligner())
                        + ": "
                        + notice.text()));
    plan.requireUnchangedFiles();
    return attempt;
  }

  private @Nullable String log(Task task, Attempt attempt) {
    String message = attempt.ending().message();
    String text = attempt.log() + (message.isEmpty() ? "" : "\n" + message + "\n");
    return text.isEmpty() ? null : folder.writeLog(task.run(), text);
  }

  private RunResult result(
      String key,
      Attempt attempt,
      @Nullable String log,
      @Nullable Answer answer,
      @Nullable Tuning tuning) {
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
            tuning)
        .noticing(attempt.notices());
  }
}
