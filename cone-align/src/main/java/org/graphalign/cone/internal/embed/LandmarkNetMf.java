package org.graphalign.cone.internal.embed;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.graphalign.api.Context;
import org.graphalign.api.Embedder;
import org.graphalign.api.Embedding;
import org.graphalign.api.Graph;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Components;
import org.graphalign.numerics.internal.Locality;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.BlockLanczos;
import org.graphalign.numerics.internal.dense.Eigenpairs;
import org.graphalign.numerics.internal.dense.HeldMatrix;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * {@link NetMf} in linear memory. Of a large graph's {@link NetMfMatrix} it forms only the columns
 * {@code C} of some landmarks. With the leading eigenpairs {@code V}, {@code L} of the small {@code
 * C' C}, the embedding is {@code C V L^(-1/4)}, which is NetMF's if all nodes are landmarks.
 *
 * <p>The landmarks are the hubs, since two graphs that are alike agree on those. Drawing half of
 * them at random spreads them better, but costs up to 0.3 of accuracy.
 *
 * <p>With n nodes, m edges, window w and k landmarks, it takes O(w m k + n k^2) time and n k bytes.
 */
final class LandmarkNetMf implements Embedder {
  /** An entry is a logarithm under 16, and is kept as a byte in steps of one over this. */
  private static final float STEPS = 16;

  /** The columns that are formed at a time, and the rows that are multiplied at a time. */
  static final int STRIP = 125;

  static final int BLOCK = 2048;

  /** Below this share of the largest, an eigenvalue is the rounding error of floats. */
  private static final double NEGLIGIBLE = 1e-7;

  private final Parameters parameters;

  @Inject
  LandmarkNetMf(Parameters parameters) {
    this.parameters = parameters;
  }

  @Override
  public Embedding embed(Graph graph, int dimension, Context context) {
    if (LandmarkNetMfProvider.isExact(graph.nodeCount(), parameters)) {
      return new NetMf(parameters).embed(graph, dimension, context);
    }
    LinearAlgebra algebra = LinearAlgebra.of(context);
    int[] order = Locality.order(graph);
    Graph ordered = Components.subgraph(graph, order);
    int[] landmarks = Hubs.of(ordered, LandmarkNetMfProvider.columns(order.length, parameters));
    byte[][] columns = columns(ordered, landmarks, algebra);
    Matrix projection =
        projection(columns, dimension, new SplittableRandom(context.seed()), algebra);
    float[][] vectors = new float[order.length][];
    for (int from = 0; from < order.length; from += BLOCK) {
      Matrix part = algebra.innerProducts(block(columns, from), projection);
      for (int i = 0; i < part.rows(); i++) {
        vectors[order[from + i]] = part.row(i);
      }
    }
    return NormalizedAdjacency.embedding(Matrix.wrap(vectors, projection.rows()), dimension);
  }

  /** Returns {@code C}, a row a node. */
  private byte[][] columns(Graph graph, int[] landmarks, LinearAlgebra algebra) {
    byte[][] entries = new byte[graph.nodeCount()][landmarks.length];
    int[][] neighbors = new int[entries.length][];
    Arrays.setAll(neighbors, graph::neighbors);
    NetMfMatrix.of(graph, parameters)
        .columns(
            neighbors,
            landmarks,
            STRIP,
            algebra,
            (from, to, strip) -> {
              for (int i = 0; i < entries.length; i++) {
                for (int k = from; k < to; k++) {
                  entries[i][k] =
                      (byte) Math.min(255, (int) (STEPS * strip.row(i)[k - from] + 0.5f));
                }
              }
            });
    return entries;
  }

  /** Returns the transpose of {@code V L^(-1/4)}. */
  private Matrix projection(
      byte[][] columns, int dimension, SplittableRandom random, LinearAlgebra algebra) {
    int size = columns[0].length;
    Matrix gram = Matrix.zeros(size, size);
    for (int from = 0; from < columns.length; from += BLOCK) {
      Matrix turned = block(columns, from).transposed();
      algebra.innerProducts(turned, turned, (k, part) -> Vectors.add(gram.row(k), 1, part));
    }
    try (HeldMatrix held = algebra.newHeld(size)) {
      held.hold(0, gram);
      Eigenpairs pairs =
          new BlockLanczos(algebra, random).largest(held, dimension, Eigenpairs.Order.VALUE);
      double[] values = pairs.values();
      for (int k = 0; k < values.length; k++) {
        double factor = values[k] > NEGLIGIBLE * values[0] ? Math.pow(values[k], -0.25) : 0;
        pairs.vectors().scaleRow(k, (float) factor);
      }
      return pairs.vectors();
    }
  }

  private Matrix block(byte[][] columns, int from) {
    Matrix block = Matrix.zeros(Math.min(BLOCK, columns.length - from), columns[0].length);
    for (int i = 0; i < block.rows(); i++) {
      float[] row = block.row(i);
      byte[] entries = columns[from + i];
      for (int k = 0; k < row.length; k++) {
        row[k] = Byte.toUnsignedInt(entries[k]) / STEPS;
      }
    }
    return block;
  }
}
