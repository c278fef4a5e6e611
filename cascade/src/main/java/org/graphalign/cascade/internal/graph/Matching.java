package org.graphalign.cascade.internal.graph;

import java.util.Arrays;
import org.graphalign.api.Mapping;

/** A changeable one-to-one matching, in which any node may be free. */
public final class Matching {
  public static final int NONE = Mapping.NONE;

  /** Each source node's target node. */
  public final int[] partners;

  /** Each target node's source node. */
  public final int[] owners;

  Matching(int sources, int targets) {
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

  public void release(int node) {
    if (isMatched(node)) {
      owners[partners[node]] = NONE;
      partners[node] = NONE;
    }
  }
}
