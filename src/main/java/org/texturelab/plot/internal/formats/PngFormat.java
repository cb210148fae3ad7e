package org.texturelab.plot.internal.formats;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.texturelab.plot.internal.drawing.BundledFont;
import org.texturelab.plot.internal.drawing.Canvas;
import org.texturelab.plot.internal.drawing.Layout;
import org.texturelab.plot.internal.panel.Sheet;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;

/** Figures as PNG files that record their resolution. */
public final class PngFormat {
  private static final int SCREEN_DPI = 96;
  private static final double MAX_PIXELS = 200e6;
  private static final String METADATA = "javax_imageio_png_1.0";

  private PngFormat() {}

  public static byte[] full(Sheet figure, int dpi) {
    double scale = Require.between("A resolution in DPI", dpi, 10, 10_000) / (double) SCREEN_DPI;
    return encode(paint(figure, scale, scale), dpi);
  }

  /** Text and lines are magnified, but fine heat maps are not: their noise does not compress. */
  public static byte[] preview(Sheet figure, int magnification) {
    BufferedImage image = paint(figure, magnification, 1);
    return encode(figure.mixesColourMaps() ? image : indexed(image), SCREEN_DPI * magnification);
  }

  private static BufferedImage paint(Sheet figure, double scale, double rasterScale) {
    BundledFont.REGULAR.get(); // before anything else starts AWT
    var layout = new Layout(figure);
    long width = Math.round(layout.page().width() * scale);
    long height = Math.round(layout.page().height() * scale);
    if (width * height > MAX_PIXELS) {
      throw new TextureLabException(
          "A picture of "
              + width
              + " × "
              + height
              + " pixels is too large. Lower the DPI or the size, or save it as SVG or PDF.");
    }
    var image = new BufferedImage((int) width, (int) height, BufferedImage.TYPE_INT_RGB);
    var graphics = image.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, image.getWidth(), image.getHeight());
    double zoom = layout.zoom();
    graphics.scale(scale * zoom, scale * zoom);
    layout.paint(new Canvas(graphics, rasterScale * zoom, scale * zoom));
    graphics.dispose();
    return image;
  }

  /** Keeps the 256 commonest colours. The rest, at the edges of lines, take the nearest of them. */
  private static BufferedImage indexed(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    Map<Integer, Integer> counts = new HashMap<>();
    int end;
    for (int start = 0; start < pixels.length; start = end) {
      end = endOfRun(pixels, start);
      counts.merge(pixels[start], end - start, Integer::sum);
    }
    int[] palette =
        counts.entrySet().stream()
            .sorted(
                Map.Entry.<Integer, Integer>comparingByValue()
                    .reversed()
                    .thenComparing(Map.Entry.comparingByKey()))
            .limit(256)
            .mapToInt(Map.Entry::getKey)
            .toArray();
    Map<Integer, Byte> nearest = new HashMap<>();
    byte[] indices = new byte[pixels.length];
    for (int start = 0; start < pixels.length; start = end) {
      end = endOfRun(pixels, start);
      Arrays.fill(
          indices,
          start,
          end,
          nearest.computeIfAbsent(pixels[start], rgb -> nearest(palette, rgb)));
    }
    var model =
        new IndexColorModel(
            8, palette.length, palette, 0, false, -1, java.awt.image.DataBuffer.TYPE_BYTE);
    var result =
        new BufferedImage(
            image.getWidth(), image.getHeight(), BufferedImage.TYPE_BYTE_INDEXED, model);
    result.getRaster().setDataElements(0, 0, image.getWidth(), image.getHeight(), indices);
    return result;
  }

  private static int endOfRun(int[] pixels, int start) {
    int end = start + 1;
    while (end < pixels.length && pixels[end] == pixels[start]) {
      end++;
    }
    return end;
  }

  private static byte nearest(int[] palette, int rgb) {
    int best = 0;
    int least = Integer.MAX_VALUE;
    for (int i = 0; i < palette.length; i++) {
      int distance = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        int difference = ((palette[i] >> shift) & 0xFF) - ((rgb >> shift) & 0xFF);
        distance += difference * difference;
      }
      if (distance < least) {
        least = distance;
        best = i;
      }
    }
    return (byte) best;
  }

  /** A heat map's raster, whose few colours a palette holds exactly. */
  static byte[] raster(BufferedImage image) {
    return encode(indexed(image), SCREEN_DPI);
  }

  private static byte[] encode(BufferedImage image, int dpi) {
    var writer = ImageIO.getImageWritersByFormatName("png").next();
    var bytes = new ByteArrayOutputStream();
    try (var out = new MemoryCacheImageOutputStream(bytes)) {
      var metadata =
          writer.getDefaultImageMetadata(ImageTypeSpecifier.createFromRenderedImage(image), null);
      metadata.mergeTree(METADATA, resolution(dpi));
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      writer.dispose();
    }
    return bytes.toByteArray();
  }

  private static IIOMetadataNode resolution(int dpi) {
    String perMetre = Long.toString(Math.round(dpi / 0.0254));
    var chunk = new IIOMetadataNode("pHYs");
    chunk.setAttribute("pixelsPerUnitXAxis", perMetre);
    chunk.setAttribute("pixelsPerUnitYAxis", perMetre);
    chunk.setAttribute("unitSpecifier", "meter");
    var root = new IIOMetadataNode(METADATA);
    root.appendChild(chunk);
    return root;
  }
}
