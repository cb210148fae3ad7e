package org.texturelab.plot.internal.formats;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.util.Matrix;
import org.texturelab.plot.internal.drawing.BundledFont;
import org.texturelab.plot.internal.drawing.Canvas;
import org.texturelab.plot.internal.drawing.Layout;
import org.texturelab.plot.internal.panel.Sheet;

/** Figures as one-page PDF files. Text is in outlines, so no font is needed to print them. */
public final class PdfFormat {
  private static final float POINTS_PER_PIXEL = 0.75f;

  private PdfFormat() {}

  public static byte[] bytes(Sheet figure) {
    BundledFont.get(); // before anything else starts AWT
    try (var document = new PDDocument()) {
      var graphics = new PdfBoxGraphics2D(document, figure.width(), figure.height());
      new Layout(figure).paint(new Canvas(graphics, figure));
      graphics.dispose();
      var page =
          new PDPage(
              new PDRectangle(
                  figure.width() * POINTS_PER_PIXEL, figure.height() * POINTS_PER_PIXEL));
      document.addPage(page);
      try (var content = new PDPageContentStream(document, page)) {
        content.transform(Matrix.getScaleInstance(POINTS_PER_PIXEL, POINTS_PER_PIXEL));
        content.drawForm(graphics.getXFormObject());
      }
      document.getDocumentInformation().setTitle(figure.title());
      document.setDocumentId(0L); // otherwise taken from the clock
      var out = new ByteArrayOutputStream();
      document.save(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
