package org.graphalign.view.internal.doubt;

import static org.graphalign.api.Mapping.NONE;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.formats.internal.write.MappingWriter;

/**
 * How doubtful each source node's partner is, from 0 to 1. Scores that are probabilities say so
 * themselves. For any other mapping the edges are asked: a pair is firm if half of the edges at it
 * are shared, and no rival fits as well.
 */
public final class Doubts {
  /** The least probability of a sure pair. */
  public static final double SURE = 0.9;

  private static final double FIRM_FIT = 0.5;

  /** Two nodes that fit alike leave at best an even chance. */
  private static final double TIED = 0.5;

  private final AlignmentProblem problem;
  private final Alignment alignment;
  private final Support support;
  private final double[] doubts;

  public Doubts(AlignmentProblem problem, Alignment alignment) {
    this.problem = problem;
    this.alignment = alignment;
    support = new Support(problem, alignment.mapping());
    doubts = new double[problem.source().nodeCount()];
    Arrays.setAll(doubts, this::judge);
  }

  private double judge(int node) {
    int partner = alignment.partner(node);
    if (partner == NONE) {
      return 1;
    } else if (partner == problem.knownPairs().partner(node)) {
      return 0;
    } else if (alignment.scoresAreProbabilities()) {
      return 1 - MappingWriter.rounded(alignment.score(node));
    }
    double fit = support.fit(node, partner);
    if (fit < FIRM_FIT) {
      return 1 - fit;
    }
    return support.hasRival(node, fit) ? TIED : 0;
  }

  public double of(int node) {
    return doubts[node];
  }

  /** Tells whether the node's pair is sure, or without probabilities, firm. */
  public boolean isSure(int node) {
    return doubts[node] <= 1 - SURE;
  }

  public int sureCount() {
    return (int) IntStream.range(0, doubts.length).filter(this::isSure).count();
  }

  public Support support() {
    return support;
  }

  /**
   * Returns some other partners for a source node: the aligner's candidates, and then its rivals.
   */
  public int[] alternatives(int node, int limit) {
    IntStream ranked =
        alignment.candidates().stream()
            .flatMapToInt(
                all -> IntStream.range(0, all.count(node)).map(rank -> all.target(node, rank)));
    return IntStream.concat(ranked, Arrays.stream(support.rivals(node, limit)))
        .filter(other -> other != alignment.partner(node))
        .distinct()
        .limit(limit)
        .toArray();
  }
}
