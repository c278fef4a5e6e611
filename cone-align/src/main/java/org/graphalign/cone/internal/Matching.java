package org.graphalign.cone.internal;

import java.util.Arrays;
import org.graphalign.api.Alignment;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.cone.Spaces;
import org.graphalign.numerics.internal.assignment.PartialAlignments;
import org.graphalign.numerics.internal.dense.LinearAlgebra;
import org.graphalign.numerics.internal.search.NearestMatching;

/** Step 3: how nodes are matched by their comparable vectors. */
public enum Matching {
  /** Each source to its nearest target, as in the paper. */
  NEAREST,
  /** Each source to its best target under {@link Csls}. */
  CSLS,
  /** One-to-one, with the largest total under {@link Csls}. */
  ASSIGNMENT;

  public static final Parameter<Matching> PARAMETER =
      Parameter.choice(
          "matching",
          NEAREST,
          "The paper's nearest neighbours, those with a correction for hubs, or a one-to-one matching.");

  public Alignment match(Spaces y, Parameters parameters, Context context) {
    LinearAlgebra algebra = LinearAlgebra.of(context);
    return switch (this) {
      case NEAREST ->
          NearestMatching.match(
              y.source(),
              y.target(),
              context.candidateCount(),
              parameters.get(NearestMatching.SEARCH),
              algebra);
      case CSLS -> corrected(y, algebra, context);
      case ASSIGNMENT ->
          OneToOne.match(Csls.of(y.normalized(), algebra), Integer.MAX_VALUE, context);
    };
  }

  /** A node without a vector takes no part, as in {@link NearestMatching}. */
  private static Alignment corrected(Spaces y, LinearAlgebra algebra, Context context) {
    int[] sources = y.source().nonzeroRows();
    int[] targets = y.target().nonzeroRows();
    Candidates best =
        Csls.of(y.select(sources, targets).normalized(), algebra)
            .best(Math.max(1, context.candidateCount()));
    int[] partners = new int[sources.length];
    double[] scores = new double[sources.length];
    Arrays.setAll(partners, i -> best.count(i) == 0 ? Mapping.NONE : best.target(i, 0));
    Arrays.setAll(scores, i -> best.count(i) == 0 ? 0 : best.score(i, 0));
    Alignment part =
        Alignment.builder(Mapping.of(partners, targets.length))
            .scores(scores)
            .candidates(best)
            .build();
    return new PartialAlignments(y.source().rows(), y.target().rows(), context)
        .add(part, sources, targets)
        .build();
  }
}
