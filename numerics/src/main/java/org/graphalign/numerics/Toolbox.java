package org.graphalign.numerics;

import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameter;
import org.graphalign.api.internal.Permutations;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.assignment.Rounding;
import org.graphalign.numerics.internal.assignment.SparseScores;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.graphalign.numerics.internal.prior.DegreePrior;
import org.graphalign.numerics.internal.search.NearestMatching;
import org.graphalign.numerics.internal.search.NearestNeighbors;
import org.graphalign.numerics.internal.transport.Sinkhorn;
import org.graphalign.numerics.internal.transport.TransportPlan;
import org.jspecify.annotations.Nullable;

/**
 * The steps from scores or vectors to an {@link Alignment}, on the kernels of the built-in methods.
 *
 * <pre>{@code
 * Toolbox tools = Toolbox.of(context);
 * Matrix scores = tools.innerProducts(sourceVectors, targetVectors);
 * return tools.assign(tools.sinkhorn(scores, 0.05, 100));
 * }</pre>
 *
 * <p>Vectors are rows, one a node. Scores have a row for each source node and a column for each
 * target node, and higher is better. An alignment has as many ranked candidates as the context asks
 * for. Every step keeps to the context's thread budget, gives the same result on any number of
 * threads, and leaves its arguments as they are.
 */
public final class Toolbox {
  /**
   * A parameter {@code search} to declare, if users may choose how nearest neighbours are found.
   */
  public static final Parameter<Search> SEARCH = NearestMatching.SEARCH;

  private static final double SINKHORN_TOLERANCE = 1e-3;

  private final Context context;
  private @Nullable LinearAlgebra algebra;

  private Toolbox(Context context) {
    this.context = context;
  }

  /** Makes the toolbox for one call of a plugin. */
  public static Toolbox of(Context context) {
    return new Toolbox(context);
  }

  /**
   * Returns the one-to-one alignment of the largest total score, in which the smaller graph is
   * matched in full. It takes one thread, and at worst cubic time.
   */
  public Alignment assign(Matrix scores) {
    return assign(scores, Mapping.empty(scores.rows(), scores.columns()));
  }

  /** Keeps the known pairs, and assigns the other nodes as {@link #assign(Matrix)} does. */
  public Alignment assign(Matrix scores, Mapping known) {
    scores.requireShape(known.sourceCount(), known.targetCount());
    return Rounding.exact(scores, known, context).build();
  }

  /**
   * Returns the one-to-one alignment of the largest total score among these pairs, in memory linear
   * in their number. A pair whose score is not positive is never chosen, and any node may be left
   * without a partner.
   */
  public Alignment assign(Candidates scores) {
    return SparseScores.of(scores).exact(context);
  }

  /** Keeps the known pairs, and matches the other nodes one-to-one, the best score first. */
  public Alignment assignGreedily(Matrix scores, Mapping known) {
    scores.requireShape(known.sourceCount(), known.targetCount());
    return Rounding.greedy(scores, known, context).build();
  }

  /**
   * Gives each source node the target node whose vector is nearest, with the score {@code
   * exp(-distance)}. Several may get the same one. A node whose vector is zero takes no part.
   */
  public Alignment matchNearest(Matrix source, Matrix target) {
    return matchNearest(source, target, Search.AUTO);
  }

  /** Does the same with this search. */
  public Alignment matchNearest(Matrix source, Matrix target, Search search) {
    return NearestMatching.match(source, target, context.candidateCount(), search, algebra());
  }

  /**
   * Returns each query's {@code count} nearest points, or all the points if there are fewer. The
   * nearest is first, and among equally near ones the lowest row. The search is exact, and its
   * memory is linear.
   */
  public Neighbor[][] nearest(Matrix queries, Matrix points, int count) {
    return Arrays.stream(NearestNeighbors.find(queries, points, count, algebra()))
        .map(
            found ->
                IntStream.range(0, found.count())
                    .mapToObj(rank -> new Neighbor(found.index(rank), found.distance(rank)))
                    .toArray(Neighbor[]::new))
        .toArray(Neighbor[][]::new);
  }

  /**
   * Returns Sinkhorn's soft matching: {@code exp(scores / regularization)}, scaled so that each row
   * sums to 1 and the columns share that mass equally. It takes 12 bytes an entry.
   *
   * @param regularization the temperature: the lower, the closer the result is to an assignment
   * @param maxSweeps when to stop, unless the column sums' errors have a norm of 0.001 before that
   */
  public Matrix sinkhorn(Matrix scores, double regularization, int maxSweeps) {
    Sinkhorn sinkhorn = new Sinkhorn(regularization, SINKHORN_TOLERANCE, maxSweeps);
    scores.requireFinite();
    Matrix costs = scores.copy();
    parallel().forEach(costs.rows(), costs.columns(), i -> Vectors.scale(costs.row(i), -1));
    sinkhorn.solveInPlace(
        costs, new TransportPlan(costs.rows(), costs.columns(), parallel()), parallel());
    return costs;
  }

  /**
   * Returns the orthogonal matrix {@code Q} that brings {@code from Q} closest to {@code to}, row
   * for row. It may reflect as well as rotate.
   */
  public Matrix procrustes(Matrix from, Matrix to) {
    to.requireShape(from.rows(), from.columns());
    return Matrix.of(
        algebra().orthogonalFactor(algebra().multiply(from.transposed(), to.toDoubles())));
  }

  /**
   * Returns the user's prior, or the degree prior if that is absent or empty. The degree prior
   * gives each source node the {@code floor(log2 n)} of the n targets that are closest in degree,
   * with the weight {@code 1 / (1 + difference)}. Ties are broken at random.
   */
  public Candidates priorOrDegreePrior(AlignmentProblem problem) {
    return DegreePrior.unlessGiven(problem, context);
  }

  /** Returns {@code left right}. */
  public Matrix multiply(Matrix left, Matrix right) {
    return algebra().multiply(left, right);
  }

  /** Returns {@code left right'}: the inner product of each left row with each right row. */
  public Matrix innerProducts(Matrix left, Matrix right) {
    return algebra().innerProducts(left, right);
  }

  /** Decomposes a matrix, in doubles and on one thread. */
  public Svd svd(DMatrixRMaj matrix) {
    return algebra().svd(matrix);
  }

  /** Returns the parallel loop, for steps of your own. */
  public Parallel parallel() {
    return Parallel.of(context);
  }

  /** Draws {@code count} different nodes of {@code nodeCount}, in random order. */
  public static int[] sample(int nodeCount, int count, SplittableRandom random) {
    Objects.checkFromToIndex(0, count, nodeCount);
    return Arrays.copyOf(Permutations.random(nodeCount, random), count);
  }

  /**
   * Estimates the bytes outside the heap that a product or a search works in, beside a copy of its
   * second matrix, whose longer side is given. It serves a provider's memory estimate.
   */
  public static double workspaceBytes(long longerSide) {
    return LinearAlgebra.tileBytes(longerSide);
  }

  /** Made on first use, so that a method without dense algebra loads no native library. */
  private synchronized LinearAlgebra algebra() {
    if (algebra == null) {
      algebra = LinearAlgebra.of(context);
    }
    return algebra;
  }
}
