package org.graphalign.cone.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.Candidates;
import org.graphalign.api.Context;
import org.graphalign.api.Mapping;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.internal.assignment.LinearAssignment;
import org.graphalign.numerics.internal.assignment.SparseMatching;

/**
 * Gives every node of the smaller side a partner of its own. Where the scores fit the core, that is
 * their exact assignment. Otherwise the nodes are assigned among their best candidates, and those
 * left over among each other.
 */
final class OneToOne {
  /** More find a few more partners, and make the sparse assignment slower. */
  private static final int CANDIDATES = 20;

  /** Nodes with equal vectors want the same candidates, so more rounds may place only a few. */
  private static final int SPARSE_ROUNDS = 3;

  private final Csls scores;
  private final Context context;
  private final int[] partners;
  private final double[] values;
  private final boolean[] taken;

  private OneToOne(Csls scores, Context context) {
    this.scores = scores;
    this.context = context;
    partners = new int[scores.vectors().source().rows()];
    Arrays.fill(partners, Mapping.NONE);
    values = new double[partners.length];
    taken = new boolean[scores.vectors().target().rows()];
  }

  /** Holds no more than about {@code core x core} scores at a time. */
  static Alignment match(Csls scores, int core, Context context) {
    OneToOne matching = new OneToOne(scores, context);
    Candidates ranked = null;
    for (int round = 0; round < SPARSE_ROUNDS && matching.parts(core) > 1; round++) {
      Candidates best = matching.assignAmongBest(round == 0 ? context.candidateCount() : 0);
      ranked = round == 0 ? best : ranked;
    }
    matching.assignTheRest(matching.parts(core));

    Alignment.Builder alignment =
        Alignment.builder(Mapping.of(matching.partners, matching.taken.length))
            .scores(matching.values);
    int count = context.candidateCount();
    if (count > 0) {
      alignment.candidates(ranked == null ? scores.best(count) : first(count, ranked));
    }
    return alignment.build();
  }

  private static Candidates first(int count, Candidates ranked) {
    Candidates.Builder first = Candidates.builder(ranked.sourceCount(), ranked.targetCount());
    for (int i = 0; i < ranked.sourceCount(); i++) {
      for (int rank = 0; rank < Math.min(count, ranked.count(i)); rank++) {
        first.add(i, ranked.target(i, rank), ranked.score(i, rank));
      }
    }
    return first.build();
  }

  private int[] freeSources() {
    return IntStream.range(0, partners.length).filter(i -> partners[i] == Mapping.NONE).toArray();
  }

  private int[] freeTargets() {
    return IntStream.range(0, taken.length).filter(j -> !taken[j]).toArray();
  }

  /** Returns into how many parts the free nodes must be cut for each part's scores to fit. */
  private int parts(int core) {
    return (int) Math.ceil(Math.sqrt((double) freeSources().length * freeTargets().length) / core);
  }

  /**
   * A candidate is worth its lead over the last one, since a node that gets none may find a target
   * almost as good as that. Returns the free nodes' candidates, at least as many as are wanted.
   */
  private Candidates assignAmongBest(int wanted) {
    int[] sources = freeSources();
    int[] targets = freeTargets();
    Candidates best = scores.select(sources, targets).best(Math.max(CANDIDATES, wanted));
    int count = Math.min(CANDIDATES, targets.length);
    int[] offsets = IntStream.rangeClosed(0, sources.length).map(i -> i * count).toArray();
    int[] columns = new int[sources.length * count];
    double[] leads = new double[columns.length];
    Arrays.setAll(columns, e -> best.target(e / count, e % count));
    Arrays.setAll(leads, e -> best.score(e / count, e % count) - best.score(e / count, count - 1));
    int[] entries = SparseMatching.maximize(offsets, columns, leads, targets.length, context);
    for (int i = 0; i < sources.length; i++) {
      if (entries[i] != Mapping.NONE) {
        pair(sources[i], targets[columns[entries[i]]], best.score(i, entries[i] % count));
      }
    }
    return best;
  }

  private void assignTheRest(int parts) {
    int[] allSources = freeSources();
    int[] allTargets = freeTargets();
    for (int part = 0; part < parts; part++) {
      int[] sources = everyNth(allSources, part, parts);
      int[] targets = everyNth(allTargets, part, parts);
      Matrix own = scores.select(sources, targets).all();
      int[] chosen = LinearAssignment.maximize(own, context);
      for (int i = 0; i < sources.length; i++) {
        if (chosen[i] != Mapping.NONE) {
          pair(sources[i], targets[chosen[i]], own.row(i)[chosen[i]]);
        }
      }
    }
  }

  private static int[] everyNth(int[] nodes, int first, int step) {
    return IntStream.iterate(first, k -> k < nodes.length, k -> k + step)
        .map(k -> nodes[k])
        .toArray();
  }

  private void pair(int source, int target, double score) {
    partners[source] = target;
    values[source] = score;
    taken[target] = true;
  }
}
