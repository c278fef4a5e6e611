package org.graphalign.cone.internal.embed;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Context;
import org.graphalign.api.Embedder;
import org.graphalign.api.Embedding;
import org.graphalign.api.Graph;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.BlockLanczos;
import org.graphalign.numerics.internal.dense.Eigenpairs;
import org.graphalign.numerics.internal.dense.Eigenpairs.Order;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * Laplacian eigenmaps (Belkin and Niyogi, 2003): the solutions of {@code L y = value D y} with the
 * smallest values, without each component's constant one.
 *
 * <p>With n nodes and a Lanczos basis of k vectors, it takes O(n k^2) time and O(n k) memory.
 */
final class Spectral implements Embedder {
  @Override
  public Embedding embed(Graph graph, int dimension, Context context) {
    BlockLanczos lanczos =
        new BlockLanczos(LinearAlgebra.of(context), new SplittableRandom(context.seed()));
    NormalizedAdjacency x = new NormalizedAdjacency(graph);
    Matrix vectors =
        x.largest(
                dimension,
                Order.VALUE,
                (nodes, block) -> withoutFirst(lanczos.largest(block, dimension + 1, Order.VALUE)))
            .vectors();
    float[] inverseRootDegrees =
        x.inverseRootDegrees(IntStream.range(0, graph.nodeCount()).toArray());
    for (int k = 0; k < vectors.rows(); k++) {
      Vectors.multiply(vectors.row(k), inverseRootDegrees);
    }
    return NormalizedAdjacency.embedding(vectors.transposed(), dimension);
  }

  private static Eigenpairs withoutFirst(Eigenpairs pairs) {
    int count = pairs.values().length;
    return new Eigenpairs(
        Arrays.copyOfRange(pairs.values(), 1, count), pairs.vectors().rowRange(1, count));
  }
}
