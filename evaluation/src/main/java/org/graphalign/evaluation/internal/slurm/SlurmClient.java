package org.graphalign.evaluation.internal.slurm;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graphalign.api.InputException;

/** Calls Slurm's own programs, without a shell. */
final class SlurmClient {
  // A site's warnings may come before or after the id, which a federation follows with its cluster.
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;\\S+)?$");

  private static final Pattern ARRAY_SIZE = Pattern.compile("(?m)^MaxArraySize\\s*=\\s*(\\d{1,9})");
  private static final Pattern ARRAY_TASKS = Pattern.compile("(?i)\\bmax_array_tasks=(\\d{1,9})");
  // The variables with which a shell or a site would overrule a line of the script.
  private static final Map<String, String> OVERRULING =
      Map.of(
          "SBATCH_OUTPUT",
          "--output=",
          "SBATCH_JOB_NAME",
          "--job-name=",
          "SBATCH_PARTITION",
          "--partition=",
          "SBATCH_TIMELIMIT",
          "--time=",
          "SBATCH_ACCOUNT",
          "--account=",
          "SBATCH_QOS",
          "--qos=",
          "SBATCH_MEM_PER_NODE",
          "--mem(-per-cpu)?=",
          "SBATCH_MEM_PER_CPU",
          "--mem(-per-cpu)?=");

  private SlurmClient() {}

  private record Answer(int status, String text) {}

  /** Returns the highest index and the most jobs that the cluster allows in an array. */
  static ArrayLimits arrayLimits() {
    String config =
        call(new ProcessBuilder("scontrol", "show", "config")).map(Answer::text).orElse("");
    return new ArrayLimits(limit(ARRAY_SIZE, config) - 1, limit(ARRAY_TASKS, config));
  }

  private static int limit(Pattern setting, String config) {
    Matcher found = setting.matcher(config);
    return found.find() ? Integer.parseInt(found.group(1)) : Integer.MAX_VALUE;
  }

  /** Submits a script with this text, to run in its own folder, and returns the job's id. */
  static String submit(Path script, String text, List<String> options) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    command.addAll(options);
    command.add(script.toString());
    ProcessBuilder sbatch =
        new ProcessBuilder(command).directory(Objects.requireNonNull(script.getParent()).toFile());
    sbatch.environment().keySet().removeIf(variable -> misleads(variable, text));
    Answer answer = require(sbatch);
    Matcher id = JOB_ID.matcher(answer.text());
    if (answer.status() != 0 || !id.find()) {
      throw new InputException(
          "Slurm refused "
              + script
              + ": "
              + answer.text().strip().replace('\n', ' ')
              + ". Check the config's 'slurm' section.");
    }
    return id.group(1);
  }

  /** A job inherits our variables, and so the memory of any job in which we run. */
  private static boolean misleads(String variable, String script) {
    String line = OVERRULING.get(variable);
    return variable.startsWith("SLURM_MEM_PER_")
        || variable.equals("SBATCH_ARRAY_INX")
        || (line != null && Pattern.compile("(?m)^#SBATCH " + line).matcher(script).find());
  }

  /** Tells whether a job that was submitted from this folder is waiting or running. */
  static boolean isQueued(String id, Path folder) {
    // Slurm refuses an id that it has forgotten, and may have given it to another job since.
    Answer answer =
        require(new ProcessBuilder("squeue", "--noheader", "--format=%Z", "--jobs=" + id));
    return answer.status() == 0 && answer.text().lines().anyMatch(folder.toString()::equals);
  }

  private static Answer require(ProcessBuilder program) {
    return call(program)
        .orElseThrow(
            () ->
                new InputException(
                    "cannot run '"
                        + program.command().get(0)
                        + "'. Give --slurm on a cluster's login node, or add --dry-run to see the script."));
  }

  private static Optional<Answer> call(ProcessBuilder program) {
    try {
      Process process = program.redirectErrorStream(true).start();
      process.getOutputStream().close();
      String text = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      return Optional.of(new Answer(process.onExit().join().exitValue(), text));
    } catch (IOException missing) {
      return Optional.empty();
    }
  }
}
