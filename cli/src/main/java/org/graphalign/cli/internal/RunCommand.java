package org.graphalign.cli.internal;

import com.beust.jcommander.Parameter;
import com.beust.jcommander.Parameters;
import com.beust.jcommander.ParametersDelegate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import org.graphalign.api.InputException;
import org.graphalign.api.Plugins;
import org.graphalign.evaluation.internal.config.ConfigReader;
import org.graphalign.evaluation.internal.config.Experiment;
import org.graphalign.evaluation.internal.memory.MemoryLimit;
import org.graphalign.evaluation.internal.run.Agenda;
import org.graphalign.evaluation.internal.run.Plan;
import org.graphalign.evaluation.internal.run.RunOptions;
import org.graphalign.evaluation.internal.run.Sweep;
import org.graphalign.evaluation.internal.run.Task;
import org.graphalign.evaluation.internal.slurm.Submission;
import org.graphalign.report.internal.Report;
import org.graphalign.store.internal.Expectation;
import org.graphalign.store.internal.PlannedRun;
import org.graphalign.store.internal.ResultFiles;
import org.graphalign.store.internal.Results;
import org.graphalign.store.internal.Shard;
import org.jspecify.annotations.Nullable;

/** Runs an experiment, here or on a cluster. */
@Parameters(
    commandNames = "run",
    commandDescription = "Run an experiment, or resume it, and write its report.")
final class RunCommand implements Command {
  private static final String LAUNCHER_PROPERTY = "graphalign.launcher";
  private static final int INTERRUPTED = 130;

  @Parameter(description = "CONFIG", splitter = Verbatim.class)
  private List<String> operands = new ArrayList<>();

  @Parameter(
      names = "--out",
      description = "DIR  The result folder. Default: results/NAME, by the config's name.")
  private @Nullable String out;

  @ParametersDelegate private CatalogueFlags catalogueFlags = new CatalogueFlags();

  @Parameter(
      names = "--threads",
      description =
          "N  How many threads a run may use. Default: the processors, shared among the jobs.")
  private @Nullable Integer threads;

  @Parameter(
      names = "--jobs",
      description =
          "N  How many runs go on at once. They share the memory, and their times are not for comparing. Default: 1.")
  private int jobs = 1;

  @ParametersDelegate private MemoryFlag memoryFlag = new MemoryFlag();
  @ParametersDelegate private PluginOptions pluginOptions = new PluginOptions();

  @Parameter(
      names = "--dry-run",
      description =
          "List what would run, what is done and what would not fit; with --slurm, print the script.")
  private boolean dryRun;

  @Parameter(names = "--fresh", description = "Set the folder's results aside, and start over.")
  private boolean fresh;

  @Parameter(names = "--retry-failed", description = "Do the runs that ended badly again.")
  private boolean retryFailed;

  @Parameter(names = "--shard", description = "I/N  Do the I-th of N balanced shares of the runs.")
  private @Nullable String shard;

  @Parameter(
      names = "--slurm",
      description = "Submit the missing runs, and then the report, to Slurm.")
  private boolean slurm;

  @Parameter(
      names = "--copy-of",
      description = "FILE  Resolve CONFIG's relative paths from this file's folder.")
  private @Nullable String original;

  @Override
  public int run(Terminal terminal) {
    Arguments.requireOperands(operands, "CONFIG");
    checkFlags();
    Plugins plugins = pluginOptions.load(terminal);
    Path config = Path.of(operands.get(0));
    Experiment experiment =
        ConfigReader.read(
            config,
            original == null ? config : Path.of(original),
            catalogueFlags.dataFolders(),
            plugins);
    RunOptions options = options(experiment);
    Plan plan =
        Plan.of(
            experiment,
            plugins,
            options.pluginFolders(),
            catalogueFlags.open(terminal),
            terminal::notice);
    requireRoom(plan, options.out());
    if (slurm) {
      submit(
          new Submission(plan, options, launcher(), shardFlags(experiment)),
          options.out(),
          terminal);
    } else if (dryRun) {
      new Agenda(plan, options).print(terminal.out());
    } else {
      return sweep(plan, options, terminal);
    }
    return DONE;
  }

  private void checkFlags() {
    if (threads != null && threads < 1) {
      throw new InputException("--threads must be at least 1.");
    } else if (jobs < 1) {
      throw new InputException("--jobs must be at least 1.");
    } else if (shard != null && slurm) {
      throw new InputException(
          "--slurm makes the shards itself. Leave out --shard, and set 'shards' in the config's 'slurm' section.");
    } else if (shard != null && fresh && Shard.parse(shard).count() > 1) {
      throw new InputException(
          "--fresh would set the other shards' results aside too. Give the shards a new folder with --out.");
    }
  }

  /** Refuses, before any run, a folder in which the results would replace a user's file. */
  private void requireRoom(Plan plan, Path folder) {
    List<String> names = new ArrayList<>(Report.fileNames(plan.manifest(), folder));
    names.addAll(slurm ? ResultFiles.SUBMISSION : List.of());
    ResultFiles files = new ResultFiles(folder);
    files.requireRoomForRecords();
    if (dryRun) {
      files.requireRoom(names);
    } else {
      files.claim(names);
    }
  }

  private RunOptions options(Experiment experiment) {
    return new RunOptions(
        out != null ? Path.of(out) : Path.of("results", experiment.fileName()),
        pluginOptions.folders(),
        jobs,
        threadsWith(Runtime.getRuntime().availableProcessors()),
        memory(experiment).among(jobs),
        shard == null ? Shard.WHOLE : Shard.parse(shard),
        fresh,
        retryFailed);
  }

  private int threadsWith(int processors) {
    return Objects.requireNonNullElse(threads, Math.max(1, processors / jobs));
  }

  /** A submission is judged by what its jobs will have, and not by the login node. */
  private MemoryLimit memory(Experiment experiment) {
    return experiment
        .slurm()
        .shardBytes()
        .filter(bytes -> slurm && memoryFlag.given().isEmpty())
        .map(MemoryLimit::shareOf)
        .orElseGet(memoryFlag::limit);
  }

  private static int sweep(Plan plan, RunOptions options, Terminal terminal) {
    Sweep sweep = new Sweep(plan, options, new SweepProgress(terminal));
    Thread onSignal =
        new Thread(
            () -> {
              sweep.stop();
              terminal
                  .err()
                  .println(
                      "\ngraphalign: stopped. The finished runs are in "
                          + options.out()
                          + "; run again"
                          + (options.fresh() ? ", without --fresh," : "")
                          + " to resume.");
            });
    Runtime.getRuntime().addShutdownHook(onSignal);
    Results results;
    try {
      results = sweep.run(all -> Report.write(all, options.out(), terminal::notice));
    } catch (CancellationException stopped) {
      return INTERRUPTED;
    } finally {
      forget(onSignal);
    }
    terminal.swept(options.out());
    if (results.missing().isEmpty()) {
      Report.print(results, terminal.out());
      terminal.out().flush();
      terminal.err().println("The results are in " + options.out() + ".");
    } else {
      terminal
          .err()
          .println(
              "Shard "
                  + options.shard()
                  + " is done. "
                  + options.out()
                  + " lacks "
                  + results.missing().size()
                  + (results.missing().size() == 1 ? " run" : " runs")
                  + " of other shards; 'graphalign report' merges what there is.");
    }
    Set<PlannedRun> own =
        plan.tasks().stream()
            .filter(task -> task.belongsTo(options.shard()))
            .map(Task::run)
            .collect(Collectors.toSet());
    boolean missed =
        results.missing().isEmpty()
            && !results.verdicts().stream().allMatch(Expectation.Verdict::isMet);
    if (missed) {
      terminal
          .err()
          .println("graphalign: a score is not as 'expect' has it; see 'Expected scores'.");
    }
    return missed
            || results.failed().stream()
                .filter(run -> own.contains(run.plan()))
                .flatMap(run -> run.result().stream())
                .anyMatch(plan.experiment()::failsBy)
        ? RUN_FAILED
        : DONE;
  }

  private static void forget(Thread hook) {
    try {
      Runtime.getRuntime().removeShutdownHook(hook);
    } catch (IllegalStateException exiting) {
      // The hook is running, and the JVM ends when it does.
    }
  }

  private void submit(Submission submission, Path folder, Terminal terminal) {
    if (dryRun) {
      terminal.out().print(submission.script());
    } else {
      submission.submit(
          terminal.out(), terminal::notice, all -> Report.write(all, folder, terminal::notice));
    }
  }

  private static Path launcher() {
    String launcher = System.getProperty(LAUNCHER_PROPERTY);
    if (launcher == null) {
      throw new InputException(
          "--slurm needs the 'graphalign' script, which its jobs call. Start the command through it.");
    }
    return Path.of(launcher);
  }

  /** Returns the flags that Slurm's jobs inherit. */
  private List<String> shardFlags(Experiment experiment) {
    List<String> flags = new ArrayList<>(catalogueFlags.asArguments());
    flags.addAll(List.of("--threads", Integer.toString(threadsWith(experiment.slurm().cpus()))));
    if (jobs > 1) {
      flags.addAll(List.of("--jobs", Integer.toString(jobs)));
    }
    memoryFlag.given().ifPresent(size -> flags.addAll(List.of("--memory", size)));
    pluginOptions
        .folders()
        .forEach(folder -> flags.addAll(List.of("--plugins", folder.toString())));
    if (retryFailed) {
      flags.add("--retry-failed");
    }
    return flags;
  }
}
