package org.graphalign.report.internal.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.graphalign.report.internal.draw.Canvas;
import org.graphalign.report.internal.draw.Canvas.Anchor;
import org.graphalign.report.internal.draw.Canvas.Label;

/** The area between a chart's axes, on which one draws in the units of the data. */
public final class Frame {
  private static final double CAP = 1.5;

  private final Canvas canvas;
  private final Rectangle2D area;
  private final Axis horizontal;
  private final Axis vertical;

  /** A place, with half the length of its error bar in each direction, or 0 for none. */
  public record Point(double x, double y, double errorX, double errorY) {
    public static Point at(double x, double y) {
      return new Point(x, y, 0, 0);
    }
  }

  Frame(Canvas canvas, Rectangle2D area, Axis horizontal, Axis vertical) {
    this.canvas = canvas;
    this.area = area;
    this.horizontal = horizontal;
    this.vertical = vertical;
  }

  /** Joins and marks points. An absent one breaks the line, so that no value seems to be there. */
  public void curve(List<Optional<Point>> points, Style style) {
    List<Point> stretch = new ArrayList<>();
    for (Optional<Point> point : points) {
      if (point.isEmpty()) {
        line(stretch, style);
        stretch.clear();
      }
      point.ifPresent(stretch::add);
    }
    line(stretch, style);
    points.forEach(point -> point.ifPresent(present -> mark(present, style)));
  }

  public void line(List<Point> points, Style style) {
    if (points.size() > 1) {
      canvas.stroke(path(points), style.pen());
    }
  }

  public void polygon(List<Point> corners, Style style) {
    Path2D outline = path(corners);
    outline.closePath();
    style.paint(canvas, outline);
  }

  /** Draws a marker over its error bars. */
  public void mark(Point point, Style style) {
    double x = pageX(point.x());
    double y = pageY(point.y());
    if (point.errorX() > 0) {
      bar(
          pageX(point.x() - point.errorX()),
          y,
          pageX(point.x() + point.errorX()),
          y,
          0,
          CAP,
          style);
    }
    if (point.errorY() > 0) {
      bar(
          x,
          pageY(point.y() - point.errorY()),
          x,
          pageY(point.y() + point.errorY()),
          CAP,
          0,
          style);
    }
    style.mark(canvas, x, y);
  }

  /** Writes small text, centred vertically on a point. */
  public void annotate(String text, Point point, Anchor anchor) {
    canvas.write(
        Label.of(
            text,
            pageX(point.x()),
            pageY(point.y()) + Sizes.HALF_DIGIT * Sizes.NOTE,
            Sizes.NOTE,
            anchor));
  }

  private void bar(
      double x1, double y1, double x2, double y2, double capX, double capY, Style style) {
    Path2D bar = new Path2D.Double(new Line2D.Double(x1, y1, x2, y2));
    bar.append(new Line2D.Double(x1 - capX, y1 - capY, x1 + capX, y1 + capY), false);
    bar.append(new Line2D.Double(x2 - capX, y2 - capY, x2 + capX, y2 + capY), false);
    canvas.stroke(bar, style.thinPen());
  }

  private Path2D path(List<Point> points) {
    Path2D path = new Path2D.Double();
    path.moveTo(pageX(points.get(0).x()), pageY(points.get(0).y()));
    points.stream().skip(1).forEach(point -> path.lineTo(pageX(point.x()), pageY(point.y())));
    return path;
  }

  double pageX(double value) {
    return area.getMinX() + horizontal.position(value) * area.getWidth();
  }

  double pageY(double value) {
    return area.getMaxY() - vertical.position(value) * area.getHeight();
  }
}
