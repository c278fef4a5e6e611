package org.graphalign.report.internal.chart;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import org.graphalign.report.internal.draw.Canvas;
import org.graphalign.report.internal.draw.Canvas.Anchor;
import org.graphalign.report.internal.draw.Canvas.Label;
import org.graphalign.report.internal.draw.Canvas.Pen;
import org.graphalign.report.internal.draw.Typeface;
import org.graphalign.report.internal.summary.Ranking;

/**
 * A critical-difference diagram: an axis of mean ranks, a line from each rank to its name, and bars
 * that join those which cannot be told apart.
 *
 * @param styles each place's look
 */
public record RankDiagram(String title, Ranking ranking, List<Style> styles) implements Panel {
  private static final double ROW = 10;
  private static final double BAR_STEP = 4.5;
  private static final double BAR_OVERHANG = 1.5;
  private static final double TICK_LENGTH = 2.5;
  private static final double STUB = 6;
  private static final double MOST_FOR_NAMES = 0.3;
  private static final double AXIS_TOP = Chart.ABOVE + Sizes.TICK + Sizes.GAP;
  private static final Pen AXIS = Pen.solid(0x333333, 0.5);
  private static final Pen BAR = Pen.solid(Canvas.BLACK, 2);

  /** Returns the height to give to {@link Figure.Grid}. */
  public double frameHeight() {
    return rowsTop() + ROW * leftCount() - Chart.ABOVE - Chart.BELOW;
  }

  private int leftCount() {
    return (ranking.places().size() + 1) / 2;
  }

  private double rowsTop() {
    return AXIS_TOP + BAR_STEP * (ranking.groups().size() + 1) + ROW / 2;
  }

  @Override
  public void draw(Canvas canvas, Typeface typeface, Rectangle2D box) {
    List<Ranking.Place> places = ranking.places();
    int count = places.size();
    double room =
        Math.min(
            MOST_FOR_NAMES * box.getWidth(),
            places.stream()
                    .mapToDouble(place -> typeface.width(place.aligner() + rank(place), Sizes.TICK))
                    .max()
                    .orElse(0)
                + 1);
    double left = box.getX() + room + 2 * Sizes.GAP + STUB;
    double right = box.getMaxX() - (left - box.getX());
    double axis = box.getY() + AXIS_TOP;
    DoubleUnaryOperator pageX = rank -> left + (rank - 1) / (count - 1) * (right - left);

    canvas.write(
        Label.of(
            typeface.shorten(title, Sizes.TITLE, box.getWidth()),
            box.getCenterX(),
            box.getY() + Sizes.TITLE + 1,
            Sizes.TITLE,
            Anchor.MIDDLE));
    drawAxis(canvas, typeface, pageX, axis);
    for (int index = 0; index < count; index++) {
      Ranking.Place place = places.get(index);
      boolean onLeft = index < leftCount();
      double x = pageX.applyAsDouble(place.meanRank());
      double y = box.getY() + rowsTop() + ROW * (onLeft ? index : count - 1 - index);
      double end = onLeft ? left - STUB : right + STUB;
      Path2D line = new Path2D.Double(new Line2D.Double(x, axis, x, y));
      line.lineTo(end, y);
      canvas.stroke(line, styles.get(index).thinPen());
      styles.get(index).mark(canvas, x, axis);
      String name =
          typeface.shorten(
              place.aligner(), Sizes.TICK, room - typeface.width(rank(place), Sizes.TICK));
      canvas.write(
          Label.of(
              name + rank(place),
              end + (onLeft ? -Sizes.GAP : Sizes.GAP),
              y + Sizes.HALF_DIGIT * Sizes.TICK,
              Sizes.TICK,
              onLeft ? Anchor.END : Anchor.START));
    }
    double y = axis + Sizes.GAP / 2;
    for (Ranking.Group group : ranking.groups()) {
      y += BAR_STEP;
      canvas.stroke(
          new Line2D.Double(
              pageX.applyAsDouble(places.get(group.first()).meanRank()) - BAR_OVERHANG,
              y,
              pageX.applyAsDouble(places.get(group.last()).meanRank()) + BAR_OVERHANG,
              y),
          BAR);
    }
  }

  private void drawAxis(Canvas canvas, Typeface typeface, DoubleUnaryOperator pageX, double y) {
    int count = ranking.places().size();
    canvas.stroke(
        new Line2D.Double(pageX.applyAsDouble(1), y, pageX.applyAsDouble(count), y), AXIS);
    double free = Double.NEGATIVE_INFINITY;
    for (int rank = 1; rank <= count; rank++) {
      double x = pageX.applyAsDouble(rank);
      canvas.stroke(new Line2D.Double(x, y - TICK_LENGTH, x, y), AXIS);
      if (x >= free) {
        canvas.write(
            Label.of(Integer.toString(rank), x, y - TICK_LENGTH - 2, Sizes.TICK, Anchor.MIDDLE));
        free = x + typeface.width(Integer.toString(count), Sizes.TICK) + Sizes.GAP;
      }
    }
  }

  private static String rank(Ranking.Place place) {
    return String.format(Locale.ROOT, " (%.2f)", place.meanRank());
  }
}
