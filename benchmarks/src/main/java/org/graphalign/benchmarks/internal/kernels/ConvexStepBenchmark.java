package org.graphalign.benchmarks.internal.kernels;

import java.util.SplittableRandom;
import org.graphalign.api.Graph;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.SparseMatrix;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.HeldMatrix;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.graphalign.numerics.internal.strip.SharedSums;
import org.graphalign.numerics.internal.transport.Costs;
import org.graphalign.numerics.internal.transport.Sinkhorn;
import org.graphalign.numerics.internal.transport.TransportPlan;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.TearDown;

/** The passes over a square matrix that CONE-Align is made of, beside one that only reads it. */
@SuppressWarnings("NullAway.Init")
public class ConvexStepBenchmark extends KernelBenchmark {
  private static final int LANCZOS_BLOCK = 32;
  private static final int RANGE = 500;

  @Param("4000")
  public int size;

  @Param("40")
  public int degree;

  private Parallel parallel;
  private SparseMatrix sparse;
  private SharedSums shared;
  private HeldMatrix held;
  private Matrix block;
  private Matrix dense;
  private Matrix out;
  private double[][] doubles;
  private double[][] sums;

  @Setup
  public void prepare() {
    SplittableRandom random = new SplittableRandom(1);
    Graph.Builder graph = Graph.builder(size);
    for (int edge = 0; edge < size * degree / 2; edge++) {
      graph.addEdge(random.nextInt(size), random.nextInt(size));
    }
    parallel = Parallel.of(context());
    sparse = SparseMatrix.adjacency(graph.build());
    dense = gaussian(size, size, 2);
    out = Matrix.zeros(size, size);
    doubles = dense.toDoubles().get2DData();
    sums = new double[size][size];
    shared = new SharedSums(sparse.pattern());
    block = gaussian(LANCZOS_BLOCK, size, 3);
    held = LinearAlgebra.of(context()).newHeld(size);
    for (int from = 0; from < size; from += RANGE) {
      held.hold(from, dense.rowRange(from, Math.min(size, from + RANGE)));
    }
  }

  @TearDown
  public void release() {
    held.close();
  }

  /** Shows the memory's bandwidth. */
  @Benchmark
  public Matrix readOnce() {
    parallel.forRanges(
        size - size % 4,
        RANGE,
        (from, to) -> {
          for (int i = from; i < to; i += 4) {
            Vectors.addFour(
                out.row(from),
                1,
                dense.row(i),
                1,
                dense.row(i + 1),
                1,
                dense.row(i + 2),
                1,
                dense.row(i + 3));
          }
        });
    return out;
  }

  @Benchmark
  public Matrix lanczosProduct() {
    return held.timesFromLeft(block);
  }

  @Benchmark
  public double[][] sharedSums() {
    shared.multiply(doubles, sums, parallel);
    return sums;
  }

  @Benchmark
  public Matrix sparseTimesDense() {
    sparse.multiplyLeft(dense, out, parallel);
    return out;
  }

  @Benchmark
  public Matrix denseTimesSparse() {
    sparse.multiplyRight(dense, out, parallel);
    return out;
  }

  @Benchmark
  public Sinkhorn.Convergence twentySinkhornSweeps() {
    return new Sinkhorn(0.1, 0, 20)
        .solve(
            Costs.of(doubles),
            new TransportPlan(size, size, parallel),
            parallel,
            (i, masses) -> {});
  }
}
