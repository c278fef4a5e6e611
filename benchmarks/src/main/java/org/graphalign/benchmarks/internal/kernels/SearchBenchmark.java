package org.graphalign.benchmarks.internal.kernels;

import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Search;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.graphalign.numerics.internal.search.NearestNeighbors;
import org.graphalign.numerics.internal.search.Neighbors;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Exact nearest neighbours among unit vectors of length 128, by k-d tree and by blocked product.
 */
@SuppressWarnings("NullAway.Init")
public class SearchBenchmark extends KernelBenchmark {
  private static final int DIMENSION = 128;

  @Param({"KD_TREE", "BLOCKED", "AUTO"})
  public Search method;

  /** The dimension of the subspace in which the points lie. */
  @Param({"4", "128"})
  public int spread;

  @Param("4000")
  public int size;

  private LinearAlgebra algebra;
  private Matrix queries;
  private Matrix points;

  @Setup
  public void prepare() {
    algebra = LinearAlgebra.of(context());
    Matrix subspace = gaussian(spread, DIMENSION, 1);
    queries = algebra.multiply(gaussian(size, spread, 2), subspace);
    points = algebra.multiply(gaussian(size, spread, 3), subspace);
    queries.normalizeRows(0);
    points.normalizeRows(0);
  }

  @Benchmark
  public Neighbors[] nearest() {
    return NearestNeighbors.find(queries, points, 1, algebra, method);
  }
}
