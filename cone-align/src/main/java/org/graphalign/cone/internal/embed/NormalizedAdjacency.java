package org.graphalign.cone.internal.embed;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import org.graphalign.api.Embedding;
import org.graphalign.api.Graph;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Components;
import org.graphalign.numerics.internal.SparseMatrix;
import org.graphalign.numerics.internal.dense.BlockLanczos;
import org.graphalign.numerics.internal.dense.Eigenpairs;

/**
 * The matrix {@code X = D^-1/2 A D^-1/2} of a graph, taken a connected component at a time.
 *
 * <p>It and its powers have a block for each component. Solving the blocks apart is cheaper, finds
 * all copies of a repeated eigenvalue, and leaves exact zeros for a component that has no share in
 * the leading eigenvectors.
 */
final class NormalizedAdjacency {
  private final Graph graph;
  private final SparseMatrix matrix;

  NormalizedAdjacency(Graph graph) {
    this.graph = graph;
    matrix = SparseMatrix.adjacency(graph).scaled(this::inverseRootDegree, this::inverseRootDegree);
  }

  /** Returns the node's entry of {@code D^-1/2}, which is 0 if it is isolated. */
  double inverseRootDegree(int node) {
    return graph.degree(node) == 0 ? 0 : 1 / Math.sqrt(graph.degree(node));
  }

  /** Returns the diagonal of {@code D^-1/2} at these nodes. */
  float[] inverseRootDegrees(int[] nodes) {
    float[] diagonal = new float[nodes.length];
    for (int k = 0; k < nodes.length; k++) {
      diagonal[k] = (float) inverseRootDegree(nodes[k]);
    }
    return diagonal;
  }

  /**
   * Returns the largest of the eigenpairs that the solver finds, given each component's nodes and
   * block of {@code X}. Isolated nodes have none.
   */
  Eigenpairs largest(
      int count, Eigenpairs.Order order, BiFunction<int[], SparseMatrix, Eigenpairs> solver) {
    record Pair(double value, int[] nodes, float[] entries) {}
    List<Pair> pairs = new ArrayList<>();
    List<int[]> components = Components.of(graph);
    components.forEach(nodes -> BlockLanczos.requireRoom(nodes.length, count));
    for (int[] nodes : components) {
      Eigenpairs own = solver.apply(nodes, matrix.block(nodes));
      for (int k = 0; k < own.values().length; k++) {
        pairs.add(new Pair(own.values()[k], nodes, own.vectors().row(k)));
      }
    }
    pairs.sort(Comparator.comparingDouble(pair -> -order.size(pair.value())));

    double[] values = pairs.stream().limit(count).mapToDouble(Pair::value).toArray();
    Matrix vectors = Matrix.zeros(values.length, graph.nodeCount());
    for (int k = 0; k < values.length; k++) {
      Pair pair = pairs.get(k);
      for (int i = 0; i < pair.nodes().length; i++) {
        vectors.row(k)[pair.nodes()[i]] = pair.entries()[i];
      }
    }
    return new Eigenpairs(values, vectors);
  }

  /** Makes an embedding from a row for each node, filled up with zeros. */
  static Embedding embedding(Matrix vectors, int dimension) {
    return Embedding.of(
        vectors.rows(), dimension, vectors.resized(vectors.rows(), dimension).toArray());
  }
}
