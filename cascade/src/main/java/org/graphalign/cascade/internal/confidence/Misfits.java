package org.graphalign.cascade.internal.confidence;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Layer;
import org.graphalign.cascade.internal.model.Model;

/**
 * Finds the pairs that lose their links at another rate than true pairs do. A node without a
 * partner still takes the best that is free, and no swap shows that. Each pair's links to sure
 * pairs are conserved, with like or unlike details, or lost from one graph or the other; a mixture
 * of true pairs, which have about the usual shares, and of misfits, which have any, is fitted to
 * those counts.
 */
final class Misfits {
  private static final int ROUNDS = 8;

  /** True pairs keep to the usual shares as firmly as if so many links had shown them. */
  private static final double FIRMNESS = 10;

  private static final double FIRST_SHARE = 0.05;

  // What can become of a link.
  private static final int KEPT = 0;
  private static final int ONLY_IN_SOURCE = 1;
  private static final int ONLY_IN_TARGET = 2;
  private static final int KEPT_BUT_UNLIKE = 3;

  private final int fates;

  /** By fate and source node, the number of links. */
  private final int[][] counts;

  private final float[] truths;
  private double[] usual = {};

  Misfits(Model model, Matching chosen, Matching sure) {
    int nodes = chosen.partners.length;
    fates = model.usesDetails() ? KEPT_BUT_UNLIKE + 1 : KEPT_BUT_UNLIKE;
    counts = new int[fates][nodes];
    chosen.nodes().forEach(node -> count(model, sure, node, chosen.partners[node]));
    truths = new float[nodes];
    Arrays.fill(truths, 1);
    int[] judged = chosen.nodes().filter(sure::isMatched).toArray();
    double share = FIRST_SHARE;
    for (int round = 0; round < ROUNDS; round++) {
      usual = usualShares(judged);
      weigh(share);
      share =
          (Arrays.stream(judged).mapToDouble(node -> 1 - truths[node]).sum() + FIRST_SHARE)
              / (judged.length + 1);
    }
  }

  private void count(Model model, Matching sure, int node, int partner) {
    Layer layer = model.within();
    for (int slot = layer.start(node); slot < layer.end(node); slot++) {
      int image = layer.image(sure, node, slot);
      if (image != Matching.NONE) {
        float worth = layer.worth(slot, image, partner);
        counts[worth == 0 ? ONLY_IN_SOURCE : model.disagree(worth) ? KEPT_BUT_UNLIKE : KEPT][
            node]++;
        counts[ONLY_IN_TARGET][node] -= worth > 0 ? 1 : 0;
      }
    }
    for (int slot = layer.far.offsets[partner]; slot < layer.far.offsets[partner + 1]; slot++) {
      counts[ONLY_IN_TARGET][node] += sure.isTaken(layer.far.neighbors[slot]) ? 1 : 0;
    }
  }

  private double[] usualShares(int[] judged) {
    double[] sums = new double[fates];
    Arrays.fill(sums, 1);
    for (int node : judged) {
      for (int fate = 0; fate < fates; fate++) {
        sums[fate] += truths[node] * counts[fate][node];
      }
    }
    double total = Arrays.stream(sums).sum();
    return Arrays.stream(sums).map(sum -> sum / total).toArray();
  }

  /** Both kinds of pair are Dirichlet-multinomial. */
  private void weigh(double share) {
    int most = IntStream.range(0, truths.length).map(this::links).max().orElse(0);
    double[][] gains =
        Arrays.stream(usual)
            .mapToObj(own -> logRatios(FIRMNESS * own, 1, most))
            .toArray(double[][]::new);
    double[] totals = logRatios(FIRMNESS, fates, most);
    for (int node = 0; node < truths.length; node++) {
      double nats = -totals[links(node)];
      for (int fate = 0; fate < fates; fate++) {
        nats += gains[fate][counts[fate][node]];
      }
      truths[node] = (float) (1 / (1 + share / (1 - share) * Math.exp(-nats)));
    }
  }

  private int links(int node) {
    int sum = 0;
    for (int[] byNode : counts) {
      sum += byNode[node];
    }
    return sum;
  }

  /** Returns, for each length, the log of one number's rising factorial over another's. */
  private static double[] logRatios(double above, double below, int longest) {
    double[] sums = new double[longest + 1];
    for (int length = 0; length < longest; length++) {
      sums[length + 1] = sums[length] + Math.log((above + length) / (below + length));
    }
    return sums;
  }

  /**
   * Tells whether the node's pair is likely a misfit, and keeps less than half the usual share of
   * its links.
   */
  boolean isPoorFit(int node) {
    return truths[node] < 0.5 && 2 * counts[KEPT][node] < usual[KEPT] * links(node);
  }

  /** Returns the probability that the node's pair is no misfit. */
  double truth(int node) {
    return truths[node];
  }
}
