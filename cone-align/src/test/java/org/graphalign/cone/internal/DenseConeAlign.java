package org.graphalign.cone.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.simple.SimpleEVD;
import org.ejml.simple.SimpleMatrix;
import org.ejml.simple.SimpleSVD;
import org.graphalign.api.Graph;

/**
 * The paper's Algorithm 1 with its authors' settings: dense, in doubles, and with none of our
 * numerical code. It is the reference for the fast version.
 */
final class DenseConeAlign {
  private DenseConeAlign() {}

  /** Returns each source node's partner, or -1, for graphs of equal size. */
  static int[] align(Graph source, Graph target, SplittableRandom random) {
    SimpleMatrix a = adjacency(source, source.nodeCount());
    SimpleMatrix b = adjacency(target, source.nodeCount());
    SimpleMatrix y1 = netMf(a);
    SimpleMatrix y2 = netMf(b);
    SimpleMatrix start = orthogonalFactor(y1.transpose().mult(convex(a, b, 10).mult(y2)));
    SimpleMatrix q = stochastic(start, y1, y2, 50, 10, random);
    SimpleMatrix cosines = y1.mult(q).mult(y2.transpose());
    return IntStream.range(0, a.getNumRows()).map(i -> largest(cosines, i)).toArray();
  }

  static SimpleMatrix adjacency(Graph graph, int size) {
    SimpleMatrix a = new SimpleMatrix(size, size);
    graph.forEachEdge((u, v, edge) -> a.set(u, v, 1));
    return a.plus(a.transpose());
  }

  private static SimpleMatrix netMf(SimpleMatrix a) {
    int n = a.getNumRows();
    double[] degrees = Arrays.stream(sums(a)).map(degree -> Math.max(1, degree)).toArray();
    SimpleMatrix walk = a.elementOp((int i, int j, double x) -> x / degrees[i]);
    SimpleMatrix sum = new SimpleMatrix(n, n);
    for (int power = 0; power < 10; power++) {
      sum = times(walk, sum.plus(SimpleMatrix.identity(n)));
    }
    double scale = a.elementSum() / 10;
    SimpleMatrix m =
        sum.elementOp((int i, int j, double x) -> Math.log(Math.max(1, scale * x / degrees[j])));
    SimpleEVD<SimpleMatrix> eigen = m.plus(m.transpose()).divide(2).eig();
    int[] leading =
        IntStream.range(0, n)
            .boxed()
            .sorted(Comparator.comparingDouble(k -> -eigen.getEigenvalue(k).getMagnitude()))
            .limit(128)
            .mapToInt(k -> k)
            .toArray();
    SimpleMatrix y = new SimpleMatrix(n, leading.length);
    for (int k = 0; k < leading.length; k++) {
      double weight = Math.sqrt(eigen.getEigenvalue(leading[k]).getMagnitude());
      y.setColumn(k, eigen.getEigenVector(leading[k]).scale(weight));
    }
    double[] lengths = Arrays.stream(sums(y.elementMult(y))).map(Math::sqrt).toArray();
    return y.elementOp((int i, int k, double x) -> lengths[i] > 1e-3 ? x / lengths[i] : 0);
  }

  /** Returns the {@code P} that so many Frank-Wolfe steps find. */
  static SimpleMatrix convex(SimpleMatrix a, SimpleMatrix unscaledB, int steps) {
    SimpleMatrix b = unscaledB.scale(a.normF() / unscaledB.normF());
    SimpleMatrix p = SimpleMatrix.filled(a.getNumRows(), a.getNumRows(), 1.0 / a.getNumRows());
    for (int t = 1; t <= steps; t++) {
      SimpleMatrix r = commutator(a, p, b);
      p = p.plus(2.0 / (2 + t), sinkhorn(commutator(a, r, b), 1).minus(p));
    }
    return p;
  }

  /** Returns the rotation after so many steps of stochastic Wasserstein Procrustes. */
  static SimpleMatrix stochastic(
      SimpleMatrix start,
      SimpleMatrix y1,
      SimpleMatrix y2,
      int steps,
      int batch,
      SplittableRandom random) {
    SimpleMatrix q = start;
    for (int t = 0; t < steps; t++) {
      SimpleMatrix x = sample(y1, batch, random);
      SimpleMatrix y = sample(y2, batch, random);
      SimpleMatrix p = sinkhorn(x.mult(q).mult(y.transpose()).negative(), 0.05);
      q = orthogonalFactor(q.plus(1.0 / batch, x.transpose().mult(p).mult(y)));
    }
    return q;
  }

  private static SimpleMatrix sinkhorn(SimpleMatrix cost, double regularization) {
    DMatrixRMaj plan = cost.divide(-regularization).elementExp().getDDRM();
    for (int sweep = 0; sweep < 1000; sweep++) {
      CommonOps_DDRM.divideRows(CommonOps_DDRM.sumRows(plan, null).data, plan);
      DMatrixRMaj columns = CommonOps_DDRM.sumCols(plan, null);
      if (SimpleMatrix.wrap(columns).minus(1).normF() < 1e-3) {
        break;
      }
      CommonOps_DDRM.divideCols(plan, columns.data);
    }
    return SimpleMatrix.wrap(plan);
  }

  /** Returns {@code A X - X B}. */
  private static SimpleMatrix commutator(SimpleMatrix a, SimpleMatrix x, SimpleMatrix b) {
    return times(a, x).minus(times(b, x.transpose()).transpose());
  }

  /** Passes over the left factor's zeros, which changes nothing but the time. */
  private static SimpleMatrix times(SimpleMatrix left, SimpleMatrix right) {
    int n = left.getNumRows();
    double[][] rows = right.toArray2();
    double[][] product = new double[n][n];
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < n; k++) {
        double factor = left.get(i, k);
        for (int j = 0; factor != 0 && j < n; j++) {
          product[i][j] += factor * rows[k][j];
        }
      }
    }
    return new SimpleMatrix(product);
  }

  private static SimpleMatrix orthogonalFactor(SimpleMatrix matrix) {
    SimpleSVD<SimpleMatrix> svd = matrix.svd();
    return svd.getU().mult(svd.getV().transpose());
  }

  private static SimpleMatrix sample(SimpleMatrix y, int size, SplittableRandom random) {
    double[][] rows = y.toArray2();
    return new SimpleMatrix(
        random
            .ints(0, rows.length)
            .distinct()
            .limit(size)
            .mapToObj(i -> rows[i])
            .toArray(double[][]::new));
  }

  private static double[] sums(SimpleMatrix matrix) {
    return CommonOps_DDRM.sumRows(matrix.getDDRM(), null).data;
  }

  /** A node without a vector has no cosine above 0. */
  private static int largest(SimpleMatrix cosines, int row) {
    return IntStream.range(0, cosines.getNumCols())
        .filter(j -> cosines.get(row, j) > 0)
        .reduce((j, k) -> cosines.get(row, k) > cosines.get(row, j) ? k : j)
        .orElse(-1);
  }
}
