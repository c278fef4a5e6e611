package org.graphalign.cone;

import org.graphalign.api.Context;
import org.graphalign.numerics.Matrix;
import org.graphalign.numerics.Toolbox;

/**
 * A vector for each node of both graphs, a row a node. A node that has no embedding has a row of
 * zeros.
 *
 * @param source the paper's {@code Y1}
 * @param target the paper's {@code Y2}, with as many columns
 */
public record Spaces(Matrix source, Matrix target) {
  /** Refuses vectors of two lengths. */
  public Spaces {
    target.requireShape(target.rows(), source.columns());
  }

  /** Returns {@code Y1 Q} and {@code Y2}. */
  public Spaces rotated(Matrix q, Context context) {
    return new Spaces(Toolbox.of(context).multiply(source, q), target);
  }

  /** Returns the vectors of these nodes. It shares their rows. */
  public Spaces select(int[] sources, int[] targets) {
    return new Spaces(source.selectRows(sources), target.selectRows(targets));
  }

  /** Returns a copy whose vectors have the length 1 or 0, so that inner products are cosines. */
  public Spaces normalized() {
    Spaces unit = new Spaces(source.copy(), target.copy());
    unit.source.normalizeRows(0);
    unit.target.normalizeRows(0);
    return unit;
  }
}
