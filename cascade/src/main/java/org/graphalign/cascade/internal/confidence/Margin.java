package org.graphalign.cascade.internal.confidence;

import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Model;
import org.graphalign.cascade.internal.solve.Job;

/**
 * How much better the best matching is than one that was found with its pairs forbidden. A search
 * tries so many matchings that it finds a good-looking one in unrelated graphs too, but then it
 * finds others just as good. That holds however the links depend on each other.
 *
 * @param lead by how many typical edges the best is ahead, hints included
 * @param shortfall by how many the other falls short of a perfect fit
 * @param edgeValue the nats of a typical edge
 * @param objection the nats by which the hints speak against the best matching, as they do between
 *     unrelated graphs whose edges happen to fit
 */
public record Margin(double lead, double shortfall, double edgeValue, double objection) {
  /** Stands for a margin that was not measured, since the fit leaves no room for doubt. */
  public static final Margin CLEAR = new Margin(Double.POSITIVE_INFINITY, 0, 1, 0);

  /**
   * The best matching had more of the search's time, which alone makes up for this share of a
   * shortfall.
   */
  private static final double HEAD_START = 0.1;

  /** Shortfalls vary as counts do, and a small one by as much as one of so many edges more. */
  private static final double LEAST_VARIANCE = 4;

  // From the lead in nats, over the shortfall's deviation, to log odds. Chosen on the battery.
  private static final double EVEN = 3.2;
  private static final double SLOPE = 0.6;

  public static Margin between(Job job, Matching best, Matching other) {
    Model model = job.model();
    double theirs = job.fit(other).worth();
    return new Margin(
        job.fit(best).worth()
            - theirs
            + (model.pairsOf(best) - model.pairsOf(other)) / job.edgeValue(),
        Math.max(0, model.highestWorth() - theirs),
        job.edgeValue(),
        Math.max(0, -model.pairsOf(best)));
  }

  /** Returns the share of the other's shortfall that the best makes up for. */
  public double share() {
    return lead / (shortfall + 1);
  }

  /** Returns the probability that the lead is no accident. */
  double probability() {
    double surprise =
        (edgeValue * (lead - HEAD_START * shortfall) - objection)
            / Math.sqrt(shortfall + LEAST_VARIANCE);
    return 1 / (1 + Math.exp(SLOPE * (EVEN - surprise)));
  }
}
