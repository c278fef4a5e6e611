package org.graphalign.cone.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.Embedding;
import org.graphalign.api.Parameter;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/** How an embedding is scaled before the spaces are aligned. */
enum Normalization {
  /** Each row to length 1, as in the authors' program. */
  ROWS,
  /** The whole matrix to a largest singular value of 1, as in the paper's text. */
  MATRIX;

  static final Parameter<Normalization> PARAMETER =
      Parameter.choice(
          "normalization",
          ROWS,
          "What is scaled to norm 1: rows in the authors' program, the matrix in the paper's text.");

  /** A shorter row is rounding error, unless the whole embedding is on a small scale. */
  private static final double SHORTEST = 1e-3;

  /** Returns the scaled vectors, with zeros in place of those too short to have a direction. */
  Matrix apply(Embedding embedding, LinearAlgebra algebra) {
    Matrix vectors = Matrix.of(embedding.nodeCount(), embedding.dimension(), embedding.toArray());
    double[] lengths =
        IntStream.range(0, vectors.rows()).mapToDouble(i -> Vectors.norm(vectors.row(i))).toArray();
    double longest = Arrays.stream(lengths).max().orElse(0);
    double norm = this == MATRIX && longest > 0 ? algebra.svd(vectors.toDoubles()).values()[0] : 0;
    vectors.normalizeRows(SHORTEST * Math.min(1, longest));
    for (int i = 0; norm > 0 && i < lengths.length; i++) {
      Vectors.scale(vectors.row(i), (float) (lengths[i] / norm));
    }
    return vectors;
  }
}
