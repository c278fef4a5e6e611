package org.graphalign.cascade.internal.model.node;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Pairs;
import org.graphalign.cascade.internal.graph.Side;
import org.graphalign.cascade.internal.model.NodeTerm;

/**
 * What degrees say, learnt from example pairs: which nodes tend to have a partner at all, and how
 * closely partners' degrees agree. The logarithms of the degrees are taken to be normal.
 */
public final class DegreeModel implements NodeTerm {
  private static final double LEAST_VARIANCE = 0.01;

  /** Even very unlike degrees cost no more nats than this. */
  private static final float WORST = -6;

  private final Margin source;
  private final Margin target;
  private final float constant;
  private final float squares;
  private final float product;

  /**
   * Learns from pairs.
   *
   * @param typical whether they are a fair sample of all true pairs, and not just the easiest
   */
  public DegreeModel(Instance instance, Pairs examples, boolean typical) {
    source = new Margin(instance.source, examples.sources(), typical);
    target = new Margin(instance.target, examples.targets(), typical);
    double correlation =
        !typical
            ? 0
            : IntStream.range(0, examples.count())
                    .mapToDouble(
                        k ->
                            source.scores[examples.sources()[k]]
                                * target.scores[examples.targets()[k]])
                    .sum()
                / (examples.count() + 2);
    double rest = 1 - correlation * correlation;
    constant = (float) (-Math.log(rest) / 2);
    squares = (float) (-correlation * correlation / (2 * rest));
    product = (float) (correlation / rest);
  }

  public float ofSource(int node) {
    return source.odds[node];
  }

  public float ofTarget(int other) {
    return target.odds[other];
  }

  @Override
  public double of(int node, int other) {
    float x = source.scores[node];
    float y = target.scores[other];
    float nats = constant + squares * (x * x + y * y) + product * x * y;
    return nats > WORST ? nats : WORST;
  }

  /** One graph's standardised degrees, and the log odds that each node is like the examples. */
  private static final class Margin {
    final float[] scores;
    final float[] odds;

    Margin(Side side, int[] examples, boolean typical) {
      double[] all =
          IntStream.range(0, side.size)
              .mapToDouble(node -> Math.log1p(side.degree(node)))
              .toArray();
      double[] some =
          typical ? Arrays.stream(examples).mapToDouble(node -> all[node]).toArray() : all;
      double allMean = Arrays.stream(all).average().orElse(0);
      double mean = Arrays.stream(some).average().orElse(0);
      double allSpread = spread(all, allMean);
      double spread = spread(some, mean);
      scores = new float[side.size];
      odds = new float[side.size];
      for (int node = 0; node < side.size; node++) {
        double score = (all[node] - mean) / spread;
        double amongAll = (all[node] - allMean) / allSpread;
        scores[node] = (float) score;
        odds[node] =
            (float) ((amongAll * amongAll - score * score) / 2 + Math.log(allSpread / spread));
      }
    }

    private static double spread(double[] values, double mean) {
      return Math.sqrt(
          LEAST_VARIANCE
              + Arrays.stream(values)
                  .map(value -> (value - mean) * (value - mean))
                  .average()
                  .orElse(0));
    }
  }
}
