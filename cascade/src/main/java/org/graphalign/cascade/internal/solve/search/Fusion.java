package org.graphalign.cascade.internal.solve.search;

import java.util.Arrays;
import java.util.Set;
import org.graphalign.cascade.internal.collect.Parts;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.model.Layer;
import org.graphalign.cascade.internal.solve.Job;
import org.jgrapht.alg.flow.BoykovKolmogorovMFImpl;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleDirectedWeightedGraph;

/**
 * The best blend of two matchings whose differences hang together, as when each has another half of
 * an animal mirrored. Each cycle of exchanged partners takes one matching's pairs. A link counts if
 * both of its ends take the matching that conserves it, so the best choice is a minimum cut (a
 * fusion move; Lempitsky, Rother, Roth and Blake, 2010).
 */
final class Fusion {
  // The ends of the cut.
  private static final int FIRST = -1;
  private static final int SECOND = -2;

  private final Job job;
  private final int[] cycles;
  private final SimpleDirectedWeightedGraph<Integer, DefaultWeightedEdge> network =
      new SimpleDirectedWeightedGraph<>(DefaultWeightedEdge.class);

  private Fusion(Job job, Matching first, Matching second, int[] nodes) {
    this.job = job;
    Parts sets = new Parts(first.partners.length);
    for (int node : nodes) {
      if (second.isMatched(node) && first.isTaken(second.partners[node])) {
        sets.join(node, first.owners[second.partners[node]]);
      }
    }
    cycles = new int[first.partners.length];
    Arrays.fill(cycles, Matching.NONE);
    for (int node : nodes) {
      cycles[node] = sets.of(node);
      network.addVertex(cycles[node]);
    }
    network.addVertex(FIRST);
    network.addVertex(SECOND);
  }

  /** Returns a blend that is worth no less than either matching. */
  static Matching of(Job job, Matching first, Matching second) {
    int[] nodes = first.differingFrom(second);
    Fusion fusion = new Fusion(job, first, second, nodes);
    for (int node : nodes) {
      double lead = fusion.tie(second, node) - fusion.tie(first, node);
      fusion.add(
          lead > 0 ? SECOND : fusion.cycles[node],
          lead > 0 ? fusion.cycles[node] : FIRST,
          Math.abs(lead));
    }
    BoykovKolmogorovMFImpl<Integer, DefaultWeightedEdge> cut =
        new BoykovKolmogorovMFImpl<>(fusion.network);
    cut.calculateMinCut(SECOND, FIRST);
    Set<Integer> won = cut.getSourcePartition();
    Matching blend = first.copy();
    blend.adopt(
        second, Arrays.stream(nodes).filter(node -> won.contains(fusion.cycles[node])).toArray());
    return blend;
  }

  /** Ties the node's cycle to those that it shares links with, and returns the node's own worth. */
  private double tie(Matching matching, int node) {
    if (!matching.isMatched(node)) {
      return 0;
    }
    double own = job.model().of(node, matching.partners[node]) / job.edgeValue();
    for (Layer layer : job.model().forward()) {
      for (int slot = layer.start(node); slot < layer.end(node); slot++) {
        float worth = layer.held(matching, node, slot);
        int cycle = worth > 0 ? cycles[layer.tied(matching, node, slot)] : Matching.NONE;
        // Each end has half of a link, and loses it if they part.
        own += cycle == Matching.NONE ? worth : worth / 2;
        if (cycle != Matching.NONE && cycle != cycles[node]) {
          add(cycles[node], cycle, worth / 2);
        }
      }
    }
    return own;
  }

  private void add(int from, int to, double capacity) {
    DefaultWeightedEdge edge = network.getEdge(from, to);
    if (edge == null) {
      network.setEdgeWeight(network.addEdge(from, to), capacity);
    } else {
      network.setEdgeWeight(edge, network.getEdgeWeight(edge) + capacity);
    }
  }
}
