package org.graphalign.regal.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Svd;
import org.graphalign.numerics.Toolbox;

/**
 * xNetMF: a Nystrom factorisation of the similarities of all nodes, from their similarities {@code
 * C} to a few landmarks and those {@code W} among the landmarks.
 *
 * @param factor the number of landmarks, over log2 of the number of nodes
 */
record LandmarkEmbedding(double factor) {
  /** Landmarks that look alike give singular values that are rounding error, below this share. */
  private static final double CUTOFF = 1e-12;

  /** Similarities below {@code exp(-NEGLIGIBLE)} would make slow, subnormal products. */
  private static final double NEGLIGIBLE = 40;

  static int landmarkCount(long nodes, double factor) {
    double log2 = Math.log((double) Math.max(1, nodes)) / Math.log(2);
    return (int) Math.min((double) nodes, Math.max(1, factor * log2 + 1e-9));
  }

  /** Returns {@code C U sqrt(S)}, where {@code pinv(W) = U S V'}, with rows of length 1. */
  Matrix embed(NodeDistance distance, SplittableRandom random, Toolbox tools) {
    int nodes = distance.nodeCount();
    int[] landmarks = Toolbox.sample(nodes, landmarkCount(nodes, factor), random);
    Matrix similarities = Matrix.zeros(nodes, landmarks.length);
    tools
        .parallel()
        .forEach(
            nodes,
            16 * landmarks.length,
            node -> compare(distance, node, landmarks, similarities.row(node)));
    Matrix embedding = tools.innerProducts(similarities, inverseRoot(distance, landmarks, tools));
    embedding.normalizeRows(0);
    return embedding;
  }

  /**
   * Scales the row so that its largest entry is 1: a hub far from all landmarks would underflow.
   */
  private static void compare(NodeDistance distance, int node, int[] landmarks, float[] row) {
    double[] distances = new double[landmarks.length];
    double nearest = Double.POSITIVE_INFINITY;
    for (int k = 0; k < landmarks.length; k++) {
      distances[k] = distance.between(node, landmarks[k]);
      nearest = Math.min(nearest, distances[k]);
    }
    for (int k = 0; k < landmarks.length; k++) {
      row[k] = distances[k] - nearest > NEGLIGIBLE ? 0 : (float) Math.exp(nearest - distances[k]);
    }
  }

  /** Returns the transpose of {@code U sqrt(S)}, without the rows that would be zero. */
  private static Matrix inverseRoot(NodeDistance distance, int[] landmarks, Toolbox tools) {
    DMatrixRMaj among = new DMatrixRMaj(landmarks.length, landmarks.length);
    for (int a = 0; a < landmarks.length; a++) {
      for (int b = 0; b < landmarks.length; b++) {
        double apart = distance.between(landmarks[a], landmarks[b]);
        among.set(a, b, apart > NEGLIGIBLE ? 0 : Math.exp(-apart));
      }
    }
    Svd svd = tools.svd(among);
    double[] values = svd.values();
    int rank = (int) Arrays.stream(values).filter(value -> value > CUTOFF * values[0]).count();
    Matrix root = Matrix.of(svd.vt()).rowRange(0, rank);
    for (int k = 0; k < rank; k++) {
      root.scaleRow(k, (float) (1 / Math.sqrt(values[k])));
    }
    return root;
  }
}
