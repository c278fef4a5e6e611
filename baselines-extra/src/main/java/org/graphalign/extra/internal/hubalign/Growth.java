package org.graphalign.extra.internal.hubalign;

import it.unimi.dsi.fastutil.ints.Int2DoubleMap;
import it.unimi.dsi.fastutil.ints.Int2DoubleMaps;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import org.graphalign.api.Alignment;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;

/**
 * HubAlign's greedy matching. A pair's score is the lesser importance of its nodes, plus its bonus.
 *
 * <p>The best pair without a bonus follows from the most important free nodes. Of the others, a
 * queue holds each source's best, which is sought anew only if it comes up with its target taken.
 */
final class Growth {
  private record Pair(double score, int source, int target) {}

  private static final Pair NO_PAIR = new Pair(Double.NEGATIVE_INFINITY, -1, -1);
  private static final Comparator<Pair> BEST_FIRST =
      Comparator.<Pair>comparingDouble(pair -> -pair.score)
          .thenComparingInt(Pair::source)
          .thenComparingInt(Pair::target);

  private final Graph source;
  private final Graph target;
  private final FreeNodes sources;
  private final FreeNodes targets;
  private final Int2DoubleOpenHashMap[] bonuses;
  private final Pair[] bestOfSource;
  private final Queue<Pair> queue = new PriorityQueue<>(BEST_FIRST);
  private final int[] partners;
  private final double[] scores;

  Growth(AlignmentProblem problem, double[] sourceImportance, double[] targetImportance) {
    source = problem.source();
    target = problem.target();
    sources = new FreeNodes(sourceImportance);
    targets = new FreeNodes(targetImportance);
    bonuses = new Int2DoubleOpenHashMap[source.nodeCount()];
    Arrays.setAll(bonuses, node -> new Int2DoubleOpenHashMap(0));
    bestOfSource = new Pair[source.nodeCount()];
    Arrays.fill(bestOfSource, NO_PAIR);
    partners = Mapping.empty(source.nodeCount(), target.nodeCount()).toArray();
    scores = new double[source.nodeCount()];
  }

  /** Adds to the bonus of a free source with each of these free targets. */
  void raise(int node, double amount, int... others) {
    boolean improved = false;
    for (int other : others) {
      improved |= offer(node, other, bonuses[node].addTo(other, amount) + amount);
    }
    if (improved) {
      queue.add(bestOfSource[node]);
    }
  }

  /** Matches the smaller graph in full. Each chosen pair gives its neighbours' pairs this bonus. */
  Alignment grow(double bonus, Context context) {
    while (!sources.isEmpty() && !targets.isEmpty()) {
      context.checkCancelled();
      Pair best = best();
      match(best.source, best.target);
      int[] sourceLeaves = leaves(source, best.source, sources);
      int[] targetLeaves = leaves(target, best.target, targets);
      for (int k = 0; k < Math.min(sourceLeaves.length, targetLeaves.length); k++) {
        match(sourceLeaves[k], targetLeaves[k]);
      }
      int[] others = freeNeighbors(target, best.target, targets).toArray();
      freeNeighbors(source, best.source, sources).forEach(node -> raise(node, bonus, others));
    }
    return Alignment.builder(Mapping.of(partners, target.nodeCount())).scores(scores).build();
  }

  private static IntStream freeNeighbors(Graph graph, int node, FreeNodes free) {
    return Arrays.stream(graph.neighbors(node)).filter(free::contains);
  }

  private static int[] leaves(Graph graph, int node, FreeNodes free) {
    return freeNeighbors(graph, node, free).filter(leaf -> graph.degree(leaf) == 1).toArray();
  }

  private void match(int node, int other) {
    partners[node] = other;
    scores[node] = score(node, other, bonuses[node].get(other));
    sources.remove(node);
    targets.remove(other);
    bonuses[node] = new Int2DoubleOpenHashMap(0);
    bestOfSource[node] = NO_PAIR;
  }

  private double score(int node, int other, double bonus) {
    return Math.min(sources.importance(node), targets.importance(other)) + bonus;
  }

  private boolean offer(int node, int other, double bonus) {
    double score = score(node, other, bonus);
    Pair best = bestOfSource[node];
    boolean better = score > best.score || (score == best.score && other < best.target);
    if (better) {
      bestOfSource[node] = new Pair(score, node, other);
    }
    return better;
  }

  private Pair best() {
    Pair raised = bestWithBonus();
    double level = Math.min(sources.largestImportance(), targets.largestImportance());
    if (raised.score > level) {
      return raised;
    }
    Pair plain = new Pair(level, sources.firstAtLeast(level), targets.firstAtLeast(level));
    return BEST_FIRST.compare(raised, plain) < 0 ? raised : plain;
  }

  private Pair bestWithBonus() {
    while (!queue.isEmpty()) {
      Pair first = queue.element();
      boolean current = first.equals(bestOfSource[first.source]);
      if (current && targets.contains(first.target)) {
        return first;
      }
      queue.remove();
      if (current) {
        seekAnew(first.source);
      }
    }
    return NO_PAIR;
  }

  private void seekAnew(int node) {
    bestOfSource[node] = NO_PAIR;
    for (Int2DoubleMap.Entry entry : Int2DoubleMaps.fastIterable(bonuses[node])) {
      if (targets.contains(entry.getIntKey())) {
        offer(node, entry.getIntKey(), entry.getDoubleValue());
      }
    }
    if (!bestOfSource[node].equals(NO_PAIR)) {
      queue.add(bestOfSource[node]);
    }
  }
}
