package org.graphalign.cone.internal;

import org.graphalign.api.Candidates;
import org.graphalign.cone.Spaces;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.assignment.Rounding;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.graphalign.numerics.internal.dense.RowConsumer;

/**
 * Similarities with a correction for hubs, the targets that are near to many sources (cross-domain
 * similarity local scaling; Conneau et al., 2018). A pair's score is its similarity, less half of
 * the target's mean similarity to its nearest sources.
 *
 * @param crowding that mean, for each target
 */
record Csls(Spaces vectors, float[] crowding, LinearAlgebra algebra) {
  private static final int NEAREST = 10;

  /** Takes vectors whose inner products are the similarities. */
  static Csls of(Spaces vectors, LinearAlgebra algebra) {
    float[] crowding = new float[vectors.target().rows()];
    algebra.innerProducts(
        vectors.target(),
        vectors.source(),
        (j, similarities) -> {
          int[] nearest = Rounding.largest(similarities, similarities.length, NEAREST);
          for (int i : nearest) {
            crowding[j] += similarities[i] / nearest.length;
          }
        });
    return new Csls(vectors, crowding, algebra);
  }

  /** Returns the same scores for these sources and targets alone. */
  Csls select(int[] sources, int[] targets) {
    float[] chosen = new float[targets.length];
    for (int k = 0; k < targets.length; k++) {
      chosen[k] = crowding[targets[k]];
    }
    return new Csls(vectors.select(sources, targets), chosen, algebra);
  }

  Matrix all() {
    float[][] rows = new float[vectors.source().rows()][];
    forEachRow((i, scores) -> rows[i] = scores.clone());
    return Matrix.wrap(rows, crowding.length);
  }

  /** Returns each source's best targets, in linear memory. */
  Candidates best(int count) {
    Candidates.Builder best = Candidates.builder(vectors.source().rows(), crowding.length);
    forEachRow(
        (i, scores) -> {
          int[] targets = Rounding.largest(scores, scores.length, count);
          synchronized (best) {
            for (int j : targets) {
              best.add(i, j, scores[j]);
            }
          }
        });
    return best.build();
  }

  private void forEachRow(RowConsumer consumer) {
    algebra.innerProducts(
        vectors.source(),
        vectors.target(),
        (i, scores) -> {
          Vectors.add(scores, -0.5f, crowding);
          consumer.accept(i, scores);
        });
  }
}
