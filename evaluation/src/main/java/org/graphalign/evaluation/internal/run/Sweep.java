package org.graphalign.evaluation.internal.run;

import com.google.common.base.Throwables;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.graphalign.evaluation.internal.config.Experiment;
import org.graphalign.evaluation.internal.worker.Worker;
import org.graphalign.evaluation.internal.worker.WorkerSettings;
import org.graphalign.store.internal.Conditions;
import org.graphalign.store.internal.ResultFolder;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.RunResult;

/**
 * Does the runs that a result folder lacks, in one worker for each job, and stores each as it ends.
 */
public final class Sweep {
  private static final int MOST_NOTICES = 100;

  private final Plan plan;
  private final RunOptions options;
  private final SweepListener listener;
  private final List<Worker> workers;
  private final SlowCells slow;
  private final Turn turn = new Turn();
  private final Conditions conditions;
  private final Set<String> noticed = new HashSet<>();

  public Sweep(Plan plan, RunOptions options, SweepListener listener) {
    this.plan = plan;
    this.options = options;
    this.listener = listener;
    Experiment experiment = plan.experiment();
    List<String> folders = options.pluginFolders().stream().map(Path::toString).toList();
    WorkerSettings settings =
        new WorkerSettings(
            folders,
            experiment.directory().toString(),
            options.out().toAbsolutePath().toString(),
            options.threads(),
            plan.measuredMetrics(),
            options.memory());
    workers =
        Stream.generate(() -> new Worker(settings, experiment.timeout()))
            .limit(options.jobs())
            .toList();
    slow = new SlowCells(experiment.skipsTooSlow());
    conditions =
        new Conditions(
            Machine.host(),
            Machine.hardware(),
            options.threads(),
            options.jobs() > 1 ? Integer.valueOf(options.jobs()) : null,
            seconds(experiment.timeout()),
            options.memory().heapBytes());
  }

  static double seconds(Duration time) {
    return time.toMillis() / 1000.0;
  }

  /**
   * Runs the sweep, and returns all the folder's results.
   *
   * @param report given the results while no shard can change them, unless some are missing
   * @throws java.util.concurrent.CancellationException if it is stopped
   */
  public Results run(Consumer<Results> report) {
    try (ResultFolder folder =
        ResultFolder.open(
            options.out(), plan.manifest(), options.shard(), options.fresh(), listener::notice)) {
      Agenda agenda = new Agenda(plan, options);
      List<Task> remaining = agenda.remaining();
      withdrawOutdated(agenda, folder);
      recallKept(agenda);
      listener.begun(agenda.tasks().size(), agenda.tasks().size() - remaining.size());
      try {
        runAll(new ArrayDeque<>(remaining), agenda, folder);
      } finally {
        stop();
        listener.ended();
      }
      return folder.finish(
          results -> {
            if (results.missing().isEmpty()) {
              report.accept(results);
            }
          });
    }
  }

  /** Stops the sweep from another thread. The runs that are under way leave no row. */
  public void stop() {
    workers.forEach(Worker::close);
  }

  private void runAll(Queue<Task> tasks, Agenda agenda, ResultFolder folder) {
    TaskRunner.Shared shared = new TaskRunner.Shared(turn, new HashMap<>(), slow);
    List<CompletableFuture<?>> jobs = new ArrayList<>();
    CompletableFuture<Throwable> firstFailure = new CompletableFuture<>();
    for (Worker worker : workers) {
      TaskRunner runner =
          new TaskRunner(plan, agenda, shared, worker, folder, conditions, this::noticeOnce);
      Runnable job =
          () -> {
            // A job that is done frees its worker's memory for the others.
            try (worker) {
              while (!tasks.isEmpty() && !firstFailure.isDone()) {
                run(tasks.remove(), runner, folder);
              }
            } catch (RuntimeException | Error failure) {
              firstFailure.complete(failure);
              stop();
            }
          };
      jobs.add(
          CompletableFuture.runAsync(() -> turn.take(job), own -> new Thread(own, "job").start()));
    }
    jobs.forEach(CompletableFuture::join);
    if (firstFailure.isDone()) {
      Throwables.throwIfUnchecked(firstFailure.join());
    }
  }

  private void run(Task task, TaskRunner runner, ResultFolder folder) {
    listener.started(task.run());
    RunResult result = runner.run(task);
    folder.add(task.run(), result);
    slow.note(task.run(), result);
    listener.finished(task.run(), result);
  }

  /** Until their runs are done again, as after Ctrl-C, a report must call them missing. */
  private void withdrawOutdated(Agenda agenda, ResultFolder folder) {
    List<RunResult> outdated =
        plan.tasks().stream().flatMap(task -> agenda.stored().outdated(task).stream()).toList();
    outdated.forEach(result -> folder.addUnplanned(result.withdrawal()));
    if (!outdated.isEmpty()) {
      // This takes their rows out of runs.csv.
      folder.finish(results -> {});
    }
  }

  /** Kept results still settle their cells, and those that ended badly are announced. */
  private void recallKept(Agenda agenda) {
    int bad = 0;
    for (Task task : agenda.tasks()) {
      Optional<RunResult> kept = agenda.result(task);
      kept.ifPresent(result -> slow.note(task.run(), result));
      bad += kept.filter(plan.experiment()::failsBy).isPresent() ? 1 : 0;
    }
    if (bad > 0) {
      listener.notice(
          (bad == 1 ? "1 run that ended badly is" : bad + " runs that ended badly are")
              + " kept. To try again, give --retry-failed.");
    }
  }

  private void noticeOnce(String notice) {
    if (noticed.size() < MOST_NOTICES && noticed.add(notice)) {
      listener.notice(notice);
    }
  }
}
