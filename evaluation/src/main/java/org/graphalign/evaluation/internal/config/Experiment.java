package org.graphalign.evaluation.internal.config;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.graphalign.store.internal.Expectation;
import org.graphalign.store.internal.RunResult;
import org.graphalign.store.internal.Status;

/**
 * A checked config, with its grids and defaults spelled out.
 *
 * @param file the config's absolute path, whose folder relative paths start from
 * @param text the config as it was written
 * @param ownTrials what takes the place of {@code trials} on some datasets, by their names
 * @param datasets one for each share of known pairs
 * @param metrics by the names of their columns
 * @param skipsTooLarge whether a run that would not fit in memory is no failure
 * @param skipsTooSlow whether a run that overruns is none, and ends its trials
 */
public record Experiment(
    Path file,
    String text,
    String name,
    long seed,
    int trials,
    Map<String, Integer> ownTrials,
    List<Dataset> datasets,
    List<Noise> noise,
    List<Contender> contenders,
    Map<String, Choice> metrics,
    Duration timeout,
    boolean skipsTooLarge,
    boolean skipsTooSlow,
    List<Expectation> expectations,
    SlurmSettings slurm) {

  /** Returns the name in a form that any file system and Slurm take. */
  public String fileName() {
    String plain =
        name.replaceAll("[^\\p{L}\\p{N}._-]+", "-").replaceAll("^[.-]+|(?s)(?<=^.{60}).+", "");
    return plain.isEmpty() ? "experiment" : plain;
  }

  public int trials(Dataset dataset) {
    return ownTrials.getOrDefault(dataset.name(), trials);
  }

  /** Tells whether a result makes the sweep fail. */
  public boolean failsBy(RunResult result) {
    return result.status().isFailure() && !(skipsTooSlow && result.status() == Status.TIMEOUT);
  }

  public Path directory() {
    return Objects.requireNonNull(file.getParent());
  }
}
