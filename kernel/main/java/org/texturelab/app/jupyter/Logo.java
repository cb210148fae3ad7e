package org.texturelab.app.jupyter;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.RoundRectangle2D;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.texturelab.runtime.AtomicFile;

/** The kernel's logo: the bars of a waveform on a blue tile. */
final class Logo {
  private static final List<Integer> SIZES = List.of(32, 64);
  // In units of which the tile has 32 a side, so that every edge falls between pixels.
  private static final int SIDE = 32;
  private static final int[] BAR_HEIGHTS = {6, 16, 10, 22, 12, 8};

  private Logo() {}

  /** The files that Jupyter looks for in a kernelspec's folder. */
  static List<Path> files(Path folder) {
    return SIZES.stream().map(size -> file(folder, size)).toList();
  }

  static void write(Path folder) {
    for (int size : SIZES) {
      AtomicFile.write(file(folder, size), out -> ImageIO.write(draw(size), "png", out));
    }
  }

  private static Path file(Path folder, int size) {
    return folder.resolve("logo-" + size + "x" + size + ".png");
  }

  private static BufferedImage draw(int size) {
    var image = new BufferedImage(size, size, BufferedImage.TYPE_INT_ARGB);
    Graphics2D graphics = image.createGraphics();
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.scale((double) size / SIDE, (double) size / SIDE);
    graphics.setColor(new Color(0x0b5cad));
    graphics.fill(new RoundRectangle2D.Double(0, 0, SIDE, SIDE, 12, 12));
    for (int bar = 0; bar < BAR_HEIGHTS.length; bar++) {
      double height = BAR_HEIGHTS[bar];
      graphics.setColor(bar < BAR_HEIGHTS.length / 2 ? Color.WHITE : new Color(0xffc247));
      graphics.fill(new RoundRectangle2D.Double(5 + 4 * bar, (SIDE - height) / 2, 2, height, 2, 2));
    }
    graphics.dispose();
    return image;
  }
}
