package org.graphalign.numerics;

/** How to find nearest neighbours. All ways are exact, and give the same answers. */
public enum Search {
  /** Tries a few queries on the tree, and stays with it if it skips enough points. */
  AUTO,
  /** A k-d tree: fast if the points lie close to a space of few dimensions. */
  KD_TREE,
  /** A matrix product, a block at a time: the same time whatever the points. */
  BLOCKED
}
