package org.graphalign.report.internal.draw;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.util.Matrix;

/** Writes vector PDF 1.4 with the font embedded, as pdflatex and publishers want it. */
public final class Pdf implements Canvas {
  private static final int ROUND_JOIN = 1;

  private final Typeface typeface;
  private final PDType0Font font;
  private final PDPageContentStream page;

  private interface Operations {
    void write() throws IOException;
  }

  private Pdf(Typeface typeface, PDType0Font font, PDPageContentStream page) {
    this.typeface = typeface;
    this.font = font;
    this.page = page;
  }

  public static void write(Picture picture, Typeface typeface, OutputStream out)
      throws IOException {
    try (PDDocument document = new PDDocument()) {
      PDPage sheet = new PDPage(new PDRectangle((float) picture.width(), (float) picture.height()));
      document.addPage(sheet);
      // The default comes from the clock, and the same results should give the same bytes.
      document.setDocumentId(0L);
      try (PDPageContentStream page = new PDPageContentStream(document, sheet)) {
        page.transform(new Matrix(1, 0, 0, -1, 0, (float) picture.height()));
        page.setLineJoinStyle(ROUND_JOIN);
        picture
            .painter()
            .accept(new Pdf(typeface, PDType0Font.load(document, typeface.font(), true), page));
      }
      document.save(out, CompressParameters.NO_COMPRESSION);
    }
  }

  @Override
  public void fill(Shape shape, int color) {
    perform(
        () -> {
          page.setNonStrokingColor(channel(color, 16), channel(color, 8), channel(color, 0));
          trace(shape);
          page.fill();
        });
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    perform(
        () -> {
          page.setStrokingColor(
              channel(pen.color(), 16), channel(pen.color(), 8), channel(pen.color(), 0));
          page.setLineWidth((float) pen.width());
          page.setLineDashPattern(
              pen.dash() == 0 ? new float[0] : new float[] {(float) pen.dash()}, 0);
          trace(shape);
          page.stroke();
        });
  }

  @Override
  public void write(Label label) {
    if (!typeface.covers(label.text())) {
      fill(typeface.outline(label), BLACK);
      return;
    }
    AffineTransform upright = typeface.placement(label);
    upright.scale(1, -1);
    perform(
        () -> {
          page.setNonStrokingColor(0f);
          page.beginText();
          page.setFont(font, (float) label.size());
          page.setTextMatrix(new Matrix(upright));
          page.showText(label.text());
          page.endText();
        });
  }

  private void trace(Shape shape) throws IOException {
    Segments.forEach(
        shape,
        (command, at) -> {
          switch (command) {
            case 'M' -> page.moveTo(at[0], at[1]);
            case 'L' -> page.lineTo(at[0], at[1]);
            case 'C' -> page.curveTo(at[0], at[1], at[2], at[3], at[4], at[5]);
            default -> page.closePath();
          }
        });
  }

  private static float channel(int color, int shift) {
    return (color >> shift & 0xFF) / 255f;
  }

  private static void perform(Operations operations) {
    try {
      operations.write();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
