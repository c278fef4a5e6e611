package org.graphalign.extra.internal.sana;

import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.InputException;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.internal.prior.Priors;

/** The weights, which sum to 1, of S3, edge correctness and the pairs' mean prior. */
record Objective(double s3, double ec, double prior) {
  static final Parameter<Double> S3 = weight("s3-weight", 1, "the symmetric substructure score");
  static final Parameter<Double> EC = weight("ec-weight", 0, "the share of conserved edges");
  static final Parameter<Double> PRIOR = weight("prior-weight", 0, "the pairs' mean prior");

  private static Parameter<Double> weight(String name, double usual, String term) {
    return Parameter.real(name, usual, "weight of " + term).atLeast(0).atMost(1e6);
  }

  static Objective of(Parameters parameters, AlignmentProblem problem, Context context) {
    double s3 = parameters.get(S3);
    double ec = parameters.get(EC);
    double prior = parameters.get(PRIOR);
    boolean given = problem.prior().map(Priors::largestWeight).orElse(0.0) > 0;
    if (given && prior == 0) {
      context.notice("sana ignores the prior while its prior-weight is 0. Set that, to use it.");
    }
    if (!given && prior > 0) {
      context.notice("sana has a prior-weight but no prior, so it aligns by the edges alone.");
      prior = 0;
    }
    double sum = s3 + ec + prior;
    if (sum == 0) {
      throw new InputException(
          "sana has nothing to maximise. Set s3-weight or ec-weight above 0, or prior-weight with a prior.");
    }
    return new Objective(s3 / sum, ec / sum, prior / sum);
  }

  /** Returns the two terms that count edges, given those of the smaller graph and of its image. */
  double ofEdges(int conserved, int edges, int induced) {
    return conserved == 0
        ? 0
        : s3 * conserved / ((double) edges + induced - conserved) + ec * conserved / edges;
  }
}
