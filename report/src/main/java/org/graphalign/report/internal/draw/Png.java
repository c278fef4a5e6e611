package org.graphalign.report.internal.draw;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Writes PNG at 300 dots an inch. Labels are filled outlines, which need no font system. */
public final class Png implements Canvas {
  private static final double PIXELS_PER_POINT = 300 / 72.0;

  private final Typeface typeface;
  private final Graphics2D graphics;

  private Png(Typeface typeface, Graphics2D graphics) {
    this.typeface = typeface;
    this.graphics = graphics;
  }

  public static void write(Picture picture, Typeface typeface, OutputStream out)
      throws IOException {
    BufferedImage image =
        new BufferedImage(
            pixels(picture.width()), pixels(picture.height()), BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    graphics.setBackground(Color.WHITE);
    graphics.clearRect(0, 0, image.getWidth(), image.getHeight());
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.scale(PIXELS_PER_POINT, PIXELS_PER_POINT);
    picture.painter().accept(new Png(typeface, graphics));
    graphics.dispose();
    try (ImageOutputStream stream = new MemoryCacheImageOutputStream(out)) {
      ImageIO.write(image, "png", stream);
    }
  }

  private static int pixels(double points) {
    return (int) Math.round(points * PIXELS_PER_POINT);
  }

  @Override
  public void fill(Shape shape, int color) {
    graphics.setColor(new Color(color));
    graphics.fill(shape);
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    float[] dashes = pen.dash() == 0 ? null : new float[] {(float) pen.dash()};
    graphics.setColor(new Color(pen.color()));
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(), BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, dashes, 0));
    graphics.draw(shape);
  }

  @Override
  public void write(Label label) {
    fill(typeface.outline(label), BLACK);
  }
}
