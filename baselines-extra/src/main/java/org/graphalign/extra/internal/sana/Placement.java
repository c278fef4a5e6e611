package org.graphalign.extra.internal.sana;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.graphalign.api.internal.Permutations;

/**
 * A map of the smaller graph's nodes to places in the larger, with the counts from which a move's
 * worth follows.
 *
 * <p>Each node's conserved edges are kept up, so a move has only to count those at the new place.
 * That walks the neighbours of the node or of the place, whichever has fewer.
 */
final class Placement {
  private final int small;
  private final int nowhere;
  private final int[] starts;
  private final int[] neighbors;
  private final BitRows adjacent;

  /** For each node of either graph, its partner's place, or {@link #nowhere}. */
  private final int[] partners;

  private final int[] freePlaces;
  private final int[] conservedAt;

  /** For each node of the larger graph, how many of its neighbours are taken. */
  private final int[] takenAround;

  Placement(Instance instance, SplittableRandom random) {
    small = instance.small;
    nowhere = instance.large;
    starts = instance.starts;
    neighbors = instance.neighbors;
    adjacent = instance.adjacent;
    int[] order = Permutations.random(instance.large, random);
    freePlaces = Arrays.copyOfRange(order, small, order.length);
    partners = new int[instance.filler + 1];
    Arrays.fill(partners, nowhere);
    takenAround = new int[partners.length];
    for (int node = 0; node < small; node++) {
      put(node, order[node]);
      addTaken(order[node], 1);
    }
    conservedAt = new int[partners.length];
    Arrays.setAll(conservedAt, node -> node < small ? conservedIf(node, partners[node]) : 0);
  }

  int placeOf(int node) {
    return partners[node];
  }

  int freePlace(int index) {
    return freePlaces[index];
  }

  int conservedAt(int node) {
    return conservedAt[node];
  }

  int countConserved() {
    return Arrays.stream(conservedAt).sum() / 2;
  }

  /** Counts the larger graph's edges among the taken places. */
  int countInduced() {
    return IntStream.range(0, small).map(node -> takenAround[small + partners[node]]).sum() / 2;
  }

  /** Counts the node's conserved edges if it were at this place, but for one to its holder. */
  int conservedIf(int node, int place) {
    int there = small + place;
    // Chooses the shorter list without a branch, which could not be predicted.
    int excess = (starts[there + 1] - starts[there]) - (starts[node + 1] - starts[node]);
    int walked = node + ((there - node) & (excess >> 31));
    int other = node + there - walked;
    int entry = starts[walked];
    int count = 0;
    do {
      count += hits(other, entry) + hits(other, entry + Instance.GROUP / 2);
      entry += Instance.GROUP;
    } while (entry != starts[walked + 1]);
    return count;
  }

  /** Counts, of half a group of neighbours, those whose partners are next to this node. */
  private int hits(int node, int entry) {
    return adjacent.get(node, partners[neighbors[entry]])
        + adjacent.get(node, partners[neighbors[entry + 1]])
        + adjacent.get(node, partners[neighbors[entry + 2]])
        + adjacent.get(node, partners[neighbors[entry + 3]]);
  }

  /** Returns 1 if the edge between two nodes is there and conserved, which a swap leaves so. */
  int conservedBetween(int first, int second) {
    return adjacent.get(first, second) == 0
        ? 0
        : adjacent.get(small + partners[first], partners[second]);
  }

  /** Returns the change in the edges among the taken places if the node went to a free one. */
  int inducedGain(int node, int place) {
    int old = partners[node];
    return takenAround[small + place] - takenAround[small + old] - adjacent.get(small + old, place);
  }

  /** Moves a node to a free place, where it has this many conserved edges. */
  void change(int node, int freeIndex, int conserved) {
    int old = partners[node];
    tellNeighbors(node, conservedAt[node], -1);
    partners[small + old] = nowhere;
    put(node, freePlaces[freeIndex]);
    freePlaces[freeIndex] = old;
    addTaken(old, -1);
    addTaken(partners[node], 1);
    tellNeighbors(node, conserved, 1);
    conservedAt[node] = conserved;
  }

  /** Lets two nodes trade places, where they have this many conserved edges. */
  void swap(int first, int second, int firstConserved, int secondConserved) {
    int secondBefore = conservedAt[second];
    tellNeighbors(first, conservedAt[first], -1);
    tellNeighbors(second, secondBefore, -1);
    int place = partners[first];
    put(first, partners[second]);
    put(second, place);
    tellNeighbors(first, firstConserved, 1);
    tellNeighbors(second, secondConserved, 1);
    conservedAt[first] = firstConserved;
    conservedAt[second] = secondConserved;
  }

  private void put(int node, int place) {
    partners[node] = place;
    partners[small + place] = node;
  }

  private void addTaken(int place, int amount) {
    for (int entry = starts[small + place]; entry < starts[small + place + 1]; entry++) {
      takenAround[neighbors[entry]] += amount;
    }
  }

  /** Adds to the count at the far end of each of the node's conserved edges, given how many. */
  private void tellNeighbors(int node, int conserved, int amount) {
    int place = small + partners[node];
    int left = conserved;
    for (int entry = starts[node]; left > 0; entry++) {
      int hit = adjacent.get(place, partners[neighbors[entry]]);
      conservedAt[neighbors[entry]] += amount * hit;
      left -= hit;
    }
  }
}
