package org.graphalign.cascade.internal.confidence;

import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Job;

/**
 * The exact probability of each pair, where the graphs are so small that all matchings can be
 * listed.
 */
final class Enumeration {
  private static final int MOST_NODES = 8;

  private final Job job;
  private final Instance instance;
  private final Matching matching;
  private final double[][] weights;
  private final double highest;
  private double total;

  private Enumeration(Job job, Matching best) {
    this.job = job;
    instance = job.instance();
    matching = instance.knownPairs();
    weights = new double[instance.source.size][instance.target.size];
    highest = job.edgeValue() * job.fit(best).worth() + job.model().pairsOf(best);
  }

  static boolean appliesTo(Instance instance) {
    return Math.max(instance.source.size, instance.target.size) <= MOST_NODES;
  }

  /** Takes a good matching, against which the others are weighed so that no weight overflows. */
  static Shortlists marginals(Job job, Matching best) {
    Enumeration all = new Enumeration(job, best);
    all.extend(0, 0);
    Shortlists marginals = new Shortlists(all.weights.length, MOST_NODES + 1);
    for (int node = 0; node < all.weights.length; node++) {
      for (int other = 0; other < all.weights[node].length; other++) {
        if (all.weights[node][other] > 0) {
          marginals.offer(node, other, (float) (all.weights[node][other] / all.total));
        }
      }
    }
    return marginals;
  }

  /**
   * Goes through the partners of this node and the later ones, given the nats of the earlier ones.
   */
  private void extend(int node, double nats) {
    if (node == weights.length) {
      double weight = Math.exp(nats - highest);
      total += weight;
      for (int each = 0; each < node; each++) {
        if (matching.isMatched(each)) {
          weights[each][matching.partners[each]] += weight;
        }
      }
    } else if (instance.isKnown(node)) {
      extend(node + 1, nats + natsOf(node));
    } else {
      int free = 0;
      for (int other = 0; other < matching.owners.length; other++) {
        if (!matching.isTaken(other) && instance.allows(node, other)) {
          free++;
          matching.match(node, other);
          extend(node + 1, nats + natsOf(node));
          matching.release(node);
        }
      }
      if (laterOfItsType(node) >= free) {
        extend(node + 1, nats);
      }
    }
  }

  private int laterOfItsType(int node) {
    int count = 0;
    for (int later = node + 1; later < weights.length; later++) {
      count +=
          !instance.isKnown(later) && instance.sourceTypes[later] == instance.sourceTypes[node]
              ? 1
              : 0;
    }
    return count;
  }

  private double natsOf(int node) {
    double nats = job.model().of(node, matching.partners[node]);
    for (int earlier = 0; earlier < node; earlier++) {
      if (matching.isMatched(earlier)) {
        nats +=
            job.edgeValue()
                * job.model()
                    .joint(node, matching.partners[node], earlier, matching.partners[earlier]);
      }
    }
    return nats;
  }
}
