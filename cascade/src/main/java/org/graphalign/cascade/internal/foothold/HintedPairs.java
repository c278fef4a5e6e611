package org.graphalign.cascade.internal.foothold;

import java.util.Optional;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Accident;
import org.graphalign.cascade.internal.model.Model;
import org.graphalign.cascade.internal.solve.Anchors;
import org.graphalign.cascade.internal.solve.Job;

/** The pairs that the hints single out, if the edges among them bear them out. */
final class HintedPairs implements Foothold {
  private static final float TRUST = 0.8f;

  @Override
  public Optional<Anchors> find(Job job) {
    Instance instance = job.instance();
    Matching hinted = mutuallyBest(job.model());
    return Anchors.areEnough(hinted)
            && !new Accident(instance, hinted, job.fit(hinted)).couldBeGuessed()
        ? Optional.of(Anchors.of(hinted, node -> instance.isKnown(node) ? 1 : TRUST, true))
        : Optional.empty();
  }

  /** Adds to the known pairs those whose nodes like each other better than any other. */
  private static Matching mutuallyBest(Model model) {
    Instance instance = model.instance();
    Matching pairs = instance.knownPairs();
    if (!model.hasHints()) {
      return pairs;
    }
    Shortlists rows = new Shortlists(instance.source.size, 2);
    Shortlists columns = new Shortlists(instance.target.size, 2);
    for (int node = 0; node < instance.source.size; node++) {
      for (int other : model.offers(node)) {
        float nats = (float) model.of(node, other);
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
}
