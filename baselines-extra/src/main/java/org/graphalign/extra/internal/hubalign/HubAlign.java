package org.graphalign.extra.internal.hubalign;

import jakarta.inject.Inject;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.numerics.internal.prior.Priors;

/**
 * HubAlign (Hashemifar and Xu, 2014): peeling each graph finds its hubs and bottlenecks. The best
 * pair is matched first, and makes the pairs of its neighbours better.
 *
 * <p>It holds only the pairs that have a prior or a matched pair of neighbours.
 */
final class HubAlign implements Aligner {
  static final Parameter<Double> LAMBDA =
      Parameter.real("lambda", 0.2, "weight of a node's edges against its own in its importance")
          .atLeast(0)
          .atMost(1);
  static final Parameter<Integer> LIMIT =
      Parameter.integer("limit", 10, "degree from which nodes are no longer peeled")
          .atLeast(2)
          .atMost(1000);
  static final Parameter<Double> ALPHA =
      Parameter.real("alpha", 0.7, "weight of importance against the prior, if there is one")
          .atLeast(0)
          .atMost(1);

  private final double lambda;
  private final int limit;
  private final double alpha;

  @Inject
  HubAlign(Parameters parameters) {
    lambda = parameters.get(LAMBDA);
    limit = parameters.get(LIMIT);
    alpha = parameters.get(ALPHA);
  }

  @Override
  public Alignment align(AlignmentProblem problem, Context context) {
    context.progress("peeling", 0);
    double[] source = new Peeling(problem.source(), context).importance(limit, lambda);
    double[] target = new Peeling(problem.target(), context).importance(limit, lambda);
    double z = scale(source, target);

    Optional<Candidates> prior = problem.prior().filter(pairs -> Priors.largestWeight(pairs) > 0);
    double weight = (prior.isPresent() ? alpha : 1) / z;
    Growth growth = new Growth(problem, times(weight, source), times(weight, target));
    prior.ifPresent(given -> addPrior(given, growth));

    context.progress("growing", 0);
    return growth.grow(edgeRatio(problem) / z, context);
  }

  private static double scale(double[] source, double[] target) {
    return DoubleStream.concat(Arrays.stream(source), Arrays.stream(target))
        .filter(importance -> importance > 0)
        .max()
        .orElse(1);
  }

  private static double[] times(double factor, double[] values) {
    return Arrays.stream(values).map(value -> factor * value).toArray();
  }

  /** Rounded down, as in the authors' program. */
  private static int edgeRatio(AlignmentProblem problem) {
    int first = problem.source().edgeCount();
    int second = problem.target().edgeCount();
    return Math.max(first, second) / Math.max(1, Math.min(first, second));
  }

  private void addPrior(Candidates prior, Growth growth) {
    double largest = Priors.largestWeight(prior);
    for (int node = 0; node < prior.sourceCount(); node++) {
      for (int rank = 0; rank < prior.count(node); rank++) {
        double bonus = (1 - alpha) * (prior.score(node, rank) / largest);
        growth.raise(node, bonus, prior.target(node, rank));
      }
    }
  }
}
