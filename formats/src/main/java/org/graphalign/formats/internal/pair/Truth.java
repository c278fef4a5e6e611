package org.graphalign.formats.internal.pair;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import org.graphalign.api.AlignmentProblem;
import org.graphalign.api.Mapping;
import org.graphalign.api.internal.Permutations;

/**
 * The true partners.
 *
 * @param absent the true pairs with a node that its graph's file lacks, which count as misses
 */
public record Truth(Mapping mapping, int absent) {
  /**
   * Returns the problem with this share of the pairs known, chosen at random. No two of them have
   * the same target, and none mixes node types.
   */
  public AlignmentProblem reveal(AlignmentProblem problem, double share, long seed) {
    if (share == 0) {
      return problem;
    }
    int[] eligible = mapping.toArray();
    Arrays.stream(NodeTypes.mixed(problem, mapping)).forEach(node -> eligible[node] = Mapping.NONE);
    int[] partners = Mapping.empty(mapping.sourceCount(), mapping.targetCount()).toArray();
    long wanted = Math.round(share * mapping.matchedCount());
    BitSet taken = new BitSet();
    for (int node : Permutations.random(partners.length, new SplittableRandom(seed))) {
      int partner = eligible[node];
      if (wanted > 0 && partner != Mapping.NONE && !taken.get(partner)) {
        partners[node] = partner;
        taken.set(partner);
        wanted--;
      }
    }
    return problem.toBuilder().knownPairs(Mapping.of(partners, mapping.targetCount())).build();
  }
}
