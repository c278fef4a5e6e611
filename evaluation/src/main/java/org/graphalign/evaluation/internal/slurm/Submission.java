package org.graphalign.evaluation.internal.slurm;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.graphalign.api.InputException;
import org.graphalign.evaluation.internal.run.Agenda;
import org.graphalign.evaluation.internal.run.Plan;
import org.graphalign.evaluation.internal.run.RunOptions;
import org.graphalign.evaluation.internal.run.Task;
import org.graphalign.store.internal.ResultFolder;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Shard;
import org.graphalign.store.internal.StoreFiles;

/** One submission of an experiment: the shards that have runs left, and the report. */
public final class Submission {
  private static final String FOLDER = "slurm";
  private static final String LATEST_JOB = "latest-job";

  private final Plan plan;
  private final RunOptions options;
  private final Path launcher;
  private final List<String> flags;
  private final Path out;
  private final JobScripts scripts;

  /**
   * Prepares a submission.
   *
   * @param launcher the {@code graphalign} script, on a file system that the nodes share
   * @param flags those of {@code run} that each shard gets besides its folder, with absolute paths
   */
  public Submission(Plan plan, RunOptions options, Path launcher, List<String> flags) {
    this.plan = plan;
    this.options = options;
    this.launcher = launcher;
    this.flags = flags;
    out = options.out().toAbsolutePath();
    scripts = new JobScripts(plan.experiment(), out.resolve(FOLDER));
  }

  /** Returns the array's script for the runs that are left, or for all if none is. */
  public String script() {
    List<Task> remaining = new Agenda(plan, options).remaining();
    return shardScript(
        remaining.isEmpty() ? plan.tasks() : remaining,
        List.of(plan.experiment().file().toString()));
  }

  /**
   * Submits what is missing, and tells the user the jobs' ids.
   *
   * @param report given the results at once if nothing is missing
   */
  public void submit(PrintWriter answer, Consumer<String> notices, Consumer<Results> report) {
    requireNoQueuedJob();
    List<Task> remaining = new Agenda(plan, options).remaining();
    if (!remaining.isEmpty()) {
      SlurmClient.arrayLimits().require(shardsOf(remaining));
    }

    ResultFolder.open(out, plan.manifest(), Shard.WHOLE, options.fresh(), notices).close();
    if (remaining.isEmpty()) {
      report.accept(Results.read(out));
      answer.println(
          "All "
              + plan.tasks().size()
              + " runs are done, so nothing is submitted. The report is in "
              + out
              + ".");
      return;
    }
    // Jobs may wait for hours, and the config may be edited meanwhile.
    Path config = write("config.yaml", plan.experiment().text());
    List<String> operands =
        List.of(config.toString(), "--copy-of", plan.experiment().file().toString());
    String array = submitScript("shards.sh", shardScript(remaining, operands), List.of());
    write(LATEST_JOB, array);
    answer.println(
        "Submitted "
            + remaining.size()
            + " of "
            + plan.tasks().size()
            + " runs as job array "
            + array
            + ".");
    answer.flush();
    String reportJob =
        submitScript(
            "report.sh",
            scripts.report(List.of(launcher.toString(), "report", out.toString())),
            List.of("--dependency=afterany:" + array));
    answer.println(
        "Job "
            + reportJob
            + " then writes the report to "
            + out
            + ". The jobs' logs are in its folder "
            + FOLDER
            + ".");
  }

  private String shardScript(List<Task> tasks, List<String> config) {
    List<String> command = new ArrayList<>(List.of(launcher.toString(), "run"));
    command.addAll(config);
    command.addAll(List.of("--out", out.toString()));
    command.addAll(flags);
    return scripts.shards(shardsOf(tasks), command);
  }

  private SortedShards shardsOf(List<Task> tasks) {
    return SortedShards.of(tasks, plan.experiment().slurm().shards());
  }

  private String submitScript(String name, String text, List<String> sbatchOptions) {
    return SlurmClient.submit(write(name, text), text, sbatchOptions);
  }

  private void requireNoQueuedJob() {
    Path latest = out.resolve(FOLDER).resolve(LATEST_JOB);
    try {
      String id = Files.exists(latest) ? Files.readString(latest).strip() : "";
      if (id.matches("\\d+") && SlurmClient.isQueued(id, out.resolve(FOLDER).toRealPath())) {
        throw new InputException(
            out
                + ": job array "
                + id
                + " is still queued or running for this folder. Wait for it, or end it with 'scancel "
                + id
                + "'.");
      }
    } catch (IOException unreadable) {
      throw new InputException(
          latest + ": cannot read this file. Check its permissions, or delete it.", unreadable);
    }
  }

  private Path write(String name, String text) {
    StoreFiles.replace(out, FOLDER + "/" + name, text);
    return out.resolve(FOLDER).resolve(name);
  }
}
