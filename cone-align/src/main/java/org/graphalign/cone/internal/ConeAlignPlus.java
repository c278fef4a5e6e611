package org.graphalign.cone.internal;

import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Provider;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Embedder;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.cone.Spaces;
import org.graphalign.cone.internal.embed.Hubs;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.Components;
import org.graphalign.numerics.internal.assignment.PartialAlignments;
import org.graphalign.numerics.internal.dense.LinearAlgebra;

/**
 * CONE-Align in linear memory, with attributes, known pairs and a correction for hubs. The rotation
 * is found on a core of each graph, by Wasserstein Procrustes on all its nodes at once, and the
 * matching is one-to-one. A small graph is its own core.
 *
 * <p>With n nodes, a core of c and dimension d, a round takes O(d c^2) time, and the matching O(d
 * n^2) and an assignment. Memory is O(c^2 + d n), beside the embedder's.
 */
final class ConeAlignPlus implements Aligner {
  static final Parameter<Integer> CORE =
      Parameter.integer(
              "core", 5000, "The most nodes of a graph on which the rotation is found: its hubs.")
          .atLeast(1);
  static final Parameter<Double> ATTRIBUTE_WEIGHT =
      Parameter.real(
              "attribute-weight", 1, "The weight of the attributes' cosine, beside the vectors'.")
          .atLeast(0)
          .atMost(1e6);

  /** A known pair counts as much as so many that a round has matched. */
  private static final double KNOWN_WEIGHT = 5;

  /** With so many known pairs for each dimension, the convex start has nothing to add. */
  private static final int ENOUGH_KNOWN = 2;

  /**
   * The shares of the core on which a large graph's convex start and first rounds run. The greatest
   * hubs are the easiest to tell apart, so a start on more of them is slower and no better.
   */
  private static final double START = 0.1;

  private static final double FIRST_ROUNDS = 0.2;

  private final Parameters parameters;
  private final EmbeddingStep embedding;
  private final FullProcrustes rounds;
  private final int core;

  @Inject
  ConeAlignPlus(Parameters parameters, @Named("embedder") Provider<Embedder> embedders) {
    this.parameters = parameters;
    embedding = new EmbeddingStep(parameters, embedders::get);
    rounds = FullProcrustes.of(parameters);
    core = parameters.get(CORE);
  }

  @Override
  public Alignment align(AlignmentProblem problem, Context call) {
    Context context = Notices.eachOnce(call);
    LinearAlgebra algebra = LinearAlgebra.of(context);
    Mapping known = problem.knownPairs();
    int[] freeSources = unmatchedSources(known);
    int[] freeTargets = unmatchedTargets(known);

    Spaces y = embedding.embed(problem, context);
    Spaces attributes =
        Attributes.of(
            problem, parameters.get(ATTRIBUTE_WEIGHT), context.derive("categories").seed());
    DMatrixRMaj pull = pullOf(known, y, algebra);
    DMatrixRMaj q = start(problem, y, pull, algebra, context);
    for (int size : isSmall(problem) ? List.of(core) : List.of(share(FIRST_ROUNDS), core)) {
      int[] sources = Hubs.among(freeSources, problem.source(), size);
      int[] targets = Hubs.among(freeTargets, problem.target(), size);
      q =
          rounds.improve(
              q, y.select(sources, targets), attributes.select(sources, targets), pull, context);
    }

    context.progress("matching", 0);
    Spaces compared = Attributes.joined(y.rotated(Matrix.of(q), context).normalized(), attributes);
    Csls scores = Csls.of(compared.select(freeSources, freeTargets), algebra);
    return new PartialAlignments(problem, context)
        .add(OneToOne.match(scores, core, context), freeSources, freeTargets)
        .addKnown(known)
        .build();
  }

  private boolean isSmall(AlignmentProblem problem) {
    return Math.max(problem.source().nodeCount(), problem.target().nodeCount()) <= core;
  }

  private int share(double ofCore) {
    return (int) Math.ceil(ofCore * core);
  }

  /** Returns the known pairs' part of {@code Y1' P Y2}. */
  private static DMatrixRMaj pullOf(Mapping known, Spaces y, LinearAlgebra algebra) {
    int[] sources =
        IntStream.range(0, known.sourceCount())
            .filter(i -> known.partner(i) != Mapping.NONE)
            .toArray();
    int[] targets = IntStream.of(sources).map(known::partner).toArray();
    DMatrixRMaj pull =
        algebra.multiply(
            y.source().selectRows(sources).transposed(),
            y.target().selectRows(targets).toDoubles());
    CommonOps_DDRM.scale(KNOWN_WEIGHT, pull);
    return pull;
  }

  /** A few known pairs fix only a few axes, so the convex start gives the others. */
  private DMatrixRMaj start(
      AlignmentProblem problem,
      Spaces y,
      DMatrixRMaj pull,
      LinearAlgebra algebra,
      Context context) {
    int known = problem.knownPairs().matchedCount();
    if (known >= ENOUGH_KNOWN * pull.numRows) {
      return algebra.orthogonalFactor(pull);
    }
    int size = isSmall(problem) ? core : share(START);
    int[] sources = Hubs.of(problem.source(), size);
    int[] targets = Hubs.of(problem.target(), size);
    DMatrixRMaj convex =
        ConvexStart.of(parameters)
            .rotation(
                y.select(sources, targets),
                Components.subgraph(problem.source(), sources),
                Components.subgraph(problem.target(), targets),
                context);
    return known == 0 ? convex : algebra.orthogonalFactor(CommonOps_DDRM.add(convex, pull, null));
  }

  private static int[] unmatchedSources(Mapping known) {
    return IntStream.range(0, known.sourceCount())
        .filter(i -> known.partner(i) == Mapping.NONE)
        .toArray();
  }

  private static int[] unmatchedTargets(Mapping known) {
    boolean[] taken = new boolean[known.targetCount()];
    IntStream.of(known.toArray()).filter(j -> j != Mapping.NONE).forEach(j -> taken[j] = true);
    return IntStream.range(0, taken.length).filter(j -> !taken[j]).toArray();
  }
}
