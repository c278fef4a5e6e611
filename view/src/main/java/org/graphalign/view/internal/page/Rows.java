package org.graphalign.view.internal.page;

import static org.graphalign.api.Mapping.NONE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.Candidates;
import org.graphalign.api.Outcome;
import org.graphalign.formats.internal.write.MappingWriter;
import org.graphalign.view.internal.doubt.Doubts;
import org.jspecify.annotations.Nullable;

/** The source nodes that the page's table holds, each with all that its explanation needs. */
final class Rows {
  private static final int ALTERNATIVES = 4;

  // The keys, brackets and numbers of a row, and of each of its options.
  private static final int ROW_BYTES = 70;
  private static final int OPTION_BYTES = 70;

  /** After so many rows that did not fit, the budget counts as spent. */
  private static final int MOST_REFUSALS = 200;

  private final Outcome outcome;
  private final Alignment alignment;
  private final Doubts doubts;
  private final boolean candidatesHaveScores;
  private final NodePool sources;
  private final NodePool targets;
  private final Budget budget;
  private final BitSet held = new BitSet();
  private final List<Row> rows = new ArrayList<>();
  private int refusals;

  /** A target node that is, or might be, a row's partner. */
  record Option(int target, @Nullable Double score, int agreeing) {}

  /**
   * A source node.
   *
   * @param right whether the truth has its pair; absent where the truth has no partner for it
   * @param options its partner, if it has one, and then its alternatives
   */
  record Row(int source, String state, @Nullable Boolean right, List<Option> options) {}

  Rows(
      Outcome outcome,
      Doubts doubts,
      boolean candidatesHaveScores,
      NodePool sources,
      NodePool targets,
      Budget budget) {
    this.outcome = outcome;
    this.doubts = doubts;
    this.candidatesHaveScores = candidatesHaveScores;
    this.sources = sources;
    this.targets = targets;
    this.budget = budget;
    alignment = outcome.alignment();
  }

  /**
   * Adds these nodes, and then by turns the best connected doubtful and sure ones, while they fit.
   */
  List<Row> fill(IntStream first) {
    first.forEachOrdered(this::offer);
    int[] doubtful = byDegree(false);
    int[] sure = byDegree(true);
    for (int k = 0; k < Math.max(doubtful.length, sure.length) && refusals < MOST_REFUSALS; k++) {
      offer(k < doubtful.length ? doubtful[k] : NONE);
      offer(k < sure.length ? sure[k] : NONE);
    }
    return rows;
  }

  private int[] byDegree(boolean sure) {
    return IntStream.range(0, alignment.mapping().sourceCount())
        .filter(node -> doubts.isSure(node) == sure)
        .boxed()
        .sorted(Comparator.comparingInt(node -> -outcome.problem().source().degree(node)))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  private void offer(int node) {
    if (node == NONE || held.get(node)) {
      return;
    }
    int[] options =
        IntStream.concat(
                IntStream.of(alignment.partner(node)),
                Arrays.stream(doubts.alternatives(node, ALTERNATIVES)))
            .filter(other -> other != NONE)
            .toArray();
    long ownBytes = ROW_BYTES + (long) OPTION_BYTES * options.length;
    long bytes =
        ownBytes
            + sources.detailsCost(node)
            + sources
                .listedNeighbors(node)
                .mapToLong(other -> targets.nameCost(alignment.partner(other)))
                .sum()
            + Arrays.stream(options).mapToLong(targets::detailsCost).sum();
    if (!budget.allows(bytes)) {
      refusals++;
      return;
    }
    budget.spend(ownBytes);
    held.set(node);
    sources.listedNeighbors(node).forEach(other -> targets.id(alignment.partner(other)));
    rows.add(
        new Row(
            sources.describe(node),
            state(node),
            isRight(node),
            Arrays.stream(options).mapToObj(other -> option(node, other)).toList()));
  }

  /** Returns the word by which the page tells how far to believe a source node's pair. */
  String state(int node) {
    if (alignment.partner(node) == NONE) {
      return "unmatched";
    } else if (alignment.partner(node) == outcome.problem().knownPairs().partner(node)) {
      return "known";
    }
    return !doubts.isSure(node) ? "doubtful" : alignment.scoresAreProbabilities() ? "sure" : "firm";
  }

  private @Nullable Boolean isRight(int node) {
    int[] truePartners = outcome.truePartners(node);
    return truePartners.length == 0
        ? null
        : Arrays.stream(truePartners).anyMatch(other -> other == alignment.partner(node));
  }

  private Option option(int node, int other) {
    return new Option(
        targets.describe(other), score(node, other), doubts.support().agreeing(node, other));
  }

  private @Nullable Double score(int node, int other) {
    if (other == alignment.partner(node)) {
      return MappingWriter.rounded(alignment.score(node));
    }
    Candidates ranked = alignment.candidates().orElse(null);
    for (int rank = 0;
        ranked != null && candidatesHaveScores && rank < ranked.count(node);
        rank++) {
      if (ranked.target(node, rank) == other) {
        return MappingWriter.rounded(ranked.score(node, rank));
      }
    }
    return null;
  }
}
