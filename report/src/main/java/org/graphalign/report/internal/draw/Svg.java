package org.graphalign.report.internal.draw;

import java.awt.Shape;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringJoiner;
import org.graphalign.common.internal.text.Printable;

/** Writes SVG whose labels stay text. It has no ids, so that many can share one HTML page. */
public final class Svg implements Canvas {
  private final StringBuilder xml = new StringBuilder();

  private final Typeface typeface;

  private Svg(Typeface typeface) {
    this.typeface = typeface;
  }

  public static String of(Picture picture, Typeface typeface) {
    Svg canvas = new Svg(typeface);
    picture.painter().accept(canvas);
    return String.format(
        Locale.ROOT,
        """
        <svg xmlns="http://www.w3.org/2000/svg" width="%1$spt" height="%2$spt" viewBox="0 0 %1$s %2$s" role="img" \
        font-family="Liberation Sans, Arial, Helvetica, sans-serif" stroke-linejoin="round">
        <title>%3$s</title>
        <rect width="%1$s" height="%2$s" fill="#ffffff"/>
        %4$s</svg>
        """,
        number(picture.width()),
        number(picture.height()),
        Printable.markup(picture.description()),
        canvas.xml);
  }

  @Override
  public void fill(Shape shape, int color) {
    path(shape, attribute("fill", color(color)));
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    path(
        shape,
        attribute("fill", "none")
            + attribute("stroke", color(pen.color()))
            + attribute("stroke-width", number(pen.width()))
            + (pen.dash() == 0 ? "" : attribute("stroke-dasharray", number(pen.dash()))));
  }

  @Override
  public void write(Label label) {
    if (label.text().isEmpty()) {
      return;
    }
    String x = number(label.x());
    String y = number(label.y());
    xml.append("<text")
        .append(
            attribute("x", x) + attribute("y", y) + attribute("font-size", number(label.size())))
        .append(attribute("text-anchor", label.anchor().name().toLowerCase(Locale.ROOT)))
        // A viewer that has only a wider font then narrows it, and the layout holds.
        .append(
            attribute("textLength", number(typeface.width(label.text(), label.size())))
                + attribute("lengthAdjust", "spacingAndGlyphs"))
        .append(label.vertical() ? attribute("transform", "rotate(-90 " + x + " " + y + ")") : "")
        .append('>')
        .append(Printable.markup(label.text()))
        .append("</text>\n");
  }

  private void path(Shape shape, String attributes) {
    StringJoiner data = new StringJoiner(" ");
    Segments.forEach(
        shape,
        (command, coordinates) -> {
          data.add(String.valueOf(command));
          for (float coordinate : coordinates) {
            data.add(number(coordinate));
          }
        });
    xml.append("<path").append(attribute("d", data.toString())).append(attributes).append("/>\n");
  }

  private static String attribute(String name, String value) {
    return " " + name + "=\"" + value + "\"";
  }

  private static String color(int rgb) {
    return "#" + HexFormat.of().toHexDigits(rgb, 6);
  }

  private static String number(double value) {
    return Double.toString(Math.round(value * 100) / 100.0);
  }
}
