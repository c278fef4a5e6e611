package org.graphalign.evaluation.internal.metric;

import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import org.graphalign.api.Graph;
import org.graphalign.api.Mapping;
import org.graphalign.api.Outcome;
import org.graphalign.api.internal.ConservedEdges;

/**
 * The counts behind EC, ICS and S3.
 *
 * @param conserved the distinct target edges that source edges map onto
 * @param sourceEdges all the source's edges
 * @param inducedEdges the target's edges among the nodes that are mapped to
 */
public record EdgeOverlap(int conserved, int sourceEdges, int inducedEdges) {
  public static EdgeOverlap of(Outcome outcome) {
    Graph source = outcome.problem().source();
    Graph target = outcome.problem().target();
    int[] partners = outcome.alignment().mapping().toArray();
    int conserved = ConservedEdges.count(source, target, partners);
    BitSet mapped = new BitSet(target.nodeCount());
    Arrays.stream(partners).filter(partner -> partner != Mapping.NONE).forEach(mapped::set);
    BitSet induced = new BitSet(target.edgeCount());
    target.forEachEdge(
        (u, v, edge) -> {
          if (mapped.get(u) && mapped.get(v)) {
            induced.set(edge);
          }
        });
    return new EdgeOverlap(conserved, source.edgeCount(), induced.cardinality());
  }

  /**
   * Returns the conserved edges over some count. Conserving nothing scores 0; only a source without
   * edges has no score.
   */
  OptionalDouble over(long edges) {
    return sourceEdges == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(conserved / (double) Math.max(1, edges));
  }
}
