package org.texturelab.plot.internal.formats;

import de.rototor.pdfbox.graphics2d.PdfBoxGraphics2D;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.text.Bidi;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;
import org.apache.pdfbox.pdmodel.graphics.state.RenderingMode;
import org.apache.pdfbox.util.Matrix;
import org.texturelab.plot.internal.drawing.BundledFont;
import org.texturelab.plot.internal.drawing.Canvas;
import org.texturelab.plot.internal.drawing.FontSize;
import org.texturelab.plot.internal.drawing.Layout;
import org.texturelab.plot.internal.panel.Page;
import org.texturelab.plot.internal.panel.Sheet;

/**
 * Figures as one-page PDF files: shapes and rasters, then text in an embedded subset of the bundled
 * font. A label that this font cannot set, or that runs from right to left, is drawn in outlines
 * with its text attached, so that it can still be searched.
 */
public final class PdfFormat extends Canvas {
  private record Text(String text, FontSize size, double x, double y, Anchor anchor) {
    boolean isOutlined() {
      return !size.canSet(text) || Bidi.requiresBidi(text.toCharArray(), 0, text.length());
    }
  }

  private final List<Text> texts = new ArrayList<>();
  private final Map<BundledFont, PDFont> fonts = new EnumMap<>(BundledFont.class);
  private final PDDocument document;
  private final Layout layout;

  private PdfFormat(PDDocument document, PdfBoxGraphics2D shapes, Layout layout) {
    super(shapes, layout);
    this.document = document;
    this.layout = layout;
  }

  public static byte[] bytes(Sheet figure) {
    BundledFont.REGULAR.get(); // before anything else starts AWT
    var layout = new Layout(figure);
    try (var document = new PDDocument()) {
      var shapes = new PdfBoxGraphics2D(document, (float) layout.width(), (float) layout.height());
      var pdf = new PdfFormat(document, shapes, layout);
      layout.paint(pdf);
      shapes.dispose();
      var page =
          new PDPage(
              new PDRectangle(
                  (float) pdf.points(layout.width()), (float) pdf.points(layout.height())));
      document.addPage(page);
      try (var content = new PDPageContentStream(document, page)) {
        content.saveGraphicsState();
        content.transform(Matrix.getScaleInstance((float) pdf.points(1), (float) pdf.points(1)));
        content.drawForm(shapes.getXFormObject());
        content.restoreGraphicsState();
        content.setNonStrokingColor(INK);
        for (Text text : pdf.texts) {
          pdf.write(content, text);
        }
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

  @Override
  public void text(String text, FontSize fontSize, double x, double y, Anchor anchor) {
    if (text.isEmpty()) {
      return;
    }
    var one = new Text(text, fontSize, x, y, anchor);
    texts.add(one);
    if (one.isOutlined()) {
      super.text(text, fontSize, x, y, anchor);
    }
  }

  private double points(double pixels) {
    return pixels * layout.zoom() * Page.POINTS_PER_PIXEL;
  }

  private void write(PDPageContentStream content, Text text) throws IOException {
    double width = text.size.width(text.text);
    var placing =
        Matrix.getTranslateInstance(
            (float) points(text.x), (float) points(layout.height() - text.y));
    if (text.anchor == Anchor.UPWARDS) {
      placing.concatenate(new Matrix(0, 1, -1, 0, 0, 0));
    }
    placing.translate((float) points(-text.anchor.fraction * width), 0);
    content.saveGraphicsState();
    content.beginText();
    content.setFont(font(text.size.face), (float) points(text.size.size));
    content.setTextMatrix(placing);
    if (text.isOutlined()) {
      // An unseen character, as wide as the outlines, stands for the whole label.
      content.setRenderingMode(RenderingMode.NEITHER);
      content.setHorizontalScaling((float) (100 * width / text.size.width("x")));
      beginActualText(content, text.text);
      content.showText("x");
      content.endMarkedContent();
    } else {
      content.showText(text.text);
    }
    content.endText();
    content.restoreGraphicsState();
  }

  // PDFBox's own marked content puts the text among the page's resources, where Poppler misses it.
  @SuppressWarnings("deprecation")
  private static void beginActualText(PDPageContentStream content, String text) throws IOException {
    String hex = HexFormat.of().formatHex(text.getBytes(StandardCharsets.UTF_16));
    content.appendRawCommands("/Span <</ActualText <" + hex + ">>> BDC\n");
  }

  private PDFont font(BundledFont face) throws IOException {
    PDFont font = fonts.get(face);
    if (font == null) {
      try (InputStream in = face.open()) {
        var file = new TTFParser().parse(new RandomAccessReadBuffer(in));
        file.setEnableGsub(false); // a search for "fire" would miss its ligature
        document.registerTrueTypeFontForClosing(file);
        font = PDType0Font.load(document, file, true);
      }
      fonts.put(face, font);
    }
    return font;
  }
}
