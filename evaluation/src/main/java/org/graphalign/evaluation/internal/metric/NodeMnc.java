package org.graphalign.evaluation.internal.metric;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.Outcome;

/** Each source node's matched neighbourhood consistency, and its distribution. */
public final class NodeMnc {
  private NodeMnc() {}

  /**
   * Returns the Jaccard similarity between the image of each node's neighbours and its partner's
   * neighbours. An unmatched node scores 0, and two empty sets 1.
   */
  static double[] of(Outcome outcome) {
    Graph source = outcome.problem().source();
    Graph target = outcome.problem().target();
    Mapping mapping = outcome.alignment().mapping();
    double[] scores = new double[source.nodeCount()];
    int[] seenFrom = new int[target.nodeCount()];
    Arrays.fill(seenFrom, -1);
    for (int node = 0; node < scores.length; node++) {
      int partner = mapping.partner(node);
      if (partner == Mapping.NONE) {
        continue;
      }
      int images = 0;
      int common = 0;
      for (int k = 0; k < source.degree(node); k++) {
        int image = mapping.partner(source.neighbor(node, k));
        if (image != Mapping.NONE && seenFrom[image] != node) {
          seenFrom[image] = node;
          images++;
          common += target.hasEdge(partner, image) ? 1 : 0;
        }
      }
      int union = images + target.degree(partner) - common;
      scores[node] = union == 0 ? 1 : (double) common / union;
    }
    return scores;
  }

  /**
   * Counts the nodes that accuracy judges by their MNC: for each group of degrees, a row of those
   * that are rightly aligned and a row of the others. Without the truth there is no row.
   */
  public static int[][] histogram(Outcome outcome, int degreeGroups, int bins) {
    if (outcome.truth().isEmpty()) {
      return new int[0][];
    }
    Mapping truth = outcome.truth().get();
    Graph source = outcome.problem().source();
    double[] scores = of(outcome);
    long largest =
        Math.max(1, IntStream.range(0, scores.length).map(source::degree).max().orElse(0));
    int[][] counts = new int[2 * degreeGroups][bins];
    for (int node = 0; node < scores.length; node++) {
      if (TruePairs.isJudged(outcome, truth, node)) {
        int group =
            (int) Math.min(degreeGroups - 1, (long) source.degree(node) * degreeGroups / largest);
        int wrong = outcome.alignment().partner(node) == truth.partner(node) ? 0 : 1;
        counts[2 * group + wrong][Math.min(bins - 1, (int) (scores[node] * bins))]++;
      }
    }
    return counts;
  }
}
