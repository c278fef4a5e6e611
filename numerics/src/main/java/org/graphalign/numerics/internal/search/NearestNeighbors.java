package org.graphalign.numerics.internal.search;

import java.util.Arrays;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Search;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * Exact nearest neighbours under Euclidean distance, with queries and points as rows. Memory is
 * linear in their number.
 */
public final class NearestNeighbors {
  private static final int PROBES = 16;
  private static final int QUERIES_PER_RANGE = 64;

  /** How many points the blocked search passes in the time that the tree measures one. */
  private static final int NATIVE_ADVANTAGE = 25;

  private static final int PORTABLE_ADVANTAGE = 2;

  /** Up to this length, no inner product overflows a float. */
  private static final double LONGEST = 1e19;

  private NearestNeighbors() {}

  /** Returns each query's {@code count} nearest points, or all the points if there are fewer. */
  public static Neighbors[] find(Matrix queries, Matrix points, int count, LinearAlgebra algebra) {
    return find(queries, points, count, algebra, Search.AUTO);
  }

  public static Neighbors[] find(
      Matrix queries, Matrix points, int count, LinearAlgebra algebra, Search method) {
    points.requireShape(points.rows(), queries.columns());
    requireMeasurable(queries);
    requireMeasurable(points);
    int kept = Math.min(count, points.rows());
    Neighbors[] found = new Neighbors[queries.rows()];
    Arrays.setAll(found, query -> new Neighbors(kept));
    if (kept == 0 || found.length == 0) {
      return found;
    }
    if (method != Search.BLOCKED) {
      KdTree tree = new KdTree(points);
      int advantage = algebra.isNative() ? NATIVE_ADVANTAGE : PORTABLE_ADVANTAGE;
      if (method == Search.KD_TREE || probe(tree, queries, kept) * advantage < points.rows()) {
        algebra
            .parallel()
            .forRanges(
                found.length,
                QUERIES_PER_RANGE,
                (from, to) -> {
                  for (int query = from; query < to; query++) {
                    tree.search(queries.row(query), found[query]);
                  }
                });
        return found;
      }
    }
    new BlockedSearch(points).search(queries, found, algebra);
    return found;
  }

  /** Returns the mean number of points that the tree measures for a query. */
  private static double probe(KdTree tree, Matrix queries, int count) {
    double measured = 0;
    for (long probe = 0; probe < PROBES; probe++) {
      float[] query = queries.row((int) (probe * queries.rows() / PROBES));
      measured += tree.search(query, new Neighbors(count));
    }
    return measured / PROBES;
  }

  private static void requireMeasurable(Matrix vectors) {
    for (int i = 0; i < vectors.rows(); i++) {
      double length = Vectors.norm(vectors.row(i));
      if (Double.isNaN(length) || length > LONGEST) {
        throw new IllegalArgumentException("vector " + i + " has the length " + length);
      }
    }
  }
}
