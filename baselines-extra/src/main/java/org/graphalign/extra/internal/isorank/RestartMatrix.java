package org.graphalign.extra.internal.isorank;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.prior.Priors;

/** IsoRank's {@code H}, from which the walk starts again. */
final class RestartMatrix {
  private RestartMatrix() {}

  /**
   * Returns the user's prior, or else the similarity of degrees, scaled to sum 1. Then each known
   * pair replaces its row and column with a single 1.
   */
  static Matrix of(AlignmentProblem problem, Context context) {
    Matrix restart =
        Priors.given(problem, context)
            .map(RestartMatrix::dense)
            .orElseGet(() -> degreeSimilarity(problem.source(), problem.target()));
    int[] known = problem.knownPairs().toArray();
    int[] taken = Arrays.stream(known).filter(j -> j != Mapping.NONE).toArray();
    for (int i = 0; i < known.length; i++) {
      for (int j : taken) {
        restart.row(i)[j] = 0;
      }
      if (known[i] != Mapping.NONE) {
        Arrays.fill(restart.row(i), 0);
        restart.row(i)[known[i]] = 1;
      }
    }
    return restart;
  }

  private static Matrix dense(Candidates prior) {
    Candidates shares = Priors.normalized(prior);
    Matrix dense = Matrix.zeros(prior.sourceCount(), prior.targetCount());
    IntStream.range(0, dense.rows()).forEach(i -> Priors.addRow(shares, i, 1, dense.row(i)));
    return dense;
  }

  /** The smaller degree over the larger, and 1 where they are equal. */
  private static Matrix degreeSimilarity(Graph source, Graph target) {
    Matrix similarity = Matrix.zeros(source.nodeCount(), target.nodeCount());
    double total = 0;
    for (int i = 0; i < source.nodeCount(); i++) {
      for (int j = 0; j < target.nodeCount(); j++) {
        int smaller = Math.min(source.degree(i), target.degree(j));
        int larger = Math.max(source.degree(i), target.degree(j));
        similarity.row(i)[j] = smaller == larger ? 1 : (float) smaller / larger;
        total += similarity.row(i)[j];
      }
    }
    for (int i = 0; i < source.nodeCount(); i++) {
      Vectors.scale(similarity.row(i), total > 0 ? (float) (1 / total) : 0);
    }
    return similarity;
  }
}
