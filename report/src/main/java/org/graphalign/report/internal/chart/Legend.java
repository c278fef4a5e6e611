package org.graphalign.report.internal.chart;

import com.google.common.collect.Lists;
import java.util.List;
import org.graphalign.report.internal.draw.Canvas;
import org.graphalign.report.internal.draw.Canvas.Anchor;
import org.graphalign.report.internal.draw.Canvas.Label;
import org.graphalign.report.internal.draw.Typeface;

/** Named samples of lines, in as many columns as fit. */
public record Legend(List<Key> keys) {
  private static final double SAMPLE = 18;
  private static final double SPACING = 7;
  private static final double ROW = 10;

  /** One entry. */
  public record Key(String name, Style style) {}

  double height(Typeface typeface, double width) {
    return ROW * rows(typeface, width).size();
  }

  void draw(Canvas canvas, Typeface typeface, double top, double width) {
    List<List<Key>> rows = rows(typeface, width);
    double columnWidth = columnWidth(typeface, width);
    for (int row = 0; row < rows.size(); row++) {
      double x = (width - rows.get(0).size() * columnWidth + SPACING) / 2;
      double y = top + (row + 0.5) * ROW;
      for (Key key : rows.get(row)) {
        key.style().sample(canvas, x, y, SAMPLE);
        String name =
            typeface.shorten(key.name(), Sizes.TICK, width - SAMPLE - Sizes.GAP - SPACING);
        canvas.write(
            Label.of(
                name,
                x + SAMPLE + Sizes.GAP,
                y + Sizes.HALF_DIGIT * Sizes.TICK,
                Sizes.TICK,
                Anchor.START));
        x += columnWidth;
      }
    }
  }

  /** Fills the fewest rows evenly. */
  private List<List<Key>> rows(Typeface typeface, double width) {
    if (keys.isEmpty()) {
      return List.of();
    }
    double rows = Math.ceil(keys.size() / Math.floor(width / columnWidth(typeface, width)));
    return Lists.partition(keys, (int) Math.ceil(keys.size() / rows));
  }

  private double columnWidth(Typeface typeface, double width) {
    double longest =
        keys.stream().mapToDouble(key -> typeface.width(key.name(), Sizes.TICK)).max().orElse(0);
    return Math.min(width, SAMPLE + Sizes.GAP + longest + SPACING);
  }
}
