package org.graphalign.numerics.internal.assignment;

import java.util.Arrays;
import org.graphalign.api.Alignment;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;

/**
 * Scores for a few targets of each source node, and the ways to turn them into an alignment. Source
 * {@code i} has the entries from {@code offsets[i]} up to {@code offsets[i + 1]}.
 */
public record SparseScores(int[] offsets, int[] targets, double[] values, int targetCount) {
  public static SparseScores of(Candidates pairs) {
    int[] offsets = new int[pairs.sourceCount() + 1];
    int[] targets = new int[pairs.size()];
    double[] values = new double[pairs.size()];
    for (int i = 0; i < pairs.sourceCount(); i++) {
      offsets[i + 1] = offsets[i] + pairs.count(i);
      for (int rank = 0; rank < pairs.count(i); rank++) {
        targets[offsets[i] + rank] = pairs.target(i, rank);
        values[offsets[i] + rank] = pairs.score(i, rank);
      }
    }
    return new SparseScores(offsets, targets, values, pairs.targetCount());
  }

  public int sourceCount() {
    return offsets.length - 1;
  }

  /** Takes the one-to-one matching of the largest total. */
  public Alignment exact(Context context) {
    return scored(SparseMatching.maximize(offsets, targets, values, targetCount, context), context);
  }

  /** Gives each source its best target, the earliest entry if tied. Several may share one. */
  public Alignment rowMaxima(Context context) {
    int[] best = LinearAssignment.unmatched(sourceCount());
    for (int i = 0; i < best.length; i++) {
      for (int entry = offsets[i]; entry < offsets[i + 1]; entry++) {
        if (best[i] == Mapping.NONE || values[entry] > values[best[i]]) {
          best[i] = entry;
        }
      }
    }
    return scored(best, context);
  }

  private Alignment scored(int[] entries, Context context) {
    int[] partners = Arrays.stream(entries).map(e -> e == Mapping.NONE ? e : targets[e]).toArray();
    Alignment.Builder alignment =
        Alignment.builder(Mapping.of(partners, targetCount))
            .scores(
                Arrays.stream(entries)
                    .mapToDouble(e -> e == Mapping.NONE ? 0 : values[e])
                    .toArray());
    int count = context.candidateCount();
    return (count == 0 ? alignment : alignment.candidates(rank(count))).build();
  }

  private Candidates rank(int count) {
    Candidates.Builder candidates = Candidates.builder(sourceCount(), targetCount);
    for (int i = 0; i < sourceCount(); i++) {
      float[] row = new float[offsets[i + 1] - offsets[i]];
      for (int k = 0; k < row.length; k++) {
        row[k] = (float) values[offsets[i] + k];
      }
      for (int k : Rounding.largest(row, row.length, count)) {
        candidates.add(i, targets[offsets[i] + k], values[offsets[i] + k]);
      }
    }
    return candidates.build();
  }
}
