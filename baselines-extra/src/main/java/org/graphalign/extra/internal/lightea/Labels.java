package org.graphalign.extra.internal.lightea;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.SparseMatrix;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * The known pairs' random labels, after two steps over nodes and relations.
 *
 * @param nodes {@code unit([E1 E2 E0])} for the nodes of known pairs. The others have no {@code
 *     E0}, so their rows are a third shorter, and that much cheaper to project.
 * @param relations {@code unit([R1 R2])}, projected to half the labels' dimension
 */
record Labels(float[][] nodes, Matrix relations, int dimension) {
  /** Takes each known pair as the numbers of its two nodes among the triples. */
  static Labels spread(
      Triples triples,
      List<int[]> known,
      int dimension,
      SplittableRandom random,
      LinearAlgebra algebra) {
    Parallel parallel = algebra.parallel();
    Matrix seeds = randomUnitRows(known.size(), dimension, random);
    float[] none = new float[dimension];
    float[][] start = new float[triples.nodeCount()][];
    Arrays.fill(start, none);
    boolean[] seeded = new boolean[start.length];
    for (int k = 0; k < known.size(); k++) {
      for (int node : known.get(k)) {
        start[node] = seeds.row(k);
        seeded[node] = true;
      }
    }
    SparseMatrix amongNodes = triples.nodesFromNodes();
    SparseMatrix fromHeads = triples.relationsFromHeads();
    Matrix e0 = Matrix.wrap(start, dimension);
    Matrix r1 = unit(product(fromHeads, e0, parallel));
    Matrix e1 = unit(product(amongNodes, e0, parallel));
    Matrix r2 = unit(product(fromHeads, e1, parallel));
    Matrix e2 = product(amongNodes, e1, parallel);
    triples.tailsFromRelations().addMultiplyLeft(1, r1, e2, parallel);
    unit(e2);

    float[][] nodes = new float[start.length][];
    parallel.forEach(
        nodes.length,
        dimension,
        i -> nodes[i] = seeded[i] ? joined(i, e1, e2, e0) : joined(i, e1, e2));
    float[][] relations = new float[triples.relationCount()][];
    Arrays.setAll(relations, r -> joined(r, r1, r2));
    Matrix projection = randomUnitRows(2 * dimension, dimension / 2, random);
    return new Labels(
        nodes, algebra.multiply(Matrix.wrap(relations, 2 * dimension), projection), dimension);
  }

  static Matrix randomUnitRows(int rows, int columns, SplittableRandom random) {
    Matrix matrix = Matrix.zeros(rows, columns);
    for (int i = 0; i < rows; i++) {
      drawUnit(matrix.row(i), 0, columns, random);
    }
    return matrix;
  }

  /** Fills a part of an array with a random vector of length 1. */
  static void drawUnit(float[] values, int from, int to, SplittableRandom random) {
    double squares = Double.MIN_NORMAL;
    for (int j = from; j < to; j++) {
      double value = random.nextGaussian();
      values[j] = (float) value;
      squares += value * value;
    }
    float factor = (float) (1 / Math.sqrt(squares));
    for (int j = from; j < to; j++) {
      values[j] *= factor;
    }
  }

  private static Matrix product(SparseMatrix left, Matrix right, Parallel parallel) {
    Matrix product = Matrix.zeros(left.size(), right.columns());
    left.multiplyLeft(right, product, parallel);
    return product;
  }

  private static Matrix unit(Matrix matrix) {
    matrix.normalizeRows(0);
    return matrix;
  }

  private static float[] joined(int row, Matrix... parts) {
    int width = parts[0].columns();
    float[] joined = new float[parts.length * width];
    for (int k = 0; k < parts.length; k++) {
      System.arraycopy(parts[k].row(row), 0, joined, k * width, width);
    }
    return unit(Matrix.wrap(new float[][] {joined}, joined.length)).row(0);
  }

  /** Writes the nodes' labels times a projection with three rows for each dimension. */
  void project(Matrix projection, Matrix out, LinearAlgebra algebra) {
    for (int width : new int[] {2 * dimension, 3 * dimension}) {
      int[] group =
          IntStream.range(0, nodes.length).filter(i -> nodes[i].length == width).toArray();
      float[][] rows = Arrays.stream(group).mapToObj(i -> nodes[i]).toArray(float[][]::new);
      algebra.multiply(
          Matrix.wrap(rows, width),
          projection.rowRange(0, width),
          (k, values) -> System.arraycopy(values, 0, out.row(group[k]), 0, values.length));
    }
  }
}
