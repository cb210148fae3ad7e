package org.texturelab.plot;

import org.texturelab.dsp.Decibels;
import org.texturelab.plot.internal.panel.Cells;
import org.texturelab.plot.internal.panel.PanelAxis;
import org.texturelab.plot.internal.panel.PanelHeatMap;
import org.texturelab.plot.internal.panel.Range;

/**
 * An immutable grid of values, drawn as one raster with a labelled colour bar. Values are given as
 * {@code [x][y]}, with the ascending centres of their cells. NaN is left blank.
 */
public final class HeatMap {
  private static final double MIN_DEPTH_DB = 50;
  private static final double MAX_DEPTH_DB = 80;

  final PanelHeatMap data;

  private HeatMap(PanelHeatMap data) {
    this.data = data;
  }

  private HeatMap(Cells cells, PanelAxis bar, ColourMap colours) {
    this(new PanelHeatMap(cells, bar, colours.colours()));
  }

  /** Colours from the lowest value to the highest. */
  public static HeatMap of(String label, double[] x, double[] y, double[][] values) {
    var cells = new Cells(x, y, values, false);
    return new HeatMap(
        cells, Axis.linear(label).data.fitted(cells.extent(), 0, false), ColourMap.OCEAN);
  }

  /** A diverging map centred on zero, as for correlations. */
  public static HeatMap diverging(String label, double[] x, double[] y, double[][] values) {
    var cells = new Cells(x, y, values, false);
    double reach = Math.max(-cells.extent().min(), cells.extent().max());
    return new HeatMap(
        cells,
        Axis.linear(label).data.fitted(new Range(-reach, reach), 0, false),
        ColourMap.DIVERGING);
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
    return new HeatMap(cells, Axis.linear(label).data.range(bottom, top), ColourMap.EMBER);
  }

  /** With these values at the ends of the colour bar. Values beyond take the end colours. */
  public HeatMap range(double min, double max) {
    return new HeatMap(data.range(min, max));
  }

  @Override
  public String toString() {
    return data.toString();
  }
}
