package org.graphalign.cascade.internal.model.link;

import java.util.Arrays;
import java.util.List;
import org.graphalign.cascade.internal.collect.FastLog;
import org.graphalign.cascade.internal.graph.Kinds;

/**
 * What direction, types and weights say about two links that a matching lays on each other, beyond
 * the fact that both are there. Each term is a ratio to chance, and they multiply.
 */
public final class LinkModel {
  /** Worths are multiples of one over this, so that their sums are exact as floats. */
  private static final int GRAIN = 256;

  private static final int DROPPED_BITS = 18;

  /** A node's links share their details more than the model knows, so these count for less. */
  private static final double TEMPER = 0.7;

  public final Survival sourceSurvival;
  public final Survival targetSurvival;

  /** By source kind and target kind, how much likelier than by chance they are to meet. */
  public final float[][] agreement;

  private final Kinds source;
  private final Kinds target;

  public LinkModel(Kinds source, Kinds target, Census census) {
    this.source = source;
    this.target = target;

    sourceSurvival = new Survival(source, census.sourceSeen, census.sourceKept);
    targetSurvival = new Survival(target, census.targetSeen, census.targetKept);
    double[] ours = sourceSurvival.shares(source);
    double[] theirs = targetSurvival.shares(target);
    TypeAgreement types = new TypeAgreement(source, target, ours, theirs, census);
    List<LinkTerm> terms =
        WeightAgreement.appliesTo(source, target)
            ? List.of(types, new WeightAgreement(source, target, ours, theirs, types, census))
            : List.of(types);
    agreement = new float[source.count()][];
    // Without weights each pattern is one kind, and thousands of types need no second table.
    boolean same = terms.size() == 1 && target.count() == target.channels.length;
    Arrays.setAll(
        agreement, kind -> same ? types.ofPattern(source.patterns[kind]) : row(kind, terms));
  }

  private float[] row(int kind, List<LinkTerm> terms) {
    float[] row = new float[target.count()];
    Arrays.fill(row, 1);
    terms.forEach(term -> term.weigh(kind, row));
    return row;
  }

  /** Returns the nats that the kinds add to a typical conserved link. */
  public double typicalGain() {
    double[] ours = sourceSurvival.shares(source);
    double[] theirs = targetSurvival.shares(target);
    double sum = 0;
    double total = 0;
    for (int kind = 0; kind < ours.length; kind++) {
      for (int other = 0; other < theirs.length; other++) {
        double share = ours[kind] * theirs[other] * agreement[kind][other];
        if (share > 1e-9) {
          total += share;
          sum += share * FastLog.of(ratio(kind, other));
        }
      }
    }
    return TEMPER * Math.max(0, sum / total);
  }

  /** Returns the nats by which the model explains other links better than if kinds said nothing. */
  public double foretells(Census other) {
    double nats =
        other.meetings.stream()
            .mapToDouble(
                meeting ->
                    meeting.count() * Math.log(agreement[meeting.source()][meeting.target()]))
            .sum();
    // Each link was counted from both of its ends.
    return (nats
            + sourceSurvival.foretells(other.sourceSeen, other.sourceKept)
            + targetSurvival.foretells(other.targetSeen, other.targetKept))
        / 2;
  }

  private float ratio(int kind, int other) {
    return agreement[kind][other]
        * sourceSurvival.oddsRatio(kind)
        * targetSurvival.oddsRatio(other);
  }

  /**
   * Returns what each source slot is worth with each target slot that points back along the link.
   * Two links may coincide by accident, so none is worth less than nothing.
   *
   * @param presence the nats for both links being there
   * @param unit the nats that count as 1
   */
  public float[][] worths(double presence, double unit) {
    float[][] worths = new float[source.count()][target.count()];
    // A ratio's leading bits are precise enough, and there may be millions of ratios.
    float[] byRatio = new float[1 << (Float.SIZE - 1 - DROPPED_BITS)];

    for (int kind = 0; kind < worths.length; kind++) {
      for (int other = 0; other < target.count(); other++) {
        // A link must be worth the same from both of its ends, and between the graphs from both
        // sides.
        if (worths[kind][target.reverse[other]] == 0) {
          int step = Float.floatToRawIntBits(ratio(kind, other)) >> DROPPED_BITS;
          if (byRatio[step] == 0) {
            double nats =
                Math.log1p(
                    Math.exp(presence)
                        * Math.pow(Float.intBitsToFloat(step << DROPPED_BITS), TEMPER));
            byRatio[step] = Math.max(1, Math.round(GRAIN * nats / unit)) / (float) GRAIN;
          }
          float worth = byRatio[step];
          worths[kind][target.reverse[other]] = worth;
          worths[source.reverse[kind]][other] = worth;
          if (source == target) {
            worths[other][source.reverse[kind]] = worth;
            worths[target.reverse[other]][kind] = worth;
          }
        }
      }
    }
    return worths;
  }
}
