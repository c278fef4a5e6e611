package org.graphalign.cascade.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.cascade.internal.confidence.Confidence;
import org.graphalign.cascade.internal.graph.Instance;

/** Puts a mapping, its confidences and its alternatives in the user's terms. */
final class Answer {
  private static final double SURE = 0.9;

  /** With a smaller share of sure pairs than this, the user is warned. */
  private static final double CONVINCING_SHARE = 0.03;

  private static final double LEAST_ALTERNATIVE = 1e-4;

  private final AlignmentProblem problem;
  private final Instance instance;
  private final Confidence confidence;

  Answer(AlignmentProblem problem, Instance instance, Confidence confidence) {
    this.problem = problem;
    this.instance = instance;
    this.confidence = confidence;
  }

  Alignment of(Mapping mapping, Context context) {
    double[] scores = new double[mapping.sourceCount()];
    Arrays.setAll(
        scores,
        node -> mapping.partner(node) == Mapping.NONE ? 0 : score(node, mapping.partner(node)));
    warnIfUnconvincing(scores, mapping, context);
    Alignment.Builder alignment = Alignment.builder(mapping).probabilities(scores);
    if (context.candidateCount() > 0) {
      alignment.candidates(candidates(mapping, context.candidateCount()));
    }
    return alignment.build();
  }

  private double score(int node, int other) {
    return Math.max(
        0,
        Math.min(
            1, confidence.of(instance.source.renumbered[node], instance.target.renumbered[other])));
  }

  private void warnIfUnconvincing(double[] scores, Mapping mapping, Context context) {
    // Known pairs prove nothing, and nobody expects isolated nodes to be told apart.
    int[] judged =
        IntStream.range(0, scores.length)
            .filter(
                node ->
                    mapping.partner(node) != Mapping.NONE
                        && problem.knownPairs().partner(node) == Mapping.NONE)
            .filter(
                node ->
                    problem.source().degree(node) > 0
                        && problem.target().degree(mapping.partner(node)) > 0)
            .toArray();
    long sure = Arrays.stream(judged).filter(node -> scores[node] >= SURE).count();
    int pairs = judged.length;
    if (sure < CONVINCING_SHARE * pairs) {
      context.notice(
          "found no convincing alignment: %d of %d pairs with edges score 0.9 or more. The graphs may be unrelated, or too symmetric to tell their nodes apart; known pairs, node attributes or a prior would help."
              .formatted(sure, pairs));
    }
  }

  private Candidates candidates(Mapping mapping, int count) {
    Candidates.Builder candidates =
        Candidates.builder(mapping.sourceCount(), mapping.targetCount());
    for (int node = 0; node < mapping.sourceCount(); node++) {
      int source = node;
      int partner = mapping.partner(node);
      if (partner != Mapping.NONE) {
        candidates.add(node, partner, score(node, partner));
      }
      confidence
          .candidates(instance.source.renumbered[node])
          .map(other -> instance.target.original[other])
          .filter(other -> other != partner && score(source, other) >= LEAST_ALTERNATIVE)
          .distinct()
          .boxed()
          .sorted(Comparator.comparingDouble(other -> -score(source, other)))
          .limit(partner == Mapping.NONE ? count : count - 1)
          .forEach(other -> candidates.add(source, other, score(source, other)));
    }
    return candidates.build();
  }
}
