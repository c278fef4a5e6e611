package org.graphalign.numerics.internal.dense;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Capacity;
import org.graphalign.numerics.internal.SparseMatrix;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.Eigenpairs.Order;
import org.jspecify.annotations.Nullable;

/**
 * The largest eigenpairs of a symmetric matrix, by block Lanczos with full reorthogonalisation
 * (Golub and Underwood, 1977). It is written by hand because neither back end has an iterative
 * solver.
 *
 * <p>The basis grows until every wanted pair has converged, usually to about four vectors a pair.
 * With m of them and a dense n x n matrix, that takes O(n^2 m) time and O(n m) memory. Where the
 * basis would fill most of the space, the full decomposition takes over.
 */
public final class BlockLanczos {
  private static final int BLOCK = 32;
  private static final double LARGEST_SHARE_OF_SPACE = 0.7;

  /** A first basis above this share of the space leaves no room to grow, and saves nothing. */
  private static final double LARGEST_FIRST_SHARE = 0.55;

  /** Near the end, a block divides the residuals by about this. */
  private static final double GAIN_PER_BLOCK = 2;

  /** The residual allowed, relative to the eigenvalue, whose own error is about its square. */
  private static final double DENSE_TOLERANCE = 1e-2;

  /** A sparse matrix's products are cheap, and its largest eigenvalues often lie close. */
  private static final double SPARSE_TOLERANCE = 1e-3;

  /** What floats can resolve, relative to the largest eigenvalue. */
  private static final double RESOLUTION = 1e-5;

  private final LinearAlgebra algebra;
  private final SplittableRandom random;

  public BlockLanczos(LinearAlgebra algebra, SplittableRandom random) {
    this.algebra = algebra;
    this.random = random;
  }

  /** Refuses a count whose smallest basis, or else the whole matrix, is too large to decompose. */
  public static void requireRoom(int size, int count) {
    long basis = firstGoal(count, BLOCK);
    Capacity.requireEigenproblem(
        basis <= LARGEST_FIRST_SHARE * size ? basis : size,
        "Ask for fewer dimensions or eigenpairs.");
  }

  /** Each test of convergence costs a decomposition, so the first waits until it may well pass. */
  private static long firstGoal(int count, int blockSize) {
    return (long) (2.8 * (count + (double) blockSize));
  }

  /** Returns {@code count} pairs, or all if there are fewer, the largest first. */
  public Eigenpairs largest(HeldMatrix symmetric, int count, Order order) {
    Eigenpairs pairs =
        iterate(symmetric::timesFromLeft, symmetric.size(), count, order, DENSE_TOLERANCE, BLOCK);
    return pairs != null ? pairs : algebra.eigen(symmetric.toMatrix()).largest(count, order);
  }

  /** Does the same for a sparse matrix. */
  public Eigenpairs largest(SparseMatrix symmetric, int count, Order order) {
    UnaryOperator<Matrix> product =
        block -> {
          Matrix turned = block.transposed();
          Matrix result = Matrix.zeros(turned.rows(), turned.columns());
          symmetric.multiplyLeft(turned, result, algebra.parallel());
          return result.transposed();
        };
    Eigenpairs pairs = iterate(product, symmetric.size(), count, order, SPARSE_TOLERANCE, BLOCK);
    return pairs != null ? pairs : algebra.eigen(symmetric.toDense()).largest(count, order);
  }

  /** Returns null if the basis would fill most of the space. */
  private @Nullable Eigenpairs iterate(
      UnaryOperator<Matrix> product,
      int size,
      int count,
      Order order,
      double tolerance,
      int blockSize) {
    long goal = firstGoal(count, blockSize);
    if (goal > LARGEST_FIRST_SHARE * size) {
      return null;
    }
    KrylovBasis basis = new KrylovBasis(product, size, blockSize, algebra, random);
    for (int test = 1; goal <= LARGEST_SHARE_OF_SPACE * size; test++) {
      while (basis.size() < goal) {
        basis.grow();
      }
      Eigenpairs all = algebra.eigen(basis.projection());
      Eigenpairs wanted = all.largest(count, order);
      double floor = RESOLUTION * Arrays.stream(all.values()).map(Math::abs).max().orElse(0);
      double excess = excess(wanted.values(), basis.residuals(wanted.vectors()), tolerance, floor);
      if (excess <= 1) {
        return mayLackCopies(wanted.values(), blockSize, floor)
            ? iterate(product, size, count, order, tolerance, Math.min(count, 4 * blockSize))
            : new Eigenpairs(wanted.values(), basis.expand(wanted.vectors()));
      }
      // Where the tests keep failing, the residuals fall more slowly than that.
      double blocks = Math.max(test, Math.ceil(Math.log(excess) / Math.log(GAIN_PER_BLOCK)));
      goal = basis.size() + (long) Math.min(blocks * blockSize, Math.max(blockSize, goal / 3.0));
    }
    return null;
  }

  /** Returns the largest ratio of a residual to what is allowed. */
  private static double excess(double[] values, Matrix residuals, double tolerance, double floor) {
    double excess = 0;
    for (int k = 0; k < values.length; k++) {
      double allowed = tolerance * Math.abs(values[k]) + floor + Double.MIN_NORMAL;
      excess = Math.max(excess, Vectors.norm(residuals.row(k)) / allowed);
    }
    return excess;
  }

  /** A block finds no more copies of a repeated eigenvalue than it has vectors. */
  private static boolean mayLackCopies(double[] values, int blockSize, double floor) {
    for (double value : values) {
      if (Math.abs(value - values[values.length - 1]) > floor
          && Arrays.stream(values).filter(v -> Math.abs(v - value) <= floor).count() >= blockSize) {
        return true;
      }
    }
    return false;
  }
}
