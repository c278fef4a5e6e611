package org.graphalign.numerics.internal;

import static org.graphalign.numerics.internal.Samples.assertClose;
import static org.graphalign.numerics.internal.Samples.product;

import org.graphalign.api.Graph;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SparseMatrixTest {
  private final Parallel parallel = Parallel.of(Samples.threads(2));

  @ParameterizedTest
  @CsvSource({"0,0", "1,1", "5,0", "7,3", "70,131", "41,1100"})
  void productsEqualTheDenseOnes(int nodes, int width) {
    Graph graph = Samples.graph(nodes, 0.2, 1);
    int size = nodes + 2;
    SparseMatrix sparse =
        SparseMatrix.adjacency(graph, edge -> edge % 3 + 1)
            .scaled(i -> 1.0 / (i + 1), j -> j % 2 + 1)
            .padded(size);
    Matrix dense = Matrix.zeros(size, size);
    for (int i = 0; i < nodes; i++) {
      for (int j : graph.neighbors(i)) {
        dense.row(i)[j] = (graph.edgeIndex(i, j) % 3 + 1f) * (j % 2 + 1) / (i + 1);
      }
    }
    assertClose(sparse.toDense(), dense, 1e-6);

    Matrix tall = Samples.random(size, width, 2);
    Matrix left = Matrix.filled(size, width, Float.NaN);
    sparse.multiplyLeft(tall, left, parallel);
    assertClose(left, product(dense, tall), 1e-4);

    Matrix wide = Samples.random(width, size, 3);
    Matrix right = Matrix.filled(width, size, Float.NaN);
    sparse.multiplyRight(wide, right, parallel);
    assertClose(right, product(wide, dense.transposed()), 1e-4);

    sparse.addMultiplyRight(-1, wide, right, parallel);
    assertClose(right, Matrix.zeros(width, size), 1e-4);
  }
}
