package org.graphalign.netalign.internal;

import jakarta.inject.Inject;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.InputException;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.internal.prior.DegreePrior;
import org.graphalign.numerics.internal.prior.Priors;

/**
 * NetAlign (Bayati, Gleich, Saberi and Wang, 2013): among matchings of the prior's pairs, it seeks
 * the largest {@code alpha * weight + beta * conserved edges} by max-product belief propagation.
 *
 * <p>Memory and a round's messages are linear in the candidates and their {@link Squares}. It runs
 * on one thread.
 */
final class NetAlign implements Aligner {
  static final Parameter<Double> ALPHA =
      Parameter.real("alpha", 1, "worth of a unit of the prior's weight").atLeast(0);
  static final Parameter<Double> BETA =
      Parameter.real("beta", 2, "worth of a conserved edge").atLeast(0);
  static final Parameter<Integer> ROUNDS =
      Parameter.integer("rounds", 100, "rounds of message passing").atLeast(1);
  static final Parameter<Double> DAMPING =
      Parameter.real("damping", 0.99, "round t is damped by this to the power t; 1 is no damping")
          .above(0)
          .atMost(1);

  /** Leaves the messages room to grow for hundreds of rounds without overflowing. */
  private static final double LARGEST_WORTH = 1e100;

  private final double alpha;
  private final double beta;
  private final int rounds;
  private final double damping;

  @Inject
  NetAlign(Parameters parameters) {
    alpha = parameters.get(ALPHA);
    beta = parameters.get(BETA);
    rounds = parameters.get(ROUNDS);
    damping = parameters.get(DAMPING);
  }

  @Override
  public Alignment align(AlignmentProblem problem, Context context) {
    Candidates prior =
        Priors.withKnownPairs(DegreePrior.unlessGiven(problem, context), problem.knownPairs(), 1);
    if (Math.max(alpha * Priors.largestWeight(prior), beta) > LARGEST_WORTH) {
      throw new InputException(
          "netalign needs beta, and alpha times the prior's weights, to be at most 1e100. Scale them down.");
    }
    CandidateGraph candidates = CandidateGraph.of(prior);
    Squares squares = Squares.find(problem.source(), problem.target(), candidates, context);
    Messages messages = new Messages(candidates, squares, alpha, beta);
    BestMatching best = new BestMatching(candidates, squares, problem.knownPairs(), alpha, beta);
    for (int round = 1; round <= rounds; round++) {
      context.progress("passing messages", (round - 1.0) / rounds);
      messages.pass(1 - Math.pow(damping, round));
      best.offer(messages.y(), context);
      best.offer(messages.z(), context);
      if (round < rounds && !messages.haveRoom()) {
        context.notice(
            "netalign ends after " + round + " rounds, since its messages would overflow");
        break;
      }
    }
    return best.toAlignment(context.candidateCount());
  }
}
