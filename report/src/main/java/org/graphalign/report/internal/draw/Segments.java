package org.graphalign.report.internal.draw;

import java.awt.Shape;
import java.awt.geom.PathIterator;

/** Walks a shape as moves, lines and cubic curves, which is all that PDF has. */
final class Segments {
  private Segments() {}

  /** Receives SVG's command M, L, C or Z, with its coordinates. */
  interface Visitor<X extends Exception> {
    void visit(char command, float... coordinates) throws X;
  }

  static <X extends Exception> void forEach(Shape shape, Visitor<X> visitor) throws X {
    float[] at = new float[6];
    float x = 0;
    float y = 0;
    for (PathIterator path = shape.getPathIterator(null); !path.isDone(); path.next()) {
      int end = 0;
      switch (path.currentSegment(at)) {
        case PathIterator.SEG_MOVETO -> visitor.visit('M', at[0], at[1]);
        case PathIterator.SEG_LINETO -> visitor.visit('L', at[0], at[1]);
        case PathIterator.SEG_QUADTO -> {
          visitor.visit(
              'C',
              (x + 2 * at[0]) / 3,
              (y + 2 * at[1]) / 3,
              (at[2] + 2 * at[0]) / 3,
              (at[3] + 2 * at[1]) / 3,
              at[2],
              at[3]);
          end = 2;
        }
        case PathIterator.SEG_CUBICTO -> {
          visitor.visit('C', at);
          end = 4;
        }
        default -> visitor.visit('Z');
      }
      x = at[end];
      y = at[end + 1];
    }
  }
}
