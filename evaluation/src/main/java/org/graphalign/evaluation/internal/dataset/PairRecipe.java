package org.graphalign.evaluation.internal.dataset;

import org.graphalign.api.internal.Seeds;
import org.graphalign.evaluation.internal.config.Choice;
import org.graphalign.evaluation.internal.config.Dataset;
import org.graphalign.store.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * All that decides one pair. Its seeds follow from the config's seed, the dataset's name, the level
 * and the trial alone, so nothing else in a config can change the pair. A larger share of known
 * pairs holds the smaller ones.
 *
 * @param noise absent for a real pair
 * @param practice absent for a pair that is reported
 */
public record PairRecipe(
    long configSeed,
    Dataset dataset,
    @Nullable Choice noise,
    double level,
    int trial,
    @Nullable Practice practice) {
  /** How a pair for tuning is kept apart from the truth that is reported on. */
  public enum Practice {
    /** It is a noisy copy with seeds of its own; for a real pair, a copy of its source. */
    OWN_COPY,
    /**
     * It is the trial's own pair, on which some known pairs are held back and stand for the truth.
     */
    HELD_BACK
  }

  /** Returns the seed of one step, which tells nothing of the others'. */
  public long seed(String step) {
    return Seeds.derive(
        configSeed,
        dataset.name(),
        Numbers.plain(level),
        Integer.toString(trial),
        practice == Practice.OWN_COPY ? "practice " + step : step);
  }

  public PairRecipe withDataset(Dataset other) {
    return new PairRecipe(configSeed, other, noise, level, trial, practice);
  }
}
