package org.graphalign.numerics.internal.transport;

import org.graphalign.numerics.Parallel;
import org.graphalign.numerics.internal.DoubleRows;
import org.jspecify.annotations.Nullable;

/**
 * The matrix that {@link Sinkhorn} fills. It remembers {@code log v}, so that the next run starts
 * where the last one ended, which suits costs that drift.
 */
public final class TransportPlan {
  final Side rows;
  final Side columns;
  double @Nullable [] potential;

  private final double[][] entries;

  /** Makes a plan whose rows and columns each stand for one. */
  public TransportPlan(int rows, int columns, Parallel parallel) {
    this(Side.ofOnes(rows), Side.ofOnes(columns), parallel);
  }

  public TransportPlan(Side rows, Side columns, Parallel parallel) {
    this.rows = rows;
    this.columns = columns;
    entries = DoubleRows.filled(rows.size(), columns.size(), 0, parallel);
  }

  /** Returns the rows themselves. The next run overwrites them without reading them. */
  public double[][] entries() {
    return entries;
  }
}
