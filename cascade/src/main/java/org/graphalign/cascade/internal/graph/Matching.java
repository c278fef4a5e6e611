package org.graphalign.cascade.internal.graph;

import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.graphalign.api.Mapping;

/** A changeable one-to-one matching, in which any node may be free. */
public final class Matching {
  public static final int NONE = Mapping.NONE;

  /** Each source node's target node. */
  public final int[] partners;

  /** Each target node's source node. */
  public final int[] owners;

  public Matching(int sources, int targets) {
    this(new int[sources], new int[targets]);
    Arrays.fill(partners, NONE);
    Arrays.fill(owners, NONE);
  }

  private Matching(int[] partners, int[] owners) {
    this.partners = partners;
    this.owners = owners;
  }

  public Matching copy() {
    return new Matching(partners.clone(), owners.clone());
  }

  /** Returns a copy that runs from the target to the source. */
  public Matching turned() {
    return new Matching(owners.clone(), partners.clone());
  }

  /** Returns a copy with the pairs whose source nodes pass the test. */
  public Matching only(IntPredicate kept) {
    Matching rest = copy();
    nodes().filter(kept.negate()).forEach(rest::release);
    return rest;
  }

  /** Returns the matched source nodes. */
  public IntStream nodes() {
    return IntStream.range(0, partners.length).filter(this::isMatched);
  }

  public boolean isMatched(int node) {
    return partners[node] != NONE;
  }

  public boolean isTaken(int other) {
    return owners[other] != NONE;
  }

  /** Matches two nodes, and frees whichever nodes they had. */
  public void match(int node, int other) {
    release(node);
    if (isTaken(other)) {
      release(owners[other]);
    }
    partners[node] = other;
    owners[other] = node;
  }

  public void matchIfFree(int node, int other) {
    if (!isMatched(node) && !isTaken(other)) {
      match(node, other);
    }
  }

  public int[] differingFrom(Matching other) {
    return IntStream.range(0, partners.length)
        .filter(node -> partners[node] != other.partners[node])
        .toArray();
  }

  /** Gives some source nodes the partners that they have in another matching. */
  public void adopt(Matching other, int[] nodes) {
    Arrays.stream(nodes).forEach(this::release);
    Arrays.stream(nodes)
        .filter(other::isMatched)
        .forEach(node -> match(node, other.partners[node]));
  }

  public void release(int node) {
    if (isMatched(node)) {
      owners[partners[node]] = NONE;
      partners[node] = NONE;
    }
  }
}
