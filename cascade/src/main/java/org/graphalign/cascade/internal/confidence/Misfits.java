package org.graphalign.cascade.internal.confidence;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Layer;
import org.graphalign.cascade.internal.model.Model;

/**
 * Finds the pairs that lose their links at another rate than true pairs do. A node without a
 * partner still takes the best that is free, and no swap shows that. Each pair's links to sure
 * pairs are conserved, or lost from one graph or the other; a mixture of true pairs, which have
 * about the usual shares, and of misfits, which have any, is fitted to those counts.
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
  private static final int FATES = 3;

  /** By fate and source node, the number of links. */
  private final int[][] counts;

  private final float[] truths;

  Misfits(Model model, Matching chosen, Matching sure) {
    int nodes = chosen.partners.length;
    counts = new int[FATES][nodes];
    chosen.nodes().forEach(node -> count(model, sure, node, chosen.partners[node]));
    truths = new float[nodes];
    Arrays.fill(truths, 1);
    int[] judged = sure.nodes().toArray();
    double share = FIRST_SHARE;
    for (int round = 0; round < ROUNDS; round++) {
      weigh(usualShares(judged), share);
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
        counts[layer.worth(slot, image, partner) > 0 ? KEPT : ONLY_IN_SOURCE][node]++;
      }
    }
    for (int slot = layer.far.offsets[partner]; slot < layer.far.offsets[partner + 1]; slot++) {
      counts[ONLY_IN_TARGET][node] += sure.isTaken(layer.far.neighbors[slot]) ? 1 : 0;
    }
    counts[ONLY_IN_TARGET][node] -= counts[KEPT][node];
  }

  private double[] usualShares(int[] judged) {
    double[] sums = new double[FATES];
    Arrays.fill(sums, 1);
    for (int node : judged) {
      for (int fate = 0; fate < FATES; fate++) {
        sums[fate] += truths[node] * counts[fate][node];
      }
    }
    double total = Arrays.stream(sums).sum();
    return Arrays.stream(sums).map(sum -> sum / total).toArray();
  }

  /** Both kinds of pair are Dirichlet-multinomial. */
  private void weigh(double[] usual, double share) {
    int most = IntStream.range(0, truths.length).map(this::links).max().orElse(0);
    double[][] gains =
        Arrays.stream(usual)
            .mapToObj(own -> logRatios(FIRMNESS * own, 1, most))
            .toArray(double[][]::new);
    double[] totals = logRatios(FIRMNESS, FATES, most);
    for (int node = 0; node < truths.length; node++) {
      double nats = -totals[links(node)];
      for (int fate = 0; fate < FATES; fate++) {
        nats += gains[fate][counts[fate][node]];
      }
      truths[node] = (float) (1 / (1 + share / (1 - share) * Math.exp(-nats)));
    }
  }

  private int links(int node) {
    return counts[KEPT][node] + counts[ONLY_IN_SOURCE][node] + counts[ONLY_IN_TARGET][node];
  }

  /** Returns, for each length, the log of one number's rising factorial over another's. */
  private static double[] logRatios(double above, double below, int longest) {
    double[] sums = new double[longest + 1];
    for (int length = 0; length < longest; length++) {
      sums[length + 1] = sums[length] + Math.log((above + length) / (below + length));
    }
    return sums;
  }

  /** Returns the probability that the node's pair is no misfit. */
  double truth(int node) {
    return truths[node];
  }
}
