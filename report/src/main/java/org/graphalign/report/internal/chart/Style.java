package org.graphalign.report.internal.chart;

import java.awt.Shape;
import java.awt.geom.Line2D;
import java.util.List;
import org.graphalign.report.internal.draw.Canvas;
import org.graphalign.report.internal.draw.Canvas.Pen;
import org.jspecify.annotations.Nullable;

/** How one line of a chart looks: its pen and its marker. */
public final class Style {
  /** A bare line, for the legend's entries that stand for every aligner. */
  public static final Style NEUTRAL = new Style(Pen.solid(Canvas.BLACK, 1), null, false);

  /** A broad, pale line without markers, for a bound. */
  public static final Style BOUND = new Style(Pen.solid(0xC4C4C4, 2.5), null, false);

  /** From Okabe and Ito's and Paul Tol's colour-blind safe palettes, dark and light in turn. */
  private static final List<Integer> COLORS =
      List.of(
          0x0072B2, 0xE69F00, 0x000000, 0xCC79A7, 0x009E73, 0xD55E00, 0x56B4E9, 0x882255, 0x999933,
          0x332288, 0x888888, 0x117733);

  private final Pen pen;
  private final @Nullable Marker marker;
  private final boolean hollow;

  private Style(Pen pen, @Nullable Marker marker, boolean hollow) {
    this.pen = pen;
    this.marker = marker;
    this.hollow = hollow;
  }

  /** Returns the look of the aligner at a place in the config. The first 144 all differ. */
  public static Style number(int index) {
    Marker[] markers = Marker.values();
    Marker marker = markers[(index + index / COLORS.size()) % markers.length];
    return new Style(Pen.solid(COLORS.get(index % COLORS.size()), 1), marker, false);
  }

  /** Returns the same colour and shape, with a dashed line and a hollow marker. */
  public Style dashed() {
    return new Style(new Pen(pen.color(), 0.8, 2.2), marker, true);
  }

  Pen pen() {
    return pen;
  }

  Pen thinPen() {
    return Pen.solid(pen.color(), 0.6);
  }

  void paint(Canvas canvas, Shape shape) {
    canvas.fill(shape, hollow ? Canvas.WHITE : pen.color());
    canvas.stroke(shape, thinPen());
  }

  void mark(Canvas canvas, double x, double y) {
    if (marker != null) {
      paint(canvas, marker.at(x, y));
    }
  }

  void sample(Canvas canvas, double x, double y, double length) {
    canvas.stroke(new Line2D.Double(x, y, x + length, y), pen);
    mark(canvas, x + length / 2, y);
  }
}
