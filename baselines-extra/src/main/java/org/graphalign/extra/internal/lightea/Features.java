package org.graphalign.extra.internal.lightea;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.graphalign.api.Context;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * A node's features: over its triples, the sum of the outer product of the relation's label and the
 * tail's. For each entry of the relation's label, the tail's is projected afresh to a few numbers.
 */
final class Features {
  /** The features that are formed at a time. More take more memory, and copy the labels less. */
  static final int BLOCK = 1024;

  private static final int PER_RELATION_ENTRY = 16;

  private Features() {}

  /** Returns a row of length 1, or of zeros, for each of these nodes. */
  static Matrix of(
      int[] nodes, Triples triples, Labels labels, LinearAlgebra algebra, Context context) {
    int length = PER_RELATION_ENTRY * labels.relations().columns();
    int width = Math.min(BLOCK, length);
    Matrix features = Matrix.zeros(nodes.length, length);
    Matrix projection = Matrix.zeros(3 * labels.dimension(), width);
    Matrix tails = Matrix.zeros(triples.nodeCount(), width);
    SplittableRandom random = context.random();
    for (int done = 0; done < length; done += width) {
      context.progress("describing", (double) done / length);
      int first = done;
      draw(projection, random, algebra.parallel());
      labels.project(projection, tails, algebra);
      Matrix weights = repeated(labels.relations(), first, width);
      algebra
          .parallel()
          .forEach(
              nodes.length,
              width,
              k -> {
                float[] sum = sumOverTriples(nodes[k], triples, weights, tails);
                System.arraycopy(sum, 0, features.row(k), first, Math.min(width, length - first));
              });
    }
    features.normalizeRows(0);
    return features;
  }

  private static void draw(Matrix projection, SplittableRandom random, Parallel parallel) {
    List<SplittableRandom> ofRow = Stream.generate(random::split).limit(projection.rows()).toList();
    parallel.forEach(
        projection.rows(),
        projection.columns(),
        i -> {
          for (int j = 0; j < projection.columns(); j += PER_RELATION_ENTRY) {
            Labels.drawUnit(projection.row(i), j, j + PER_RELATION_ENTRY, ofRow.get(i));
          }
        });
  }

  /** Returns each relation's weight for each feature of a block. */
  private static Matrix repeated(Matrix relations, int first, int width) {
    Matrix weights = Matrix.zeros(relations.rows(), width);
    int count = Math.min(width, PER_RELATION_ENTRY * relations.columns() - first);
    for (int r = 0; r < relations.rows(); r++) {
      for (int j = 0; j < count; j++) {
        weights.row(r)[j] = relations.row(r)[(first + j) / PER_RELATION_ENTRY];
      }
    }
    return weights;
  }

  private static float[] sumOverTriples(int head, Triples triples, Matrix weights, Matrix tails) {
    float[] sum = new float[tails.columns()];
    for (int k = 0; k < triples.count(head); k++) {
      addProducts(sum, weights.row(triples.relation(head, k)), tails.row(triples.tail(head, k)));
    }
    return sum;
  }

  private static void addProducts(float[] sum, float[] x, float[] y) {
    for (int j = 0; j < sum.length; j++) {
      sum[j] += x[j] * y[j];
    }
  }
}
