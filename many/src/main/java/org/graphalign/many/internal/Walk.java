package org.graphalign.many.internal;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.primitives.Ints;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.Arcs;
import org.graphalign.api.Context;
import org.graphalign.api.Graph;
import org.graphalign.api.Input;
import org.graphalign.api.Mapping;
import org.graphalign.many.internal.Pairings.Pairing;
import org.graphalign.many.internal.Votes.Ballot;

/**
 * Swaps nodes at random, by the Metropolis rule, and lets the placements that it passes vote. Under
 * heavy noise many placements explain the edges equally well, and what most of them share is right
 * more often than the best of them.
 */
final class Walk {
  /** A swap is judged by the edges alone, so it would undo what any other input has decided. */
  private static final Set<Input> RESPECTED =
      EnumSet.of(Input.KNOWN_PAIRS, Input.DIRECTIONS, Input.EDGE_TYPES, Input.SIGNS, Input.LOOPS);

  /** About the density of a sparse graph, which makes a swap's gain its log odds. */
  private static final double FAINT = 0.01;

  /** The edges to visit in all, which takes a few seconds. */
  private static final long EFFORT = 6_000_000;

  private static final int MOST_SWEEPS = 1500;

  /** A shorter walk does not get far enough to gain. */
  private static final int FEWEST_SWEEPS = 300;

  private static final int VOTERS = 50;

  private final Placement placement;
  private final Union union;
  private final List<Integer> graphs;
  private final SplittableRandom random;
  private final int[][] holders;
  private final int[][][] arcsAt;

  private Walk(Placement placement, List<Integer> graphs, SplittableRandom random) {
    this.placement = placement;
    this.graphs = graphs;
    this.random = random;
    union = new Union(placement, FAINT);
    holders = new int[placement.slots.length][];
    arcsAt = new int[placement.slots.length][][];
    for (int graph : graphs) {
      union.add(graph);
      int[] slots = placement.slots[graph];
      holders[graph] = Mapping.empty(placement.slotCount(), 0).toArray();
      IntStream.range(0, slots.length).forEach(node -> holders[graph][slots[node]] = node);
      arcsAt[graph] = arcsAt(union.layer(graph), slots.length);
    }
  }

  /** Places the graphs again, if they are small and have nothing but their edges to go by. */
  static void settle(Placement placement, Map<Integer, List<Integer>> partners, Context context) {
    List<Integer> graphs = List.copyOf(partners.keySet());
    long size =
        graphs.stream()
            .map(placement.problem.graphs()::get)
            .mapToLong(graph -> Math.max(graph.nodeCount(), graph.edgeCount()))
            .sum();
    int sweeps = (int) Math.min(MOST_SWEEPS, EFFORT / size);
    if (sweeps < FEWEST_SWEEPS || !RESPECTED.containsAll(placement.problem.inputs())) {
      return;
    }
    Walk walk = new Walk(placement, graphs, context.derive("walk").random());
    ListMultimap<Integer, Ballot> ballots = ArrayListMultimap.create();
    for (int sweep = 0; sweep < sweeps; sweep++) {
      context.progress("consensus, comparing equally good answers", (double) sweep / sweeps);
      graphs.forEach(walk::sweep);
      // The first half only serves to forget the start.
      if (sweep >= sweeps / 2 && sweep % (sweeps / 2 / VOTERS) == 0) {
        partners.forEach(
            (graph, others) ->
                others.forEach(other -> ballots.put(graph, walk.ballot(graph, other))));
      }
    }
    Votes.placeAgain(placement, ballots, context);
  }

  private static int[][] arcsAt(Arcs arcs, int nodes) {
    ListMultimap<Integer, Integer> lists = ArrayListMultimap.create();
    for (int arc = 0; arc < arcs.count(); arc++) {
      lists.put(arcs.from(arc), arc);
      if (arcs.to(arc) != arcs.from(arc)) {
        lists.put(arcs.to(arc), arc);
      }
    }
    return IntStream.range(0, nodes)
        .mapToObj(node -> Ints.toArray(lists.get(node)))
        .toArray(int[][]::new);
  }

  private Ballot ballot(int graph, int other) {
    int[] partners = Arrays.stream(placement.slots[graph]).map(at -> holders[other][at]).toArray();
    Mapping mapping = Mapping.of(partners, placement.slots[other].length);
    return new Ballot(other, new Pairing(mapping, node -> 1), 1);
  }

  /** Offers each node of a graph one other slot. */
  private void sweep(int graph) {
    union.remove(graph);
    for (int node = 0; node < placement.slots[graph].length; node++) {
      int present = placement.slots[graph][node];
      int offered = slotBeside(slotBeside(present, graph), anyGraph());
      if (offered == present || !placement.mayTake(graph, node, offered)) {
        continue;
      }
      int ousted = holders[graph][offered];
      double before = worth(graph, node, ousted);
      swap(graph, present, offered);
      if (Math.log(random.nextDouble()) > worth(graph, node, ousted) - before) {
        swap(graph, present, offered);
      }
    }
    union.add(graph);
  }

  private int anyGraph() {
    return graphs.get(random.nextInt(graphs.size()));
  }

  /** Returns the slot of a random neighbour in this graph, or of any node if there is none. */
  private int slotBeside(int slot, int graph) {
    Graph own = placement.problem.graphs().get(graph);
    int node = holders[graph][slot];
    return placement
        .slots[graph][
        node == Mapping.NONE || own.degree(node) == 0
            ? random.nextInt(own.nodeCount())
            : own.neighbor(node, random.nextInt(own.degree(node)))];
  }

  private void swap(int graph, int slot, int other) {
    int first = holders[graph][slot];
    hold(graph, slot, holders[graph][other]);
    hold(graph, other, first);
  }

  private void hold(int graph, int slot, int node) {
    holders[graph][slot] = node;
    if (node != Mapping.NONE) {
      placement.move(graph, node, slot);
    }
  }

  /** Returns what the arcs at a node and at a second, which may be none, are worth. */
  private double worth(int graph, int node, int second) {
    return worthAt(graph, node, Mapping.NONE)
        + (second == Mapping.NONE ? 0 : worthAt(graph, second, node));
  }

  private double worthAt(int graph, int node, int counted) {
    Arcs arcs = union.layer(graph);
    int[] slots = placement.slots[graph];
    double sum = 0;
    for (int arc : arcsAt[graph][node]) {
      if (arcs.from(arc) != counted && arcs.to(arc) != counted) {
        sum += union.worth(arcs, arc, slots[arcs.from(arc)], slots[arcs.to(arc)]);
      }
    }
    return sum;
  }
}
