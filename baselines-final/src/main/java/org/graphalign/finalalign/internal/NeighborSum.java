package org.graphalign.finalalign.internal;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.EdgeWeights;
import org.graphalign.numerics.internal.TwoSidedProduct;

/**
 * The map {@code X -> sum_l A_l X B_l}, where {@code A_l} is the adjacency matrix times component
 * {@code l} of the edges' attributes.
 */
@FunctionalInterface
interface NeighborSum {
  /** Replaces the matrix with its image. */
  void replace(Matrix matrix);

  /** Makes the map for a problem, with each component passed through a function. */
  static NeighborSum of(
      AlignmentProblem problem, DoubleUnaryOperator ofComponent, Parallel parallel) {
    List<String> types = EdgeTypes.of(problem);
    if (!problem.source().edgeAttributes().isEmpty() || !types.isEmpty()) {
      return new AttributedNeighborSum(
          problem.source(), problem.target(), types, ofComponent, parallel);
    }
    TwoSidedProduct product =
        new TwoSidedProduct(
            EdgeWeights.adjacency(problem.source()),
            EdgeWeights.adjacency(problem.target()),
            parallel);
    return matrix -> product.apply(matrix, matrix);
  }
}
