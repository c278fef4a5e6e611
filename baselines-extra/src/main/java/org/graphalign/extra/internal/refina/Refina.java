package org.graphalign.extra.internal.refina;

import jakarta.inject.Inject;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.Refiner;
import org.graphalign.numerics.Parallel;

/**
 * RefiNA (Heimann, Chen, Vahedian and Koutra, 2021): it multiplies each pair's score by its matched
 * neighbours, and gives every pair a token score so that a wrong match can be left. The result
 * takes each row's maximum, and need not be one-to-one.
 */
final class Refina implements Refiner {
  static final Parameter<Integer> ITERATIONS =
      Parameter.integer("iterations", 100, "rounds of refinement").atLeast(1);
  static final Parameter<Boolean> SPARSE =
      Parameter.flag("sparse", false, "update only a few scores for each node, in linear memory");
  static final Parameter<Integer> UPDATES =
      Parameter.integer(
              "updates", 30, "in the sparse form, scores updated for each node in a round")
          .atLeast(1);

  private final int iterations;
  private final boolean sparse;
  private final int updates;

  @Inject
  Refina(Parameters parameters) {
    iterations = parameters.get(ITERATIONS);
    sparse = parameters.get(SPARSE);
    updates = parameters.get(UPDATES);
  }

  @Override
  public Alignment refine(AlignmentProblem problem, Alignment start, Context context) {
    Mapping known = problem.knownPairs();
    int[] partners = withKnown(start.mapping().toArray(), known);
    float token = tokenScore(Math.max(known.sourceCount(), known.targetCount()));
    Parallel parallel = Parallel.of(context);
    Scores scores =
        sparse
            ? new SparseScores(problem, partners, updates, parallel)
            : new DenseScores(problem, partners, parallel);
    for (int round = 0; round < iterations; round++) {
      context.progress("refining", (double) round / iterations);
      scores.reward(token);
      scores.normalize();
    }
    return scores.toAlignment(withKnown(scores.rowMaxima(), known), context);
  }

  /** Returns {@code 10^-ceil(log10 n)}. */
  static float tokenScore(int nodeCount) {
    return (float) Math.pow(10, -Math.ceil(Math.log10(Math.max(1, nodeCount))));
  }

  private static int[] withKnown(int[] partners, Mapping known) {
    return IntStream.range(0, partners.length)
        .map(node -> known.partner(node) == Mapping.NONE ? partners[node] : known.partner(node))
        .toArray();
  }
}
