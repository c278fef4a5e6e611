package org.graphalign.extra.internal.lrea;

import jakarta.inject.Inject;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.internal.Capacity;
import org.graphalign.numerics.internal.assignment.PartialAlignments;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * LREA (Nassar, Veldt, Mohammadi, Grama and Gleich, 2018): EigenAlign's power iteration, held in
 * low rank. Nodes at like places in the sorted factors are candidates, and are matched exactly.
 *
 * <p>With k iterations, it takes time {@code O(k m + k^2 n + k n log n)} before the matching, and
 * memory {@code O(k n)}.
 */
final class Lrea implements Aligner {
  static final Parameter<Integer> ITERATIONS =
      Parameter.integer("iterations", 8, "steps of the power iteration, each adding 1 to the rank")
          .atLeast(1)
          .atMost(100);

  private final int iterations;

  @Inject
  Lrea(Parameters parameters) {
    iterations = parameters.get(ITERATIONS);
  }

  @Override
  public Alignment align(AlignmentProblem problem, Context context) {
    int sources = problem.source().nodeCount();
    int targets = problem.target().nodeCount();
    if (sources == 0 || targets == 0) {
      return new PartialAlignments(problem, context).build();
    }
    Capacity.requireArray(
        (iterations + 1L) * Offers.WIDTH * Math.max(sources, targets),
        "lrea's candidates",
        "Use fewer iterations.");
    context.progress("iterating", 0);
    Factors factors =
        Factors.of(problem.source(), problem.target(), iterations, LinearAlgebra.of(context));
    context.progress("matching", 0);
    return Offers.of(factors, context).exact(context);
  }
}
