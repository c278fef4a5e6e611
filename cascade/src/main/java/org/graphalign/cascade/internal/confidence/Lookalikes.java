package org.graphalign.cascade.internal.confidence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.graphalign.cascade.internal.collect.Hashes;
import org.graphalign.cascade.internal.graph.Links;
import org.graphalign.common.internal.ColorRefinement;

/**
 * Counts the nodes that colour refinement cannot tell from each node. A few rounds of hashing set
 * most nodes apart at little cost, and only the rest are refined.
 */
final class Lookalikes {
  private static final int ROUNDS = 3;

  /**
   * The table in which hashes meet has so many bits a node. A meeting by chance only costs time.
   */
  private static final long BITS_PER_NODE = 32;

  private final Links links;
  private final int[] labels;

  private Lookalikes(Links links, int[] labels) {
    this.links = links;
    this.labels = labels;
  }

  /** Takes a hash for each slot, or none if all are alike, and one for each node. */
  static int[] count(Links links, int[] labels, int[] colors) {
    Lookalikes graph = new Lookalikes(links, labels);
    int[] hashes = colors;
    for (int round = 0; round < ROUNDS; round++) {
      hashes = graph.rehash(IntStream.range(0, colors.length), hashes);
    }
    int[] rest = mayRepeat(hashes);
    int[] sizes = graph.among(rest, graph.rehash(Arrays.stream(rest), hashes)).classSizes();
    int[] counts = new int[colors.length];
    Arrays.fill(counts, 1);
    IntStream.range(0, rest.length).forEach(k -> counts[rest[k]] = sizes[k]);
    return counts;
  }

  private int[] rehash(IntStream nodes, int[] hashes) {
    return nodes
        .map(
            node -> {
              int sum = 0;
              for (int slot = links.offsets[node]; slot < links.offsets[node + 1]; slot++) {
                int hash = hashes[links.neighbors[slot]];
                // A short body lets the processor wait for many neighbours at once.
                sum += labels.length == 0 ? hash : Hashes.of(hash, labels[slot]);
              }
              return Hashes.of(hashes[node], sum);
            })
        .toArray();
  }

  private static int[] mayRepeat(int[] hashes) {
    int bits = (int) Math.min(Integer.MAX_VALUE, BITS_PER_NODE * hashes.length);
    BitSet once = new BitSet(bits);
    BitSet twice = new BitSet(bits);
    for (int hash : hashes) {
      int bit = Math.floorMod(hash, bits);
      (once.get(bit) ? twice : once).set(bit);
    }
    return IntStream.range(0, hashes.length)
        .filter(node -> twice.get(Math.floorMod(hashes[node], bits)))
        .toArray();
  }

  /** Returns the refinement of the graph that the nodes induce. */
  private ColorRefinement among(int[] nodes, int[] colors) {
    int[] numbers = new int[links.nodeCount()];
    Arrays.fill(numbers, -1);
    IntStream.range(0, nodes.length).forEach(k -> numbers[nodes[k]] = k);
    int[] offsets = new int[nodes.length + 1];
    IntStream.Builder inside = IntStream.builder();
    for (int k = 0; k < nodes.length; k++) {
      offsets[k + 1] = offsets[k];
      for (int slot = links.offsets[nodes[k]]; slot < links.offsets[nodes[k] + 1]; slot++) {
        if (numbers[links.neighbors[slot]] >= 0) {
          inside.add(slot);
          offsets[k + 1]++;
        }
      }
    }
    int[] slots = inside.build().toArray();
    return new ColorRefinement(
        offsets,
        Arrays.stream(slots).map(slot -> numbers[links.neighbors[slot]]).toArray(),
        labels.length == 0 ? labels : Arrays.stream(slots).map(slot -> labels[slot]).toArray(),
        colors);
  }
}
