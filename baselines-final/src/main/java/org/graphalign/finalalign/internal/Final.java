package org.graphalign.finalalign.internal;

import jakarta.inject.Inject;
import java.util.Arrays;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Input;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.assignment.Rounding;
import org.graphalign.numerics.internal.prior.DegreePrior;
import org.graphalign.numerics.internal.prior.Priors;

/**
 * FINAL (Zhang and Tong, 2016): two nodes are alike if the prior says so, and if their neighbours
 * are alike, counting only nodes and edges whose attributes agree.
 *
 * <p>A round takes time {@code O(m1 n2 + n1 m2)}. It holds four {@code n1 x n2} matrices of floats.
 */
final class Final implements Aligner {
  static final Parameter<Double> ALPHA =
      Parameter.real("alpha", 0.82, "weight of the neighbours' scores against the prior")
          .atLeast(0)
          .atMost(1);
  static final Parameter<Integer> ROUNDS =
      Parameter.integer("rounds", 30, "the most rounds in which scores spread").atLeast(0);
  static final Parameter<Double> TOLERANCE =
      Parameter.real("tolerance", 1e-4, "the sum of the scores' changes below which the rounds end")
          .atLeast(0);

  private final double alpha;
  private final int rounds;
  private final double tolerance;

  @Inject
  Final(Parameters parameters) {
    alpha = parameters.get(ALPHA);
    rounds = parameters.get(ROUNDS);
    tolerance = parameters.get(TOLERANCE);
  }

  @Override
  public Alignment align(AlignmentProblem problem, Context context) {
    if (problem.inputs().contains(Input.EDGE_TYPES) && EdgeTypes.of(problem).isEmpty()) {
      context.notice("the graphs have no edge type's name in common, so the types are ignored");
    }
    Matrix scores = scores(problem, context);
    return Rounding.greedy(scores, problem.knownPairs(), context).build();
  }

  /** Iterates {@code S = (1 - a) H + a q o sum_l A_l (q o S) B_l} from {@code S = H}. */
  Matrix scores(AlignmentProblem problem, Context context) {
    Parallel parallel = Parallel.of(context);
    Candidates prior =
        Priors.withKnownPairs(
            Priors.normalized(DegreePrior.unlessGiven(problem, context)), problem.knownPairs(), 1);
    Matrix q = Normalizer.of(problem, parallel);
    NeighborSum neighborSum = NeighborSum.of(problem, value -> value, parallel);

    int rows = q.rows();
    Matrix scores = Matrix.zeros(rows, q.columns());
    Matrix next = Matrix.zeros(rows, q.columns());
    parallel.forEach(rows, 1, i -> Priors.addRow(prior, i, 1, scores.row(i)));
    double[] changes = new double[rows];
    for (int round = 0; round < rounds; round++) {
      context.progress("propagating", (double) round / rounds);
      parallel.forEach(rows, q.columns(), i -> product(q.row(i), scores.row(i), next.row(i)));
      neighborSum.replace(next);
      parallel.forEach(
          rows,
          q.columns(),
          i -> {
            Vectors.multiply(next.row(i), q.row(i));
            Vectors.scale(next.row(i), (float) alpha);
            Priors.addRow(prior, i, 1 - alpha, next.row(i));
            changes[i] = Vectors.overwrite(scores.row(i), next.row(i));
          });
      if (Arrays.stream(changes).sum() < tolerance) {
        break;
      }
    }
    return scores;
  }

  private static void product(float[] x, float[] y, float[] out) {
    for (int j = 0; j < out.length; j++) {
      out[j] = x[j] * y[j];
    }
  }
}
