package org.graphalign.cascade.internal.solve.moves;

import java.util.Arrays;
import org.graphalign.cascade.internal.collect.Parts;
import org.graphalign.cascade.internal.graph.Instance;
import org.graphalign.cascade.internal.graph.Matching;
import org.graphalign.cascade.internal.graph.Side;
import org.graphalign.cascade.internal.model.Layer;
import org.graphalign.cascade.internal.model.NodeTerm;
import org.graphalign.cascade.internal.solve.Job;

/**
 * Where two matchings differ, cut into parts that share no node and no conserved edge. Any choice
 * of one matching's pairs in each part is therefore a matching, and conserves at least the sum:
 * this is partition crossover (Whitley, Hains and Howe, 2009).
 */
public final class Difference {
  /** How fast faults in the first matching make a lead count for less. */
  private static final double DOUBT_PER_FAULT = 0.5;

  /**
   * The share of their worth by which links to one or two known pairs count, however poor the fit.
   */
  private static final double KNOWN_WEIGHT = 0.5;

  private final Instance instance;
  private final double knownWeight;
  private final Matching first;
  private final Matching second;
  private final double edgeValue;
  private final int[] nodes;
  private final Parts parts;
  // By the root of each part: the first matching's faults; the second's lead in links, in links to
  // known pairs and in hints; and the sum of the squares of its leads at single nodes.
  private final float[] faults;
  private final float[] edgeLead;
  private final float[] knownLead;
  private final double[] bonusLead;
  private final float[] squares;

  public Difference(Job job, Matching first, Matching second) {
    this.first = first;
    this.second = second;
    Side source = job.instance().source;
    nodes = first.differingFrom(second);
    instance = job.instance();
    knownWeight = Math.min(KNOWN_WEIGHT, 1.0 / instance.knownCount);
    parts = new Parts(source.size);
    edgeValue = job.edgeValue();
    faults = new float[source.size];
    edgeLead = new float[source.size];
    knownLead = new float[source.size];
    bonusLead = new double[source.size];
    squares = new float[source.size];
    NodeTerm bonus = job.model();
    for (int node : nodes) {
      if (second.isMatched(node)) {
        bonusLead[node] += bonus.of(node, second.partners[node]);
        if (first.isTaken(second.partners[node])) {
          parts.join(node, first.owners[second.partners[node]]);
        }
      }
      if (first.isMatched(node)) {
        bonusLead[node] -= bonus.of(node, first.partners[node]);
      }
      float held = 0;
      float offered = 0;
      for (Layer layer : job.model().forward()) {
        held += weigh(layer, first, node, -1);
        offered += weigh(layer, second, node, 1);
      }
      squares[node] = (offered - held) * (offered - held);
      if (first.isMatched(node)) {
        faults[node] = job.instance().conservableAt(node, first.partners[node]) - held;
      }
      job.work().add(45L * source.degree(node));
    }
    for (int node : nodes) {
      int part = parts.of(node);
      if (part != node) {
        faults[part] += faults[node];
        edgeLead[part] += edgeLead[node];
        knownLead[part] += knownLead[node];
        bonusLead[part] += bonusLead[node];
        squares[part] += squares[node];
      }
    }
  }

  /** Adds a multiple of the node's links to the lead, and returns its support in the matching. */
  private float weigh(Layer layer, Matching matching, int node, int sign) {
    float held = 0;
    for (int slot = layer.start(node); slot < layer.end(node); slot++) {
      float worth = layer.held(matching, node, slot);
      if (worth > 0) {
        held += worth;
        int neighbor = layer.tied(matching, node, slot);
        boolean inside = differs(neighbor);
        // A link inside is met again from its other end.
        edgeLead[node] += sign * (inside ? worth / 2 : worth);
        if (inside) {
          parts.join(node, neighbor);
        } else if (instance.isKnown(neighbor)) {
          knownLead[node] += sign * worth;
        }
      }
    }
    return held;
  }

  private boolean differs(int node) {
    return first.partners[node] != second.partners[node];
  }

  /** Returns by how many edges the second matching is better in the node's part, hints included. */
  private double lead(int node) {
    int part = parts.of(node);
    return edgeLead[part] + bonusLead[part] / edgeValue;
  }

  /**
   * Returns the log odds that the second matching is the right one in the node's part. A few links
   * settle it where the first fits well, and count for little where it does not.
   */
  public double logOdds(int node) {
    return tempered(node) + knownWeight * edgeValue * knownLead[parts.of(node)];
  }

  /** Does the same, but heeds a lead that is steady from node to node, however poor the fit. */
  public double steadyLogOdds(int node) {
    double deviations = lead(node) / Math.sqrt(squares[parts.of(node)] / 2 + 1);
    return logOdds(node)
        + (Math.abs(deviations) > Math.abs(tempered(node)) ? deviations - tempered(node) : 0);
  }

  private double tempered(int node) {
    return edgeValue * lead(node) / (1 + DOUBT_PER_FAULT * Math.max(0, faults[parts.of(node)]));
  }

  /** Gives the first matching the second's pairs wherever the odds are on them. */
  public void keepLikelier() {
    first.adopt(
        second, Arrays.stream(nodes).filter(node -> steadyLogOdds(node) > SwapChain.TIE).toArray());
  }

  /**
   * Gives the first matching the second's pairs in every part where they are better, or also as
   * good.
   */
  public void keepBetter(boolean takeTies) {
    double least = takeTies ? 0 : SwapChain.TIE;
    int[] adopted = Arrays.stream(nodes).filter(node -> lead(node) >= least).toArray();
    first.adopt(second, adopted);
  }
}
