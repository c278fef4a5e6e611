package org.graphalign.cascade.internal;

import org.graphalign.cascade.internal.belief.Anchors;
import org.graphalign.cascade.internal.belief.Beliefs;
import org.graphalign.cascade.internal.confidence.Estimate;
import org.graphalign.cascade.internal.confidence.SampledConfidence;
import org.graphalign.cascade.internal.confidence.Symmetry;
import org.graphalign.cascade.internal.evidence.Fit;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Side;
import org.graphalign.cascade.internal.search.Growth;
import org.graphalign.cascade.internal.search.Job;
import org.graphalign.cascade.internal.search.Schedule;
import org.graphalign.cascade.internal.search.Search;
import org.graphalign.cascade.internal.search.Trial;
import org.jspecify.annotations.Nullable;

/** Decides from the pair itself whether to search, or to spread beliefs. */
final class Strategy {
  // One graph is a thinned copy of the other if it keeps so many of its edges, and the other so
  // many.
  private static final double NEARLY_ALL = 0.95;
  private static final double NEARLY_HALF = 0.45;

  /** A pair is held by so many conserved edges, if they are half of those at each of its nodes. */
  private static final int HELD = 3;

  /** The graphs are also copies if this share of the pairs is held. */
  private static final double MOSTLY = 0.75;

  /**
   * Graphs that conserve a smaller share of their edges than this, as two species' proteins do,
   * share more of them by accident than by descent. Their edges may not overrule the hints.
   */
  private static final double UNLIKE = 0.35;

  /** A search that conserves this share of the edges has found more than an accident. */
  private static final double ALIKE = 0.5;

  /** Graphs agree only in part if a search conserves a smaller share of their edges than this. */
  private static final double PARTIAL = 0.75;

  private final Job job;
  private final double effort;

  Strategy(Job job, double effort) {
    this.job = job;
    this.effort = effort;
  }

  /** Beliefs need anchors to spread from, and the search does better on noisy copies. */
  Estimate align() {
    Anchors anchors = Beliefs.applyTo(job) ? Anchors.given(job).orElse(null) : null;
    if (anchors == null) {
      return spreadIfPartial(search(null));
    }
    if (suitsTheSearch(anchors)) {
      return search(null);
    }
    Estimate believed = Beliefs.estimate(job, anchors);
    if (!anchors.hinted() || conservedShare(believed.matching()) >= UNLIKE) {
      return believed;
    }
    Matching pairs = anchors.pairs();
    double mean =
        pairs
            .nodes()
            .mapToDouble(node -> job.hints().of(node, pairs.partners[node]))
            .average()
            .orElse(0);
    Matching clearest =
        pairs.only(
            node ->
                job.instance().isKnown(node) || job.hints().of(node, pairs.partners[node]) >= mean);

    return new Estimate(Beliefs.completed(job, clearest), believed.confidence(), false);
  }

  /**
   * A search matches all that it can. Where large graphs agree only in part, beliefs spread from
   * its sure pairs do better.
   */
  private Estimate spreadIfPartial(Estimate found) {
    return job.instance().source.size > Search.SMALL
            && Beliefs.applyTo(job)
            && conservedShare(found.matching()) < PARTIAL
        ? Anchors.surePairs(found).map(sure -> Beliefs.estimate(job, sure)).orElse(found)
        : found;
  }

  /** Searches from scratch, or from a start. */
  Estimate search(@Nullable Matching start) {
    Symmetry symmetry = new Symmetry(job);
    job.context().progress("searching", 0);
    Search search = new Search(job, effort, symmetry.isMostlyLargeClasses());
    return SampledConfidence.estimate(
        start == null ? search.fromScratch() : search.from(start), symmetry);
  }

  private double conservedShare(Matching matching) {
    return (double) job.fit(matching).conserved() / job.instance().conservableEdges();
  }

  private boolean suitsTheSearch(Anchors anchors) {
    Matching grown = anchors.pairs().copy();
    Growth.complete(job, grown, job.evidence());
    if (areCopies(grown)) {
      return true;
    }
    // If the hints lead nowhere, they may be at fault rather than the graphs.
    Job untried = job.with(job.evidence().untried());
    return anchors.hinted()
        && conservedShare(grown) < ALIKE
        && conservedShare(
                Trial.run(untried, job.instance().knownPairs(), Schedule.FIRST).matching())
            >= ALIKE;
  }

  private boolean areCopies(Matching matching) {
    Side source = job.instance().source;
    Side target = job.instance().target;
    Fit fit = job.fit(matching);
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
        || (fit.conserved() >= NEARLY_ALL * job.instance().conservableEdges()
            && fit.conserved() >= NEARLY_HALF * Math.max(source.edgeCount(), target.edgeCount()));
  }
}
