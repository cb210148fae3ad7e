package org.texturelab.plot.internal.panel;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.texturelab.runtime.CancelledException;

/** The heat map of a panel: its cells, the axis of its colour bar, and its colours. */
public final class PanelHeatMap {
  private static final int BLANK = 0xFFFFFFFF;

  private final Cells cells;
  private final PanelAxis bar;
  private final int[] palette;

  /** The palette is opaque ARGB, from the lowest value to the highest. It is not copied. */
  public PanelHeatMap(Cells cells, PanelAxis bar, int[] palette) {
    this.cells = cells;
    this.bar = bar;
    this.palette = palette;
  }

  public Cells cells() {
    return cells;
  }

  public PanelAxis bar() {
    return bar;
  }

  public PanelHeatMap range(double min, double max) {
    return new PanelHeatMap(cells, bar.range(min, max), palette);
  }

  public PanelHeatMap coloured(int[] colours) {
    return new PanelHeatMap(cells, bar, colours);
  }

  public PanelHeatMap labelled(String label) {
    return new PanelHeatMap(cells, bar.labelled(label), palette);
  }

  boolean hasColoursOf(PanelHeatMap other) {
    return Arrays.equals(palette, other.palette);
  }

  /** The part within two fitted axes, as a picture. */
  public BufferedImage raster(PanelAxis x, PanelAxis y, int width, int height) {
    var placing = bar.placing();
    int[][] columns = Cells.spans(cells.x, x, width);
    int[][] rows = Cells.spans(cells.y, y, height);
    int[] pixels = new int[width * height];
    for (int i = 0; i < width; i++) {
      CancelledException.throwIfInterrupted();
      boolean sameColumn = i > 0 && Arrays.equals(columns[i], columns[i - 1]);
      for (int j = 0; j < height; j++) {
        int at = (height - 1 - j) * width + i;
        if (sameColumn) {
          pixels[at] = pixels[at - 1];
        } else {
          double place = placing.applyAsDouble(cells.mean(columns[i], rows[j]));
          int level = (int) Math.round(Math.max(0, Math.min(1, place)) * (palette.length - 1));
          pixels[at] = Double.isNaN(place) ? BLANK : palette[level];
        }
      }
    }
    var image = new BufferedImage(width, height, BufferedImage.TYPE_INT_RGB);
    image.getRaster().setDataElements(0, 0, width, height, pixels);
    return image;
  }

  /** The colour bar, one pixel wide, with the highest value on top. */
  public BufferedImage barRaster() {
    var image = new BufferedImage(1, palette.length, BufferedImage.TYPE_INT_RGB);
    for (int i = 0; i < palette.length; i++) {
      image.setRGB(0, palette.length - 1 - i, palette[i]);
    }
    return image;
  }

  @Override
  public String toString() {
    return "Heat map of " + cells.x.length + " × " + cells.y.length + " cells: " + bar;
  }
}
