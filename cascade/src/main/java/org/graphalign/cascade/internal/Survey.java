package org.graphalign.cascade.internal;

import com.google.common.base.Suppliers;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.cascade.internal.foothold.Foothold;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Side;
import org.graphalign.cascade.internal.model.Fit;
import org.graphalign.cascade.internal.model.Model;
import org.graphalign.cascade.internal.solve.Anchors;
import org.graphalign.cascade.internal.solve.Estimate;
import org.graphalign.cascade.internal.solve.Job;
import org.graphalign.cascade.internal.solve.Part;
import org.graphalign.cascade.internal.solve.belief.Beliefs;
import org.graphalign.cascade.internal.solve.exact.Copy;
import org.graphalign.cascade.internal.solve.exact.EditConfidence;
import org.graphalign.cascade.internal.solve.exact.Isomorphism;
import org.graphalign.cascade.internal.solve.moves.Attempt;
import org.graphalign.cascade.internal.solve.moves.Growth;
import org.graphalign.cascade.internal.solve.moves.Schedule;

/**
 * What the {@link Route}s ask about a pair. Each costly answer is worked out once, when it is first
 * needed.
 */
final class Survey {
  // One graph is a thinned copy of the other if it keeps so many of its edges, and the other so
  // many.
  private static final double NEARLY_ALL = 0.95;
  private static final double NEARLY_HALF = 0.45;

  /** A pair is held by so many conserved edges, if they are half of those at each of its nodes. */
  private static final int HELD = 3;

  /** The graphs are also copies if this share of the pairs is held. */
  private static final double MOSTLY = 0.75;

  /** A search that conserves this share of the edges has found more than an accident. */
  private static final double ALIKE = 0.5;

  /** The meshes of so few points are often isomorphic by accident. */
  private static final int FEW_POINTS = 16;

  final AlignmentProblem problem;

  final Instance instance;
  final Optional<Matching> start;
  final Optional<Isomorphism> isomorphism;

  /** An isomorphism of the graphs without their attributes and the details of their links. */
  final Supplier<Optional<Matching>> bareIsomorphism;

  final Supplier<Optional<Anchors>> anchors;
  final boolean hasPreferences;

  /**
   * The smaller graph's place in the larger, if it is an exact part of that and there are no
   * preferences.
   */
  final Optional<Copy> part;

  private final Supplier<Job> job;

  Survey(AlignmentProblem problem, Optional<Mapping> start, Part omitted, Context context) {
    this.problem = problem;
    instance = new Instance(problem, context);
    this.start = start.map(instance::matching);

    boolean fewPoints = instance.hasPositions() && instance.source.size <= FEW_POINTS;
    isomorphism = fewPoints ? Optional.empty() : Isomorphism.find(problem, instance, context);
    hasPreferences =
        start.isPresent()
            || problem.prior().isPresent()
            || instance.hasLinksBetween()
            || !problem.sourcePositions().isEmpty();
    part = hasPreferences ? Optional.empty() : Copy.find(problem, instance, context);
    bareIsomorphism = Suppliers.memoize(() -> Isomorphism.findBare(problem, instance, context));
    job = Suppliers.memoize(() -> Job.of(Model.of(problem, instance, context), omitted, context));
    anchors = Suppliers.memoize(() -> suitsBeliefs() ? Foothold.given(job()) : Optional.empty());
  }

  /**
   * Beliefs take each edge for a witness of its own, which it is not where positions foretell it.
   */
  boolean suitsBeliefs() {
    return Beliefs.applyTo(job()) && instance.novelty > 0.5;
  }

  Job job() {
    return job.get();
  }

  /** Looks for a part that the routes pass over, once one of them has answered. */
  Optional<Copy> partNear(Estimate found) {
    return hasPreferences || problem.isPartial()
        ? Optional.empty()
        : Copy.near(found, problem, instance, job().context());
  }

  boolean suitsTheFewestEdits() {
    return EditConfidence.suits(instance)
        && !hasPreferences
        && !problem.isPartial()
        && !hasNumbers(problem);
  }

  /** Tells whether there is a numeric attribute, other than the node type. */
  static boolean hasNumbers(AlignmentProblem problem) {
    return problem.source().nodeAttributes().stream()
        .anyMatch(
            column ->
                !column.isCategorical() && !problem.nodeType().equals(Optional.of(column.name())));
  }

  /**
   * Tells whether the graphs are near copies, or fit better without the hints that chose the
   * anchors.
   */
  boolean suitsTheSearch(Anchors given) {
    Job own = job();
    Matching grown = given.pairs().copy();
    Growth.complete(own, grown, own.model());
    if (areCopies(grown)) {
      return true;
    }
    return given.hinted() && own.conservedShare(grown) < ALIKE && isOverturned(given.pairs());
  }

  /** Tells whether a search fits well without two thirds of the anchors that conserve an edge. */
  private boolean isOverturned(Matching anchors) {
    Job own = job();
    Matching found =
        Attempt.run(own.with(own.model().untried()), instance.knownPairs(), Schedule.FIRST);
    float[] support = own.fit(anchors).support();
    IntUnaryOperator vote = node -> found.partners[node] == anchors.partners[node] ? 2 : -1;
    return own.conservedShare(found) >= ALIKE
        && anchors.nodes().filter(node -> support[node] > 0).map(vote).sum() < 0;
  }

  private boolean areCopies(Matching matching) {
    Side source = instance.source;
    Side target = instance.target;
    Fit fit = job().fit(matching);
    long held =
        matching
            .nodes()
            .filter(
                node ->
                    fit.support()[node]
                        >= Math.max(
                            HELD,
                            Math.max(source.degree(node), target.degree(matching.partners[node]))
                                / 2.0))
            .count();
    return held >= MOSTLY * matching.nodes().count()
        || (fit.conserved() >= NEARLY_ALL * instance.conservableEdges()
            && fit.conserved() >= NEARLY_HALF * Math.max(source.edgeCount(), target.edgeCount()));
  }
}
