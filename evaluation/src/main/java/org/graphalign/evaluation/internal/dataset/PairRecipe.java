package org.graphalign.evaluation.internal.dataset;

import org.graphalign.api.internal.Seeds;
import org.graphalign.evaluation.internal.config.Choice;
import org.graphalign.evaluation.internal.config.Dataset;
import org.graphalign.store.internal.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * All that decides one pair. Its seeds follow from the config's seed, the dataset's name, the level
 * and the trial alone, so nothing else in a config can change the pair.
 *
 * @param noise absent for a real pair
 */
public record PairRecipe(
    long configSeed, Dataset dataset, @Nullable Choice noise, double level, int trial) {
  /** Returns the seed of one step, which tells nothing of the others'. */
  public long seed(String step) {
    return Seeds.derive(
        configSeed, dataset.name(), Numbers.plain(level), Integer.toString(trial), step);
  }
}
