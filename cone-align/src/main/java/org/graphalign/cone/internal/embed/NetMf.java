package org.graphalign.cone.internal.embed;

import jakarta.inject.Inject;
import java.util.SplittableRandom;
import org.graphalign.api.Context;
import org.graphalign.api.Embedder;
import org.graphalign.api.Embedding;
import org.graphalign.api.Graph;
import org.graphalign.api.Parameters;
import org.graphalign.api.internal.Permutations;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Components;
import org.graphalign.numerics.internal.Locality;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.BlockLanczos;
import org.graphalign.numerics.internal.dense.Eigenpairs;
import org.graphalign.numerics.internal.dense.Eigenpairs.Order;
import org.graphalign.numerics.internal.dense.HeldMatrix;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * NetMF (Qiu, Dong, Ma, Li, Wang and Tang, WSDM 2018): {@code U sqrt|L|} from the eigenpairs of
 * largest magnitude of the {@link NetMfMatrix}.
 *
 * <p>With n nodes, m edges, window w and dimension d, it takes O(w m n + d n^2) time and one n x n
 * matrix of floats.
 */
final class NetMf implements Embedder {
  private final Parameters parameters;

  @Inject
  NetMf(Parameters parameters) {
    this.parameters = parameters;
  }

  @Override
  public Embedding embed(Graph graph, int dimension, Context context) {
    int[] order = Locality.order(graph);
    Matrix vectors =
        coordinates(Components.subgraph(graph, order), dimension, context).transposed();
    return NormalizedAdjacency.embedding(
        vectors.selectRows(Permutations.inverse(order)), dimension);
  }

  /** Returns a row for each dimension. */
  private Matrix coordinates(Graph graph, int dimension, Context context) {
    LinearAlgebra algebra = LinearAlgebra.of(context);
    BlockLanczos lanczos = new BlockLanczos(algebra, new SplittableRandom(context.seed()));
    NormalizedAdjacency x = new NormalizedAdjacency(graph);
    NetMfMatrix matrix = NetMfMatrix.of(graph, parameters);

    int rank = parameters.get(NetMfProvider.RANK);
    Matrix factor =
        rank == 0
            ? null
            : matrix.lowRankFactor(
                x.largest(
                    rank,
                    Order.VALUE,
                    (nodes, block) -> lanczos.largest(block, rank, Order.VALUE)));
    Eigenpairs pairs =
        x.largest(
            dimension,
            Order.MAGNITUDE,
            (nodes, block) -> {
              try (HeldMatrix held = algebra.newHeld(nodes.length)) {
                if (factor == null) {
                  matrix.exact(block, held, algebra);
                } else {
                  matrix.approximate(
                      factor.selectRows(nodes), x.inverseRootDegrees(nodes), held, algebra);
                }
                return lanczos.largest(held, dimension, Order.MAGNITUDE);
              }
            });
    for (int k = 0; k < pairs.values().length; k++) {
      Vectors.scale(pairs.vectors().row(k), (float) Math.sqrt(Math.abs(pairs.values()[k])));
    }
    return pairs.vectors();
  }
}
