package org.graphalign.extra.internal.faq;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.Vectors;
import org.graphalign.numerics.internal.assignment.LinearAssignment;
import org.graphalign.numerics.internal.assignment.Rounding;

/**
 * FAQ (Vogelstein et al., 2015): Frank-Wolfe steps on an {@link Objective} {@code f(P)} over doubly
 * stochastic {@code P}, from the uniform one. Known pairs stay fixed.
 *
 * <p>A step is one exact assignment, cubic at worst. It holds three {@code n1 x n2} matrices of
 * floats: the rows or columns that would pad the smaller graph have no gradient, and are left out.
 */
final class Faq implements Aligner {
  static final Parameter<Integer> ITERATIONS =
      Parameter.integer("iterations", 30, "most Frank-Wolfe steps").atLeast(1);
  static final Parameter<Double> TOLERANCE =
      Parameter.real(
              "tolerance",
              0.03,
              "stop once a step's Frobenius norm, over the root of the node count, is below this")
          .atLeast(0);

  private final int iterations;
  private final double tolerance;

  @Inject
  Faq(Parameters parameters) {
    iterations = parameters.get(ITERATIONS);
    tolerance = parameters.get(TOLERANCE);
  }

  @Override
  public Alignment align(AlignmentProblem problem, Context context) {
    Mapping known = problem.knownPairs();
    Objective objective = new Objective(problem, Parallel.of(context));
    int freeNodes = Math.max(known.sourceCount(), known.targetCount()) - known.matchedCount();
    Matrix plan = barycenter(known, freeNodes);
    Matrix gradient = Matrix.zeros(plan.rows(), plan.columns());
    for (int step = 0; step < iterations; step++) {
      context.progress("optimising", (double) step / iterations);
      objective.halfGradient(plan, gradient);
      int[] direction =
          Rounding.around(known, gradient, free -> LinearAssignment.maximize(free, context));
      double share =
          bestShare(inner(gradient, plan), inner(gradient, direction), objective.value(direction));
      if (moveTowards(plan, direction, (float) share) <= tolerance * Math.sqrt(freeNodes)) {
        break;
      }
    }
    return Rounding.exact(plan, known, context).build();
  }

  private static Matrix barycenter(Mapping known, int freeNodes) {
    float[] freeRow = Matrix.filled(1, known.targetCount(), 1f / freeNodes).row(0);
    Arrays.stream(known.toArray()).filter(j -> j != Mapping.NONE).forEach(j -> freeRow[j] = 0);
    Matrix plan = Matrix.zeros(known.sourceCount(), known.targetCount());
    for (int i = 0; i < plan.rows(); i++) {
      if (known.partner(i) == Mapping.NONE) {
        System.arraycopy(freeRow, 0, plan.row(i), 0, freeRow.length);
      } else {
        plan.row(i)[known.partner(i)] = 1;
      }
    }
    return plan;
  }

  /** Maximises {@code (1-t)^2 here + 2 t (1-t) mixed + t^2 there} over {@code 0 <= t <= 1}. */
  static double bestShare(double here, double mixed, double there) {
    double curvature = here - 2 * mixed + there;
    if (curvature < 0) {
      return Math.max(0, Math.min(1, (here - mixed) / curvature));
    }
    return there >= here ? 1 : 0;
  }

  private static double inner(Matrix x, Matrix y) {
    return IntStream.range(0, x.rows()).mapToDouble(i -> Vectors.dot(x.row(i), y.row(i))).sum();
  }

  private static double inner(Matrix x, int[] partners) {
    return IntStream.range(0, x.rows())
        .filter(i -> partners[i] != Mapping.NONE)
        .mapToDouble(i -> x.row(i)[partners[i]])
        .sum();
  }

  /** Moves the plan this share of the way to an assignment, and returns the step's norm. */
  private static double moveTowards(Matrix plan, int[] partners, float share) {
    double squaredDistance =
        inner(plan, plan) - 2 * inner(plan, partners) + Math.min(plan.rows(), plan.columns());
    for (int i = 0; i < plan.rows(); i++) {
      Vectors.scale(plan.row(i), 1 - share);
      if (partners[i] != Mapping.NONE) {
        plan.row(i)[partners[i]] += share;
      }
    }
    return share * Math.sqrt(Math.max(0, squaredDistance));
  }
}
