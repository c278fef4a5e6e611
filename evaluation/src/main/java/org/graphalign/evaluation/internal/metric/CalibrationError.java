package org.graphalign.evaluation.internal.metric;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import org.graphalign.api.Alignment;
import org.graphalign.api.Mapping;
import org.graphalign.api.Outcome;

/**
 * The expected calibration error (Naeini et al., 2015): in ten equal bins of the score, the gap
 * between the mean score and the share of right pairs, weighted by the bins' sizes.
 */
public final class CalibrationError extends BuiltInMetric implements OnProbabilities {
  private static final int BINS = 10;

  public CalibrationError() {
    super(
        "calibration-error",
        "How far the probabilities are from the share of pairs that are right; lower is better.");
  }

  @Override
  public boolean higherIsBetter() {
    return false;
  }

  @Override
  public OptionalDouble measure(Outcome outcome) {
    Alignment alignment = outcome.alignment();
    if (outcome.truth().isEmpty() || !alignment.scoresAreProbabilities()) {
      return OptionalDouble.empty();
    }
    Mapping truth = outcome.truth().get();
    boolean complete = coversTheTarget(outcome);
    double[] excess = new double[BINS];
    int pairs = 0;
    for (int source = 0; source < truth.sourceCount(); source++) {
      if (alignment.partner(source) != Mapping.NONE
          && outcome.problem().knownPairs().partner(source) == Mapping.NONE
          && (complete || truth.partner(source) != Mapping.NONE)) {
        double score = alignment.score(source);
        excess[Math.min(BINS - 1, (int) (score * BINS))] +=
            score - (alignment.partner(source) == truth.partner(source) ? 1 : 0);
        pairs++;
      }
    }
    return share(Arrays.stream(excess).map(Math::abs).sum(), pairs);
  }

  /** Only then is it certain that a source node which the truth leaves out has no partner. */
  private static boolean coversTheTarget(Outcome outcome) {
    BitSet covered = new BitSet();
    for (int source = 0; source < outcome.problem().source().nodeCount(); source++) {
      Arrays.stream(outcome.truePartners(source)).forEach(covered::set);
      int known = outcome.problem().knownPairs().partner(source);
      if (known != Mapping.NONE) {
        covered.set(known);
      }
    }
    return covered.cardinality() == outcome.problem().target().nodeCount();
  }
}
