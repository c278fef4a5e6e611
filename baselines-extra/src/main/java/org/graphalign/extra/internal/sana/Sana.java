package org.graphalign.extra.internal.sana;

import jakarta.inject.Inject;
import java.util.SplittableRandom;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;

/**
 * SANA (Mamano and Hayes, 2017): simulated annealing of a one-to-one map of the smaller graph into
 * the larger, between two temperatures that short trial runs find.
 *
 * <p>It takes one thread, and a bit for each pair of nodes within a graph.
 */
final class Sana implements Aligner {
  static final Parameter<Double> MOVES =
      Parameter.real("moves", 0, "moves to try; 0 is 5e8, or 5000 for each pair of nodes if fewer")
          .atLeast(0)
          .atMost(1e15);

  /** Enough for graphs of a thousand nodes. Too few moves find nothing at all. */
  private static final double USUAL_MOVES = 5e8;

  private static final double USUAL_MOVES_A_PAIR = 5000;

  /** The temperature falls in this many steps, of about a thousandth each. */
  private static final int COOLING_STEPS = 10_000;

  private final double moves;
  private final Parameters parameters;

  @Inject
  Sana(Parameters parameters) {
    this.parameters = parameters;
    moves = parameters.get(MOVES);
  }

  @Override
  public Alignment align(AlignmentProblem problem, Context context) {
    Objective objective = Objective.of(parameters, problem, context);
    Instance instance = new Instance(problem, objective.prior() > 0);
    SplittableRandom random = new SplittableRandom(context.seed());
    Annealer annealer = new Annealer(instance, objective, random.split(), context);
    if (instance.hasMoves()) {
      context.progress("finding the temperatures", 0);
      Temperatures range =
          new TemperatureSearch(() -> new Annealer(instance, objective, random.split(), context))
              .find();
      cool(annealer, range, moveCount(instance), context);
    }
    return Alignment.builder(instance.mapping(annealer.placement()))
        .diagnostic("objective", annealer.score())
        .build();
  }

  private long moveCount(Instance instance) {
    double usual = Math.min(USUAL_MOVES, USUAL_MOVES_A_PAIR * instance.small * instance.large);
    return (long) Math.ceil(moves > 0 ? moves : usual);
  }

  private static void cool(Annealer annealer, Temperatures range, long total, Context context) {
    for (int step = 0; step < COOLING_STEPS; step++) {
      double fraction = (double) step / COOLING_STEPS;
      context.progress("annealing", fraction);
      annealer.run((total + step) / COOLING_STEPS, range.at(fraction), loss -> {});
    }
  }
}
