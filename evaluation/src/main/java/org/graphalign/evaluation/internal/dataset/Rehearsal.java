package org.graphalign.evaluation.internal.dataset;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graphalign.evaluation.internal.config.Choice;
import org.graphalign.evaluation.internal.config.Keys;
import org.graphalign.evaluation.internal.dataset.PairRecipe.Practice;

/**
 * The pairs on which a grid is tuned for one reported pair.
 *
 * @param description what they are, for the report
 */
public record Rehearsal(String description, List<PairRecipe> pairs) {
  static final int HELD_BACK_PERCENT = 30;

  // Some methods lose a pair outright now and then, so one copy would be a poor guide.
  private static final int COPIES = 2;
  private static final int REMOVED_PERCENT = 10;

  /**
   * One trial's known pairs are judged in the others, so each trial that holds some back is tuned
   * by itself.
   */
  public static Rehearsal before(PairRecipe reported, boolean hasKnownPairs) {
    if (reported.noise() != null) {
      return copies(COPIES + " other noisy copies", reported, reported.noise(), reported.level());
    } else if (hasKnownPairs) {
      return new Rehearsal(
          HELD_BACK_PERCENT + "% of the known pairs, held back",
          List.of(
              new PairRecipe(
                  reported.configSeed(),
                  reported.dataset(),
                  null,
                  0,
                  reported.trial(),
                  Practice.HELD_BACK)));
    }
    return copies(
        COPIES
            + " copies of the source, less "
            + REMOVED_PERCENT
            + "% of its edges and without weights",
        reported,
        new Choice(Keys.DEFAULT_MODEL, Map.of()),
        REMOVED_PERCENT / 100.0);
  }

  private static Rehearsal copies(
      String description, PairRecipe reported, Choice noise, double level) {
    return new Rehearsal(
        description,
        IntStream.rangeClosed(1, COPIES)
            .mapToObj(
                copy ->
                    new PairRecipe(
                        reported.configSeed(),
                        reported.dataset(),
                        noise,
                        level,
                        copy,
                        Practice.OWN_COPY))
            .toList());
  }
}
