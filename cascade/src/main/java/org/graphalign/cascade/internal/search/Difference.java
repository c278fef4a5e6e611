package org.graphalign.cascade.internal.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.evidence.Layer;
import org.graphalign.cascade.internal.evidence.PairBonus;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Side;

/**
 * Where two matchings differ, cut into parts that share no node and no conserved edge. Any choice
 * of one matching's pairs in each part is therefore a matching, and conserves at least the sum:
 * this is partition crossover (Whitley, Hains and Howe, 2009).
 */
public final class Difference {
  private final Matching first;
  private final Matching second;
  private final double edgeValue;
  private final int[] nodes;
  private final int[] parents;
  // By the root of each part: the first matching's faults, and the second's lead in edges and in
  // hints.
  private final float[] faults;
  private final float[] edgeLead;
  private final double[] bonusLead;

  public Difference(Job job, Matching first, Matching second) {
    this.first = first;
    this.second = second;
    Side source = job.instance().source;
    nodes = IntStream.range(0, source.size).filter(this::differs).toArray();
    parents = IntStream.range(0, source.size).toArray();
    edgeValue = job.edgeValue();
    faults = new float[source.size];
    edgeLead = new float[source.size];
    bonusLead = new double[source.size];
    PairBonus bonus = job.evidence();
    for (int node : nodes) {
      if (second.isMatched(node)) {
        bonusLead[node] += bonus.of(node, second.partners[node]);
        if (first.isTaken(second.partners[node])) {
          join(node, first.owners[second.partners[node]]);
        }
      }
      if (first.isMatched(node)) {
        bonusLead[node] -= bonus.of(node, first.partners[node]);
      }
      float held = compareEdges(job.evidence().forward(), node);
      if (first.isMatched(node)) {
        faults[node] = job.instance().conservableAt(node, first.partners[node]) - held;
      }
      job.work().add(45L * source.degree(node));
    }
    for (int node : nodes) {
      int part = part(node);
      if (part != node) {
        faults[part] += faults[node];
        edgeLead[part] += edgeLead[node];
        bonusLead[part] += bonusLead[node];
      }
    }
  }

  /**
   * Adds up the second matching's lead at the node, and returns the node's support in the first.
   */
  private float compareEdges(Layer layer, int node) {
    float held = 0;
    for (int slot = layer.start(node); slot < layer.end(node); slot++) {
      int neighbor = layer.neighbor(slot);
      float inFirst = layer.held(first, node, slot);
      held += inFirst;
      boolean inside = differs(neighbor);
      if (inside && neighbor > node) {
        continue;
      }
      float inSecond = layer.held(second, node, slot);
      edgeLead[node] += inSecond - inFirst;
      if (inside && inFirst + inSecond > 0) {
        join(node, neighbor);
      }
    }
    return held;
  }

  private boolean differs(int node) {
    return first.partners[node] != second.partners[node];
  }

  /** Returns the source nodes whose partners differ. */
  int[] nodes() {
    return nodes;
  }

  /** Returns the node that stands for this node's part. */
  int part(int node) {
    int root = node;
    while (parents[root] != root) {
      parents[root] = parents[parents[root]];
      root = parents[root];
    }
    return root;
  }

  private void join(int one, int other) {
    parents[part(one)] = part(other);
  }

  /** Returns by how many edges the second matching is better in the node's part, hints included. */
  public double lead(int node) {
    int part = part(node);
    return edgeLead[part] + bonusLead[part] / edgeValue;
  }

  /**
   * Returns how many ends of edges in the node's part the first matching might have conserved, and
   * does not.
   */
  public float faults(int node) {
    return faults[part(node)];
  }

  /**
   * Gives the first matching the second's pairs in every part where they are better, or also as
   * good.
   */
  public void keepBetter(boolean takeTies) {
    double least = takeTies ? 0 : SwapChain.TIE;
    int[] adopted = Arrays.stream(nodes).filter(node -> lead(node) >= least).toArray();
    for (int node : adopted) {
      first.release(node);
    }
    for (int node : adopted) {
      if (second.isMatched(node)) {
        first.match(node, second.partners[node]);
      }
    }
  }
}
