package org.graphalign.cascade.internal.belief;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.confidence.Estimate;
import org.graphalign.cascade.internal.evidence.Accident;
import org.graphalign.cascade.internal.evidence.Evidence;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.search.Job;

/**
 * The pairs from which beliefs spread.
 *
 * @param trust how far each source node's pair is believed at first
 * @param hinted whether the hints alone chose the pairs
 */
@SuppressWarnings("ArrayRecordComponent")
public record Anchors(Matching pairs, float[] trust, boolean hinted) {
  /** Fewer pairs teach too little, and beliefs would not spread from them. */
  private static final int FEWEST = 20;

  private static final float HINTED_TRUST = 0.8f;

  /** Returns the known pairs if they are enough, or else those that the hints single out. */
  public static Optional<Anchors> given(Job job) {
    Instance instance = job.instance();
    if (areEnough(instance.knownPairs())) {
      return Optional.of(of(instance.knownPairs(), node -> 1, false));
    }
    Matching hinted = mutuallyBest(job.evidence());
    return areEnough(hinted) && !new Accident(instance, hinted, job.fit(hinted)).couldBeGuessed()
        ? Optional.of(of(hinted, node -> instance.isKnown(node) ? 1 : HINTED_TRUST, true))
        : Optional.empty();
  }

  /** Returns the pairs of which a search is sure, if they are enough. */
  public static Optional<Anchors> surePairs(Estimate found) {
    Matching sure = found.matching().only(node -> found.score(node) >= Estimate.SURE);
    return areEnough(sure) ? Optional.of(of(sure, found::score, false)) : Optional.empty();
  }

  static boolean areEnough(Matching pairs) {
    return pairs.nodes().count() >= FEWEST;
  }

  private static Anchors of(Matching pairs, IntToDoubleFunction belief, boolean hinted) {
    float[] trust = new float[pairs.partners.length];
    pairs.nodes().forEach(node -> trust[node] = (float) belief.applyAsDouble(node));
    return new Anchors(pairs, trust, hinted);
  }

  /** Adds to the known pairs those whose nodes like each other better than any other. */
  private static Matching mutuallyBest(Evidence evidence) {
    Instance instance = evidence.instance();
    Matching pairs = instance.knownPairs();
    if (evidence.hints().isEmpty()) {
      return pairs;
    }
    Shortlists rows = new Shortlists(instance.source.size, 2);
    Shortlists columns = new Shortlists(instance.target.size, 2);
    for (int node = 0; node < instance.source.size; node++) {
      for (int other : evidence.hints().offers(node)) {
        float nats = (float) evidence.of(node, other);
        rows.offer(node, other, nats);
        columns.offer(other, node, nats);
      }
    }
    for (int node = 0; node < instance.source.size; node++) {
      int other = clearlyBest(rows, node);
      if (other != Matching.NONE && clearlyBest(columns, other) == node) {
        pairs.matchIfFree(node, other);
      }
    }
    return pairs;
  }

  private static int clearlyBest(Shortlists lists, int row) {
    return lists.best(row) > Math.max(0, lists.threshold(row))
        ? lists.targets[lists.start(row)]
        : Matching.NONE;
  }

  Anchors turned() {
    return of(pairs.turned(), other -> trust[pairs.owners[other]], hinted);
  }
}
