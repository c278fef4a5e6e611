package org.graphalign.cascade.internal;

import jakarta.inject.Inject;
import java.util.Optional;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.Refiner;
import org.graphalign.api.internal.ConservedEdges;
import org.graphalign.cascade.internal.confidence.KnownPairCheck;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.solve.Estimate;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Part;
import org.graphalign.cascade.internal.solve.exact.EditConfidence;
import org.graphalign.cascade.internal.solve.moves.Difference;
import org.graphalign.cascade.internal.solve.moves.Growth;
import org.jspecify.annotations.Nullable;

/**
 * Aligns two graphs by spreading certainty from their most recognisable nodes, in time about linear
 * in the edges and memory linear in the nodes and edges. docs/cascade-method.md gives the method.
 *
 * <p>It is a sparse relative of graduated assignment (Gold and Rangarajan, 1996), percolation
 * matching (Yartseva and Grossglauser, 2013) and RefiNA (Heimann et al., 2021).
 */
public final class Cascade implements Aligner, Refiner {
  static final Parameter<Double> EFFORT =
      Parameter.real(
              "effort",
              1,
              "How long to go on searching while edges are left unconserved, as a multiple of the usual.")
          .atLeast(0)
          .atMost(1000);

  static final Parameter<Part> WITHOUT =
      Parameter.choice(
          "without", Part.NOTHING, "A part to leave out, to measure what it contributes.");

  private final double effort;
  private final Part omitted;

  @Inject
  Cascade(Parameters parameters) {
    effort = parameters.get(EFFORT);
    omitted = parameters.get(WITHOUT);
  }

  @Override
  public Alignment align(AlignmentProblem problem, Context context) {
    return solve(problem, null, context);
  }

  @Override
  public Alignment refine(AlignmentProblem problem, Alignment start, Context context) {
    return solve(problem, start.mapping(), context);
  }

  private Alignment solve(AlignmentProblem problem, @Nullable Mapping start, Context context) {
    context.progress("describing the nodes", 0);
    Survey pair = new Survey(problem, Optional.ofNullable(start), omitted, context);
    Estimate found = Route.of(pair).solve(pair, effort);
    Answer answer = new Answer(problem, pair.instance, () -> pair.job().model(), context);
    if (pair.isomorphism.isPresent()) {
      return answer.exactly(found);
    }
    if (pair.part.isPresent()) {
      return answer.asPart(found, pair.part.get().isInduced());
    }
    Mapping mapping =
        start == null
            ? pair.instance.mapping(found.matching())
            : noWorseThan(start, found.matching(), problem, pair.job());
    Alignment alignment =
        pair.partNear(found)
            .map(part -> answer.asPart(part.estimate(found), part.isInduced()))
            .orElseGet(() -> answer.of(mapping, KnownPairCheck.of(pair.job().model(), found)));
    return found.confidence() instanceof EditConfidence edits
        ? edits.fewest.report(alignment.toBuilder(), 1).build()
        : alignment;
  }

  /**
   * Direction, weights and hints may cost edges, and so may the likeliest pairs. Then only those of
   * the refined pairs are taken that cost none.
   */
  private static Mapping noWorseThan(
      Mapping given, Matching refined, AlignmentProblem problem, Job job) {
    Instance instance = job.instance();
    Matching blend = instance.matching(given);
    Mapping start = instance.permits(given) ? given : instance.mapping(blend);
    int least = conserved(problem, start);
    if (conserved(problem, instance.mapping(refined)) >= least) {
      return instance.mapping(refined);
    }
    new Difference(job.atEdgeValue(Double.POSITIVE_INFINITY), blend, refined).keepBetter(true);
    Growth.complete(job, blend, job.model());
    return conserved(problem, instance.mapping(blend)) >= least ? instance.mapping(blend) : start;
  }

  private static int conserved(AlignmentProblem problem, Mapping mapping) {
    return ConservedEdges.count(problem.source(), problem.target(), mapping.toArray());
  }
}
