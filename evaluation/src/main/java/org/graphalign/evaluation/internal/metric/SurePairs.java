package org.graphalign.evaluation.internal.metric;

import java.util.OptionalDouble;
import org.graphalign.api.Alignment;
import org.graphalign.api.Mapping;
import org.graphalign.api.Outcome;

/**
 * How well an aligner knows when it is right, judged on the pairs that it gives a probability of
 * 0.9 or more.
 */
public abstract class SurePairs extends BuiltInMetric implements OnProbabilities {
  private static final double SURE = 0.9;

  SurePairs(String id, String description) {
    super(id, description);
  }

  /** Tells whether a pair is among those that the pairs both sure and right are a share of. */
  abstract boolean counts(boolean sure, boolean right);

  @Override
  public final OptionalDouble measure(Outcome outcome) {
    Alignment alignment = outcome.alignment();
    if (outcome.truth().isEmpty() || !alignment.scoresAreProbabilities()) {
      return OptionalDouble.empty();
    }
    Mapping truth = outcome.truth().get();
    int both = 0;
    int whole = 0;
    for (int source = 0; source < truth.sourceCount(); source++) {
      if (outcome.problem().knownPairs().partner(source) == Mapping.NONE) {
        boolean sure = alignment.score(source) >= SURE;
        boolean right =
            truth.partner(source) != Mapping.NONE
                && alignment.partner(source) == truth.partner(source);
        both += sure && right ? 1 : 0;
        whole += counts(sure, right) ? 1 : 0;
      }
    }
    return share(both, whole);
  }

  /** A sure pair whose source node has no true partner is wrong. */
  public static final class Precision extends SurePairs {
    public Precision() {
      super(
          "sure-precision",
          "The share of the pairs with a probability of 0.9 or more that are right.");
    }

    @Override
    boolean counts(boolean sure, boolean right) {
      return sure;
    }
  }

  /** The other side of precision, without which an aligner could be sure of one pair alone. */
  public static final class Recall extends SurePairs {
    public Recall() {
      super("sure-recall", "The share of the right pairs that have a probability of 0.9 or more.");
    }

    @Override
    boolean counts(boolean sure, boolean right) {
      return right;
    }
  }
}
