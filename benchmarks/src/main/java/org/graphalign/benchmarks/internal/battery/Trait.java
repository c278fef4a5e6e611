package org.graphalign.benchmarks.internal.battery;

/** What a drawn pair may have, besides its shape. */
enum Trait {
  WEIGHTS,
  /** Its weights and signs come from points in two or eight dimensions. */
  LOW_RANK,
  SIGNS,
  DIRECTION,
  TYPES,
  REPEATS_AND_LOOPS,
  LABELS,
  /** Each graph lacks some nodes of the other. */
  PARTIAL
}
