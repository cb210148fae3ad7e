package org.texturelab.plot;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.texturelab.dsp.Decibels;
import org.texturelab.runtime.CancelledException;

/**
 * An immutable grid of values, drawn as one raster with a labelled colour bar. Values are given as
 * {@code [x][y]}, with the ascending centres of their cells. NaN is left blank.
 */
public final class HeatMap {
  private static final double MIN_DEPTH_DB = 50;
  private static final double MAX_DEPTH_DB = 80;
  private static final int BLANK = 0xFFFFFFFF;

  final Axis bar;
  final ColourMap colours;
  private final Cells cells;

  private HeatMap(Cells cells, Axis bar, ColourMap colours) {
    this.cells = cells;
    this.bar = bar;
    this.colours = colours;
  }

  /** Colours from the lowest value to the highest. */
  public static HeatMap of(String label, double[] x, double[] y, double[][] values) {
    var cells = new Cells(x, y, values, false);
    return new HeatMap(cells, Axis.linear(label).fitted(cells.extent(), 0, false), ColourMap.OCEAN);
  }

  /** A diverging map centred on zero, as for correlations. */
  public static HeatMap diverging(String label, double[] x, double[] y, double[][] values) {
    var cells = new Cells(x, y, values, false);
    double reach = Math.max(-cells.extent().min(), cells.extent().max());
    return new HeatMap(
        cells, Axis.linear(label).fitted(new Range(-reach, reach), 0, false), ColourMap.DIVERGING);
  }

  /**
   * Powers, shown over their top 50 to 80 dB, as far down as most of them reach. Cells that share a
   * pixel are averaged as powers.
   */
  public static HeatMap decibels(String label, double[] x, double[] y, double[][] powers) {
    var cells = new Cells(x, y, powers, true);
    double peak = cells.extent().max();
    double top = peak > 0 ? 5 * Math.ceil(Decibels.ofPower(peak) / 5 - 0.01) : 0;
    double floor = 5 * Math.floor(Decibels.ofPower(cells.lowestDecile()) / 5) - 5;
    double bottom = Math.max(top - MAX_DEPTH_DB, Math.min(top - MIN_DEPTH_DB, floor));
    return new HeatMap(cells, Axis.linear(label).range(bottom, top), ColourMap.EMBER);
  }

  /** With these values at the ends of the colour bar. Values beyond take the end colours. */
  public HeatMap range(double min, double max) {
    return new HeatMap(cells, bar.range(min, max), colours);
  }

  HeatMap coloured(ColourMap map) {
    return new HeatMap(cells, bar, map);
  }

  HeatMap labelled(String label) {
    return new HeatMap(cells, bar.labelled(label), colours);
  }

  Cells cells() {
    return cells;
  }

  /** The part within two fitted axes, as a picture. */
  BufferedImage raster(Axis x, Axis y, int width, int height) {
    int[] palette = colours.colours();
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
  BufferedImage barRaster() {
    int[] palette = colours.colours();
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
