package org.texturelab.plot.internal.formats;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import de.erichseifert.vectorgraphics2d.svg.SVGProcessor;
import de.erichseifert.vectorgraphics2d.util.PageSize;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TTFSubsetter;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.texturelab.plot.internal.drawing.BundledFont;
import org.texturelab.plot.internal.drawing.Canvas;
import org.texturelab.plot.internal.drawing.FontSize;
import org.texturelab.plot.internal.drawing.Layout;
import org.texturelab.plot.internal.panel.Page;
import org.texturelab.plot.internal.panel.Sheet;
import org.texturelab.runtime.Markup;
import org.texturelab.runtime.Numbers;

/**
 * Figures as SVG: lossless rasters, then VectorGraphics2D's shapes, then text that can be edited.
 */
public final class SvgFormat extends Canvas {
  private static final Pattern CLIP_ID = Pattern.compile("(?<=[\"#])clip-?\\d+");

  /** The tables of a TrueType font that browsers require. */
  private static final List<String> TABLES =
      List.of(
          "OS/2", "cmap", "glyf", "head", "hhea", "hmtx", "loca", "maxp", "name", "post", "cvt ",
          "fpgm", "prep");

  private final Map<BundledFont, Set<Integer>> used = new EnumMap<>(BundledFont.class);
  private final StringBuilder images = new StringBuilder();
  private final StringBuilder texts = new StringBuilder();

  private SvgFormat(VectorGraphics2D shapes, Layout layout) {
    super(shapes, layout);
  }

  public static String text(Sheet figure) {
    BundledFont.REGULAR.get(); // before anything else starts AWT
    var shapes = new VectorGraphics2D();
    var layout = new Layout(figure);
    var svg = new SvgFormat(shapes, layout);
    layout.paint(svg);
    Page page = layout.page();
    String size =
        page.sizing() == Page.Sizing.PIXELS
            ? size(page.width(), page.height(), "")
            : size(page.width() / Page.PIXELS_PER_CM, page.height() / Page.PIXELS_PER_CM, "cm");
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
        + "<svg xmlns=\"http://www.w3.org/2000/svg\" xmlns:xlink=\"http://www.w3.org/1999/xlink\" role=\"img\" "
        + size
        + " viewBox=\"0 0 "
        + number(layout.width())
        + " "
        + number(layout.height())
        + "\">\n"
        + "<title>"
        + Markup.escape(figure.altText())
        + "</title>\n"
        + svg.fonts()
        + "<rect "
        + size(layout.width(), layout.height(), "")
        + " fill=\"#fff\"/>\n"
        + svg.images
        + elements(shapes, layout)
        + "<g font-family=\"'DejaVu Sans', Verdana, sans-serif\" fill=\"#222\">\n"
        + svg.texts
        + "</g>\n</svg>\n";
  }

  /** The glyphs that the text uses, for a viewer that lacks the font. */
  private String fonts() {
    var css = new StringBuilder("<style>text{font-kerning:none;font-variant-ligatures:none}\n");
    used.forEach(
        (face, characters) ->
            css.append("@font-face{font-family:'DejaVu Sans';font-weight:")
                .append(face == BundledFont.BOLD ? "bold" : "normal")
                .append(";src:url(data:font/ttf;base64,")
                .append(Base64.getEncoder().encodeToString(subset(face, characters)))
                .append(")}\n"));
    return css + "</style>\n";
  }

  private static byte[] subset(BundledFont face, Set<Integer> characters) {
    try (InputStream in = face.open();
        var font = new TTFParser().parse(new RandomAccessReadBuffer(in))) {
      var subsetter = new TTFSubsetter(font, TABLES);
      subsetter.add(' ');
      characters.stream().filter(Character::isBmpCodePoint).forEach(subsetter::add);
      var out = new ByteArrayOutputStream();
      subsetter.writeToStream(out);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String size(double width, double height, String unit) {
    return "width=\"" + number(width) + unit + "\" height=\"" + number(height) + unit + "\"";
  }

  private static String number(double value) {
    return Numbers.fixed(value, 3).replaceFirst("\\.?0+$", "");
  }

  /** The shapes without their own root, and with clip ids that do not come from identity hashes. */
  private static String elements(VectorGraphics2D shapes, Layout layout) {
    var out = new ByteArrayOutputStream();
    try {
      new SVGProcessor()
          .getDocument(shapes.getCommands(), new PageSize(layout.width(), layout.height()))
          .writeTo(out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String document = out.toString(StandardCharsets.UTF_8);
    String inner =
        document.substring(
            document.indexOf('>', document.indexOf("<svg")) + 1, document.lastIndexOf("</svg>"));
    Map<String, String> ids = new HashMap<>();
    return CLIP_ID
        .matcher(inner.replaceAll("\\s*\\R\\s*", "\n"))
        .replaceAll(id -> ids.computeIfAbsent(id.group(), unused -> "clip" + ids.size()));
  }

  @Override
  public void text(String text, FontSize fontSize, double x, double y, Anchor anchor) {
    if (text.isEmpty()) {
      return;
    }
    used.computeIfAbsent(fontSize.face, face -> new TreeSet<>())
        .addAll(text.codePoints().boxed().toList());
    String alignment =
        switch (anchor) {
          case START -> "start";
          case MIDDLE, UPWARDS -> "middle";
          case END -> "end";
        };
    texts.append(
        "<text transform=\"translate("
            + Numbers.fixed(x, 2)
            + " "
            + Numbers.fixed(y, 2)
            + (anchor == Anchor.UPWARDS ? ") rotate(-90)" : ")")
            + "\" font-size=\""
            + fontSize.size
            + (fontSize.face == BundledFont.BOLD ? "\" font-weight=\"bold" : "")
            + "\" text-anchor=\""
            + alignment
            + "\">"
            + Markup.escape(text)
            + "</text>\n");
  }

  @Override
  public void image(BufferedImage image, Rectangle area) {
    images.append(
        "<image x=\""
            + area.x
            + "\" y=\""
            + area.y
            + "\" width=\""
            + area.width
            + "\" height=\""
            + area.height
            + "\" preserveAspectRatio=\"none\" xlink:href=\"data:image/png;base64,"
            + Base64.getEncoder().encodeToString(PngFormat.raster(image))
            + "\"/>\n");
  }
}
