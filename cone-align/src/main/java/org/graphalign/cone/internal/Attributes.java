package org.graphalign.cone.internal;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Attribute;
import org.graphalign.api.Graph;
import org.graphalign.cone.Spaces;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Vectors;

/**
 * The nodes' attributes as vectors, which need no rotation. The inner product of two is the cosine
 * of the nodes' own attributes, plus half that of their neighbours' attributes taken together.
 */
final class Attributes {
  /** The neighbours tell apart the many nodes that share a category, but they are noisier. */
  private static final double NEIGHBOR_WEIGHT = 0.5;

  /**
   * Up to so many categories get a coordinate each. More get random directions in as many
   * dimensions, whose cosines are near 0, since there may be as many categories as nodes.
   */
  private static final int CATEGORY_COORDINATES = 128;

  private Attributes() {}

  /** Returns both graphs' vectors, with all inner products multiplied by the weight. */
  static Spaces of(AlignmentProblem problem, double weight, long seed) {
    return new Spaces(
        of(problem.source(), problem.target(), weight, seed),
        of(problem.target(), problem.source(), weight, seed));
  }

  private static Matrix of(Graph graph, Graph other, double weight, long seed) {
    if (weight == 0) {
      return Matrix.zeros(graph.nodeCount(), 0);
    }
    Matrix own = joined(numbers(graph, other), categories(graph, seed));
    own.normalizeRows(0);
    Matrix around = Matrix.zeros(own.rows(), own.columns());
    graph.forEachEdge(
        (u, v, edge) -> {
          Vectors.add(around.row(u), 1, own.row(v));
          Vectors.add(around.row(v), 1, own.row(u));
        });
    around.normalizeRows(0);
    for (int node = 0; node < own.rows(); node++) {
      own.scaleRow(node, (float) Math.sqrt(weight));
      around.scaleRow(node, (float) Math.sqrt(weight * NEIGHBOR_WEIGHT));
    }
    return joined(own, around);
  }

  /** Returns vectors whose inner products are the sums of those in the two spaces. */
  static Spaces joined(Spaces first, Spaces second) {
    return new Spaces(
        joined(first.source(), second.source()), joined(first.target(), second.target()));
  }

  private static Matrix joined(Matrix left, Matrix right) {
    if (right.columns() == 0) {
      return left;
    }
    Matrix both = left.resized(left.rows(), left.columns() + right.columns());
    for (int i = 0; i < both.rows(); i++) {
      System.arraycopy(right.row(i), 0, both.row(i), left.columns(), right.columns());
    }
    return both;
  }

  private static List<Attribute> columns(Graph graph, boolean categorical) {
    return graph.nodeAttributes().stream().filter(a -> a.isCategorical() == categorical).toList();
  }

  private static Matrix numbers(Graph graph, Graph other) {
    List<Attribute> own = columns(graph, false);
    List<Attribute> others = columns(other, false);
    // A lone number has no direction but its sign, so it gets a 1 beside it.
    boolean lone = own.size() == 1 && graph.nodeAttributes().size() == 1;
    Matrix numbers = Matrix.zeros(graph.nodeCount(), lone ? 2 : own.size());
    for (int c = 0; c < own.size(); c++) {
      double unit = usualSize(own.get(c), others.get(c));
      for (int node = 0; node < numbers.rows(); node++) {
        if (!own.get(c).isMissing(node)) {
          numbers.row(node)[c] = (float) (own.get(c).value(node) / unit);
          if (lone) {
            numbers.row(node)[1] = 1;
          }
        }
      }
    }
    return numbers;
  }

  /** A number of this size counts as much as a category, whatever its unit. */
  private static double usualSize(Attribute own, Attribute other) {
    return Stream.of(own, other)
        .flatMapToDouble(column -> IntStream.range(0, column.size()).mapToDouble(column::value))
        .map(Math::abs)
        .filter(size -> size > 0)
        .average()
        .orElse(1);
  }

  private static Matrix categories(Graph graph, long seed) {
    List<Attribute> columns = columns(graph, true);
    int count = columns.stream().mapToInt(column -> column.categories().size()).sum();
    Matrix vectors = Matrix.zeros(graph.nodeCount(), Math.min(count, CATEGORY_COORDINATES));
    int first = 0;
    for (Attribute column : columns) {
      for (int node = 0; node < vectors.rows(); node++) {
        if (column.isMissing(node)) {
          continue;
        }
        int category = first + (int) column.value(node);
        if (count <= CATEGORY_COORDINATES) {
          vectors.row(node)[category] = 1;
        } else {
          addRandomDirection(vectors.row(node), new SplittableRandom(seed + category));
        }
      }
      first += column.categories().size();
    }
    return vectors;
  }

  private static void addRandomDirection(float[] vector, SplittableRandom random) {
    float step = (float) Math.sqrt(1.0 / vector.length);
    for (int k = 0; k < vector.length; k++) {
      vector[k] += random.nextBoolean() ? step : -step;
    }
  }
}
