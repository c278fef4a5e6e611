package org.graphalign.numerics.internal.assignment;

import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;

/** Joins the alignments of parts of two graphs. A node that is in no part stays unmatched. */
public final class PartialAlignments {
  private final int[] partners;
  private final double[] scores;
  private final int targetCount;
  private final Candidates.Builder candidates;
  private final boolean ranked;

  public PartialAlignments(AlignmentProblem problem, Context context) {
    this(problem.source().nodeCount(), problem.target().nodeCount(), context);
  }

  public PartialAlignments(int sourceCount, int targetCount, Context context) {
    partners = LinearAssignment.unmatched(sourceCount);
    scores = new double[partners.length];
    this.targetCount = targetCount;
    candidates = Candidates.builder(partners.length, targetCount);
    ranked = context.candidateCount() > 0;
  }

  /** Adds a part, whose nodes are these of the whole graphs. */
  public PartialAlignments add(Alignment part, int[] sources, int[] targets) {
    for (int k = 0; k < sources.length; k++) {
      if (part.partner(k) != Mapping.NONE) {
        partners[sources[k]] = targets[part.partner(k)];
        scores[sources[k]] = part.score(k);
      }
    }
    part.candidates().ifPresent(own -> addCandidates(own, sources, targets));
    return this;
  }

  /** Adds pairs of the whole graphs, each with the score 1 and no other candidate. */
  public PartialAlignments addKnown(Mapping known) {
    for (int source = 0; source < partners.length; source++) {
      if (known.partner(source) != Mapping.NONE) {
        partners[source] = known.partner(source);
        scores[source] = 1;
        candidates.add(source, partners[source], 1);
      }
    }
    return this;
  }

  private void addCandidates(Candidates own, int[] sources, int[] targets) {
    for (int k = 0; k < sources.length; k++) {
      for (int rank = 0; rank < own.count(k); rank++) {
        candidates.add(sources[k], targets[own.target(k, rank)], own.score(k, rank));
      }
    }
  }

  public Alignment build() {
    Alignment.Builder whole = Alignment.builder(Mapping.of(partners, targetCount)).scores(scores);
    return (ranked ? whole.candidates(candidates.build()) : whole).build();
  }
}
