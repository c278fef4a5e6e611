package org.graphalign.evaluation.internal.noise;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphalign.api.Arcs;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.internal.Permutations;

/**
 * Noise on the arcs behind the edges. An edge's arcs share its fate, and a node's loops are one
 * more edge. It draws numbers of its own, so a seed gives the same edges with and without arcs.
 */
final class ArcNoise {
  private final Graph original;
  private final SplittableRandom random;
  private final Arcs.Builder added = Arcs.builder();
  // By the original's edge.
  private final int[] firstEnds;
  private final int[] secondEnds;

  ArcNoise(Graph original, Context context) {
    this.original = original;
    random = context.derive("arcs").random();
    firstEnds = new int[original.hasArcs() ? original.edgeCount() : 0];
    secondEnds = new int[firstEnds.length];
    if (original.hasArcs()) {
      added.directed(original.arcs().isDirected());
      original.forEachEdge(
          (u, v, edge) -> {
            firstEnds[edge] = u;
            secondEnds[edge] = v;
          });
    }
  }

  /** Gives a new edge the arcs of one of the original's, either way round. */
  void copyEdge(int edge, int u, int v) {
    if (original.hasArcs()) {
      int first = random.nextBoolean() ? u : v;
      int second = u + v - first;
      copyArcs(firstEnds[edge], secondEnds[edge], first, second);
      if (original.arcs().isDirected()) {
        copyArcs(secondEnds[edge], firstEnds[edge], second, first);
      }
    }
  }

  private void copyArcs(int from, int to, int newFrom, int newTo) {
    Arcs arcs = original.arcs();
    for (int arc = arcs.find(from, to);
        arc >= 0 && arc < arcs.count() && arcs.from(arc) == from && arcs.to(arc) == to;
        arc++) {
      added.add(newFrom, newTo, arcs.typeName(arc), arcs.weight(arc));
    }
  }

  /** Returns the nodes whose loops go, each with this probability. */
  BitSet dropLoops(double level) {
    BitSet dropped = new BitSet();
    Arrays.stream(looped()).filter(node -> random.nextDouble() < level).forEach(dropped::set);
    return dropped;
  }

  /** Returns the nodes that have a loop. */
  int[] looped() {
    if (!original.hasArcs()) {
      return new int[0];
    }
    Arcs arcs = original.arcs();
    return IntStream.range(0, arcs.count())
        .filter(arc -> arcs.from(arc) == arcs.to(arc))
        .map(arcs::from)
        .distinct()
        .toArray();
  }

  /** Gives nodes that had no loop the loops of random others, as far as there is room. */
  void addLoops(long count) {
    if (count > 0) {
      int[] looped = looped();
      Arrays.stream(Permutations.random(original.nodeCount(), random))
          .filter(node -> Arrays.binarySearch(looped, node) < 0)
          .limit(count)
          .forEach(
              node -> {
                int model = looped[random.nextInt(looped.length)];
                copyArcs(model, model, node, node);
              });
    }
  }

  /** Returns the noisy edges with their arcs: the original's that remain, and the added ones. */
  Graph finish(Graph noisy, BitSet droppedLoops) {
    if (!original.hasArcs()) {
      return noisy;
    }
    Arcs arcs = original.arcs();
    for (int arc = 0; arc < arcs.count(); arc++) {
      int from = arcs.from(arc);
      int to = arcs.to(arc);
      if (from == to ? !droppedLoops.get(from) : noisy.hasEdge(from, to)) {
        added.add(from, to, arcs.typeName(arc), arcs.weight(arc));
      }
    }
    return Graph.of(noisy.nodeCount(), added.build())
        .withNodeAttributes(noisy.nodeAttributes())
        .withNodeSets(noisy.nodeSets())
        .withEdgeAttributes(noisy.edgeAttributes());
  }

  /** Keeps the edges that pass the test, and removes loops with this probability. */
  static Graph thin(Graph graph, IntPredicate keep, double level, Context context) {
    ArcNoise arcs = new ArcNoise(graph, context);
    return arcs.finish(graph.withoutArcs().retainEdges(keep), arcs.dropLoops(level));
  }
}
