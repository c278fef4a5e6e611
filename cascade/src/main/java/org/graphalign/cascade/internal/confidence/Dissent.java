package org.graphalign.cascade.internal.confidence;

import java.util.List;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.moves.Difference;
import org.graphalign.cascade.internal.solve.moves.Trial;

/**
 * How far other trials back each pair of a matching. Swaps see only the doubt about single nodes; a
 * whole region that could lie elsewhere shows only when another trial puts it there.
 */
final class Dissent {
  private static final double NEGLIGIBLE = 0.03;

  /** A partner that the swaps visit this often is already counted in the marginals. */
  private static final float COUNTED = 0.02f;

  private final int[] agreeing;
  private final float[] dissenting;

  /** Hears the trials, and adds the partners that they prefer to the alternatives. */
  Dissent(
      Job job,
      Matching chosen,
      Shortlists marginals,
      List<Trial> trials,
      Rivalry rivalry,
      Shortlists alternatives) {

    agreeing = new int[chosen.partners.length];
    dissenting = new float[chosen.partners.length];
    for (Trial trial : trials) {
      Difference difference = new Difference(job, chosen, trial.matching());
      trial.wasFree().stream()
          .forEach(
              node -> {
                int other = trial.matching().partners[node];
                if (other == chosen.partners[node] || marginals.valueOf(node, other) > COUNTED) {
                  agreeing[node]++;
                  return;
                }
                // Trials tend to repeat each other, so a rival has one voice however many find it.
                if (rivalry.speaksFor(node, other)) {
                  return;
                }
                float weight = (float) Math.exp(Math.min(0, difference.logOdds(node)));
                if (weight > NEGLIGIBLE) {
                  dissenting[node] += weight;
                  if (other != Matching.NONE) {
                    alternatives.add(node, other, weight / (trials.size() + 1));
                  }
                }
              });
    }
  }

  int agreeing(int node) {
    return agreeing[node];
  }

  /** Returns the share of opinion for the node's pair, which has at least its own voice. */
  double backing(int node, int headStart) {
    double backers = Math.max(1, agreeing[node] + headStart);
    return backers / (backers + dissenting[node]);
  }
}
