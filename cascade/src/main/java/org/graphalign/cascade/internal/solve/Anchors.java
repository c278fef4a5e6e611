package org.graphalign.cascade.internal.solve;

import java.util.function.IntToDoubleFunction;
import org.graphalign.cascade.internal.graph.Matching;

/**
 * Pairs from which a solver starts. They include the known pairs.
 *
 * @param trust how far each source node's pair is believed at first
 * @param hinted whether the hints alone chose the pairs
 */
@SuppressWarnings("ArrayRecordComponent")
public record Anchors(Matching pairs, float[] trust, boolean hinted) {
  /** Fewer pairs teach too little, and beliefs would not spread from them. */
  private static final int FEWEST = 20;

  public static Anchors of(Matching pairs) {
    return of(pairs, node -> 1, false);
  }

  public static Anchors of(Matching pairs, IntToDoubleFunction belief, boolean hinted) {
    float[] trust = new float[pairs.partners.length];
    pairs.nodes().forEach(node -> trust[node] = (float) belief.applyAsDouble(node));
    return new Anchors(pairs, trust, hinted);
  }

  public static boolean areEnough(Matching pairs) {
    return pairs.nodes().count() >= FEWEST;
  }

  public Anchors turned() {
    return of(pairs.turned(), other -> trust[pairs.owners[other]], hinted);
  }
}
