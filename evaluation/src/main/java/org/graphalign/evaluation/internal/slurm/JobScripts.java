package org.graphalign.evaluation.internal.slurm;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.graphalign.api.InputException;
import org.graphalign.evaluation.internal.config.Experiment;
import org.graphalign.evaluation.internal.config.SlurmSettings;
import org.graphalign.evaluation.internal.memory.ByteSize;

/** Writes the two batch scripts of an experiment. */
final class JobScripts {
  private static final Pattern PLAIN = Pattern.compile("[\\w./:=,@%+-]+");
  private static final Pattern OPTION = Pattern.compile("(--?[\\w-]+)\\s*[=\\s]\\s*(.*)");

  private final String name;
  private final String logs;
  private final SlurmSettings settings;

  JobScripts(Experiment experiment, Path folder) {
    if (folder
        .toString()
        .chars()
        .anyMatch(letter -> letter == '\\' || Character.isISOControl(letter))) {
      throw new InputException(
          folder
              + ": Slurm cannot write its logs to a path with a backslash or a line break. Choose another folder with --out.");
    }
    // Slurm reads a per cent sign anywhere in a log's path as a pattern.
    logs = folder.toString().replace("%", "%%");
    name = experiment.fileName();
    settings = experiment.slurm();
  }

  /** Returns the array's script, which adds {@code --shard} to a command. */
  String shards(SortedShards shards, List<String> command) {
    List<String> own =
        List.of(
            "--job-name=" + name,
            "--array="
                + shards.ranges()
                + (settings.maxRunning() > 0 ? "%" + settings.maxRunning() : ""),
            "--cpus-per-task=" + settings.cpus(),
            "--output=" + logs + "/shard-%A-%a.log");
    return script(
        own, words(command) + " --shard \"$SLURM_ARRAY_TASK_ID/" + settings.shards() + "\"");
  }

  String report(List<String> command) {
    return script(
        List.of(
            "--job-name=" + name + "-report",
            "--cpus-per-task=1",
            "--output=" + logs + "/report-%j.log"),
        words(command));
  }

  private String script(List<String> own, String command) {
    List<String> options = new ArrayList<>(own);
    options.addAll(List.of("--nodes=1", "--ntasks=1"));
    if (settings.partition() != null) {
      options.add("--partition=" + settings.partition());
    }
    if (settings.time() != null) {
      options.add("--time=" + clock(settings.time()));
    }
    if (settings.memoryBytes() != null
        && settings.options().stream().noneMatch(option -> option.matches("--mem[=\\s].*"))) {
      options.add("--mem=" + ByteSize.flag(settings.memoryBytes()).toUpperCase(Locale.ROOT));
    }
    options.addAll(settings.options());
    return options.stream()
        .map(option -> "#SBATCH " + directive(option) + "\n")
        .collect(Collectors.joining("", "#!/bin/sh\n", "exec " + command + "\n"));
  }

  private static String clock(Duration time) {
    Duration whole = Duration.ofSeconds(time.isZero() ? 0 : Math.max(1, time.toSeconds()));
    String day = whole.toDays() > 0 ? whole.toDays() + "-" : "";
    return day
        + String.format(
            Locale.ROOT,
            "%02d:%02d:%02d",
            whole.toHoursPart(),
            whole.toMinutesPart(),
            whole.toSecondsPart());
  }

  /** Quotes an option's value by the rules of sbatch, which are not the shell's. */
  private static String directive(String option) {
    Matcher parts = OPTION.matcher(option);
    if (!parts.matches()) {
      return option;
    }
    String value = parts.group(2).replaceFirst("^([\"'])(.*)\\1$", "$2");
    String quoted =
        PLAIN.matcher(value).matches()
            ? value
            : '"' + value.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
    return parts.group(1) + (parts.group(1).startsWith("--") ? "=" : " ") + quoted;
  }

  private static String words(List<String> command) {
    return command.stream()
        .map(word -> PLAIN.matcher(word).matches() ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }
}
