package org.graphalign.cascade.internal.model.link;

/** One thing that the details of two links say, when a matching lays them on each other. */
interface LinkTerm {
  /**
   * Multiplies the entry of each target kind by how much likelier than by chance it meets a source
   * kind.
   */
  void weigh(int sourceKind, float[] ratios);
}
