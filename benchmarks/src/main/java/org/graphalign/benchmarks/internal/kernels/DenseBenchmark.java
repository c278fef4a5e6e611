package org.graphalign.benchmarks.internal.kernels;

import java.util.SplittableRandom;
import org.ejml.data.DMatrixRMaj;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Svd;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.BlockLanczos;
import org.graphalign.numerics.internal.dense.Eigenpairs;
import org.graphalign.numerics.internal.dense.HeldMatrix;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/** Dense products and decompositions, on OpenBLAS and on EJML. */
@SuppressWarnings("NullAway.Init")
public class DenseBenchmark extends KernelBenchmark {
  private static final int DIMENSION = 128;

  @Param({"openblas", "ejml"})
  public String backend;

  @Param("1000")
  public int size;

  private LinearAlgebra algebra;
  private Matrix symmetric;
  private DMatrixRMaj small;

  @Setup
  public void prepare() {
    algebra = LinearAlgebra.of(context(), backend);
    if (algebra.isNative() != backend.equals("openblas")) {
      throw new IllegalStateException("OpenBLAS did not load, so it cannot be timed");
    }
    // Eigenvalues that fall off like those of a NetMF matrix.
    Matrix factor = gaussian(size, size, 1);
    for (int k = 0; k < size; k++) {
      Vectors.scale(factor.row(k), (float) (1 / Math.sqrt(k + 10.0)));
    }
    symmetric = algebra.multiply(factor.transposed(), factor);
    small = gaussian(DIMENSION, DIMENSION, 2).toDoubles();
  }

  @Benchmark
  public Matrix product() {
    return algebra.multiply(symmetric, symmetric);
  }

  @Benchmark
  public Eigenpairs allEigenpairs() {
    return algebra.eigen(symmetric);
  }

  @Benchmark
  public Eigenpairs leadingEigenpairs() {
    try (HeldMatrix held = algebra.newHeld(size)) {
      held.hold(0, symmetric);
      return new BlockLanczos(algebra, new SplittableRandom(3))
          .largest(held, DIMENSION, Eigenpairs.Order.MAGNITUDE);
    }
  }

  @Benchmark
  public Svd smallSvd() {
    return algebra.svd(small);
  }
}
