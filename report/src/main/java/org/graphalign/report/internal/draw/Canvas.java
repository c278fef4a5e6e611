package org.graphalign.report.internal.draw;

import java.awt.Shape;
import org.graphalign.common.internal.text.Printable;

/** A white page, measured in points from its top left corner. Colours are {@code 0xRRGGBB}. */
public interface Canvas {
  int BLACK = 0x000000;
  int WHITE = 0xFFFFFF;

  void fill(Shape shape, int color);

  void stroke(Shape shape, Pen pen);

  void write(Label label);

  /**
   * How a line is drawn.
   *
   * @param dash the length of a dash and of a gap, or 0 for a solid line
   */
  record Pen(int color, double width, double dash) {
    public static Pen solid(int color, double width) {
      return new Pen(color, width, 0);
    }
  }

  /**
   * A line of black text whose baseline passes through a point.
   *
   * @param vertical whether it reads upwards
   */
  record Label(String text, double x, double y, double size, Anchor anchor, boolean vertical) {
    public Label {
      text = Printable.oneLine(text);
    }

    public static Label of(String text, double x, double y, double size, Anchor anchor) {
      return new Label(text, x, y, size, anchor, false);
    }
  }

  /** The part of a label that lies at its point. */
  enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1);

    final double share;

    Anchor(double share) {
      this.share = share;
    }
  }
}
