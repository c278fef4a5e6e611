package org.graphalign.cascade.internal;

import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.IntStream;
import org.graphalign.api.Aligner;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.api.Parameter;
import org.graphalign.api.Parameters;
import org.graphalign.api.Refiner;
import org.graphalign.api.internal.ConservedEdges;
import org.graphalign.cascade.internal.collect.Shortlists;
import org.graphalign.cascade.internal.confidence.Confidence;
import org.graphalign.cascade.internal.confidence.Marginals;
import org.graphalign.cascade.internal.confidence.Symmetry;
import org.graphalign.cascade.internal.evidence.Evidence;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.search.Job;
import org.graphalign.cascade.internal.search.Part;
import org.graphalign.cascade.internal.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * Aligns two graphs by spreading certainty from their most recognisable nodes, in time about linear
 * in the edges and memory linear in the nodes and edges. docs/cascade.md gives the method.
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
    Instance instance = new Instance(problem, context);
    Job job = Job.of(instance, Evidence.of(problem, instance, context), omitted, context);
    Symmetry symmetry = new Symmetry(problem, job);

    context.progress("searching", 0);
    Search search = new Search(job, effort, symmetry.isMostlyLargeClasses());
    Search.Result found =
        start == null ? search.fromScratch() : search.from(instance.matching(start));
    Shortlists marginals = Marginals.around(found.job(), found.best());
    Matching likeliest = Marginals.likeliest(found, marginals);
    Answer answer =
        new Answer(problem, instance, new Confidence(found, likeliest, marginals, symmetry));

    Mapping mapping = instance.mapping(likeliest);
    if (start != null) {
      Mapping rival =
          hasKnownPairs(start, problem) ? start : instance.mapping(instance.matching(start));
      mapping = noWorseThan(rival, mapping, found, problem);
    }
    return answer.of(mapping, context);
  }

  private static boolean hasKnownPairs(Mapping mapping, AlignmentProblem problem) {
    Mapping known = problem.knownPairs();
    return IntStream.range(0, known.sourceCount())
        .allMatch(
            node ->
                known.partner(node) == Mapping.NONE
                    || known.partner(node) == mapping.partner(node));
  }

  /**
   * The likeliest pairs may conserve a few edges fewer than the best ones, and hints may cost some
   * too.
   */
  private static Mapping noWorseThan(
      Mapping start, Mapping likeliest, Search.Result found, AlignmentProblem problem) {
    int least = conserved(problem, start);
    if (conserved(problem, likeliest) >= least) {
      return likeliest;
    }
    Instance instance = found.job().instance();
    for (Matching fallback : List.of(found.best().copy(), instance.matching(start))) {
      Mapping mapping = instance.mapping(found.completed(fallback));
      if (conserved(problem, mapping) >= least) {
        return mapping;
      }
    }
    return start;
  }

  private static int conserved(AlignmentProblem problem, Mapping mapping) {
    return ConservedEdges.count(problem.source(), problem.target(), mapping.toArray());
  }
}
