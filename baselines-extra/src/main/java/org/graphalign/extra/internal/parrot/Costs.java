package org.graphalign.extra.internal.parrot;

import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * What PARROT's transport starts from.
 *
 * @param pairs the cost of each pair of nodes, which counts that of their neighbours' pairs too
 */
record Costs(Matrix pairs, EdgeCosts source, EdgeCosts target) {
  static final Parameter<Double> ALPHA =
      Parameter.real("alpha", 0.5, "weight of the positions beside the attributes")
          .atLeast(0)
          .atMost(1000);
  static final Parameter<Double> BETA =
      Parameter.real("beta", 0.15, "probability that a walk restarts").above(0).atMost(1);
  static final Parameter<Double> GAMMA =
      Parameter.real("gamma", 0.7, "factor by which the costs of neighbours count less")
          .atLeast(0)
          .atMost(1);

  private static final int MOST_STEPS = 50;
  private static final double TOLERANCE = 0.01;

  static Costs of(
      AlignmentProblem problem, Parameters parameters, Workspace space, Context context) {
    LinearAlgebra algebra = LinearAlgebra.of(context);
    double alpha = parameters.get(ALPHA);
    float beta = parameters.get(BETA).floatValue();
    Descriptions positions =
        Descriptions.positions(
            space.source(), space.target(), problem.knownPairs(), beta, algebra.parallel());
    boolean plain = problem.source().nodeAttributes().isEmpty();
    Descriptions features = plain ? positions : Descriptions.attributes(problem);
    Matrix own = space.spare();
    positions.addDissimilarities(plain ? 1 + alpha : alpha, own, algebra);
    if (!plain) {
      features.addDissimilarities(1, own, algebra);
    }
    float gamma = parameters.get(GAMMA).floatValue();
    return new Costs(
        spread(own, beta, gamma, problem.knownPairs(), space, algebra.parallel()),
        EdgeCosts.of(problem.source(), features.source(), context),
        EdgeCosts.of(problem.target(), features.target(), context));
  }

  /** Iterates {@code C = (1 + gamma beta) N + (1 - beta) gamma W1 C W2'}, 0 at the known pairs. */
  private static Matrix spread(
      Matrix own, float beta, float gamma, Mapping known, Workspace space, Parallel parallel) {
    Matrix costs = space.spare();
    Matrix spare = space.spare();
    for (int step = 0; step < MOST_STEPS; step++) {
      Matrix next = spare;
      space.walk(costs, next);
      parallel.forEach(
          own.rows(),
          own.columns(),
          i -> {
            Vectors.scale(next.row(i), (1 - beta) * gamma);
            Vectors.add(next.row(i), 1 + gamma * beta, own.row(i));
            if (known.partner(i) != Mapping.NONE) {
              next.row(i)[known.partner(i)] = 0;
            }
          });
      spare = costs;
      costs = next;
      if (largestChange(spare, costs, parallel) <= TOLERANCE) {
        break;
      }
    }
    for (int i = 0; i < costs.rows(); i++) {
      Vectors.scale(costs.row(i), 1 - gamma);
    }
    space.release(own);
    space.release(spare);
    return costs;
  }

  /** Returns the largest difference between two matrices, and spoils the first. */
  static float largestChange(Matrix before, Matrix after, Parallel parallel) {
    float[] changes = new float[before.rows()];
    parallel.forEach(
        before.rows(),
        before.columns(),
        i -> {
          float[] old = before.row(i);
          float[] current = after.row(i);
          for (int j = 0; j < old.length; j++) {
            old[j] = Math.abs(current[j] - old[j]);
          }
          changes[i] = Vectors.max(old);
        });
    return Vectors.max(changes);
  }
}
