package org.texturelab.plot.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.markers.Marker;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.texturelab.plot.internal.panel.Page;
import org.texturelab.plot.internal.panel.Panel;
import org.texturelab.plot.internal.panel.PanelSeries;
import org.texturelab.plot.internal.panel.Sheet;

/** A panel as an XChart chart, which paints itself inside our {@link Frame}. */
public final class PanelChart extends XYChart {
  static final int MARKER_SIZE = 6;

  // Okabe and Ito's colour-blind-safe set without its faint yellow, then two darker hues.
  private static final List<Color> PALETTE =
      Stream.of(
              0x0072B2, 0xD55E00, 0x009E73, 0xCC79A7, 0xE69F00, 0x56B4E9, 0x000000, 0x882255,
              0x999933)
          .map(Color::new)
          .toList();
  private static final Color GREY = new Color(0x707070);
  private static final List<Marker> MARKERS =
      List.of(
          SeriesMarkers.CIRCLE,
          SeriesMarkers.SQUARE,
          SeriesMarkers.DIAMOND,
          SeriesMarkers.TRIANGLE_UP,
          SeriesMarkers.TRIANGLE_DOWN);
  private static final BasicStroke SOLID =
      new BasicStroke(1.4f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  private static final BasicStroke FINE =
      new BasicStroke(0.8f, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
  private static final BasicStroke DASHED =
      new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 3}, 0);
  public static final int COLOURS = PALETTE.size();
  private static final int MANY_POINTS = 1000;

  final Panel panel;

  public PanelChart(Panel unfitted, String title, int width, int height) {
    super(width, height);
    panel = unfitted.fitted();
    setTitle(title);
    setXAxisTitle(panel.x().label());
    setYAxisTitle(panel.y().label());
    getStyler().setSeriesColors(PALETTE.toArray(Color[]::new));
    int next = 0;
    for (int i = 0; i < panel.series().size(); i++) {
      PanelSeries series = panel.series().get(i);
      add(i, series.colour() == PanelSeries.NEXT_COLOUR ? next++ : series.colour());
    }
  }

  private void add(int index, int colourNumber) {
    PanelSeries series = panel.series().get(index);
    Points points = Points.of(panel, index);
    if (points.size() == 0) {
      return;
    }
    String key = series.name();
    while (key.isEmpty() || getSeriesMap().containsKey(key)) {
      key += "#" + index;
    }
    Color colour =
        colourNumber == PanelSeries.GREY ? GREY : PALETTE.get(colourNumber % PALETTE.size());
    XYSeries added = addSeries(key, points.x(), points.y());
    added.setLabel(series.name());
    added.setShowInLegend(!series.name().isEmpty());
    added.setMarkerColor(colour).setLineColor(colour);
    added.setLineStyle(series.dashed() ? DASHED : points.size() > MANY_POINTS ? FINE : SOLID);
    added.setFillColor(
        series.kind() == PanelSeries.Kind.BAND
            ? new Color((colour.getRGB() & 0xFFFFFF) | 0x48000000, true)
            : colour);
    boolean marked =
        series.kind() == PanelSeries.Kind.MARKERS
            || series.kind() == PanelSeries.Kind.LINE_AND_MARKERS;
    added.setMarker(
        marked ? MARKERS.get(Math.floorMod(colourNumber, MARKERS.size())) : SeriesMarkers.NONE);
    added.setXYSeriesRenderStyle(
        switch (series.kind()) {
          case MARKERS -> XYSeriesRenderStyle.Scatter;
          case BARS, BAND -> XYSeriesRenderStyle.PolygonArea;
          case LINE, LINE_AND_MARKERS, HORIZONTAL, VERTICAL -> XYSeriesRenderStyle.Line;
        });
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    var sheet = new Sheet("", "", Page.pixels(width, height), false, panel, List.of(), false);
    var layout = new Layout(sheet, unused -> this);
    var zoomed = (Graphics2D) graphics.create();
    zoomed.setColor(Color.WHITE);
    zoomed.fillRect(0, 0, width, height);
    zoomed.scale(layout.zoom(), layout.zoom());
    double scale = Math.max(1, zoomed.getTransform().getScaleX());
    layout.paint(new Canvas(zoomed, scale, scale));
    zoomed.dispose();
  }

  /** Paints the series alone, filling the plot. */
  void paintSeries(Graphics2D graphics, Rectangle plot) {
    var layer = new SeriesLayer(panel, plot);
    int index = 0;
    for (XYSeries series : getSeriesMap().values()) {
      completeStyle(series, PALETTE.get(index++ % PALETTE.size()));
      if (series.isEnabled()) {
        layer.add(series);
      }
    }
    layer.paint(graphics);
  }

  /** A series that a user added has only the style that they gave it. */
  private void completeStyle(XYSeries series, Color colour) {
    series.setLineColor(Objects.requireNonNullElse(series.getLineColor(), colour));
    series.setMarkerColor(Objects.requireNonNullElse(series.getMarkerColor(), colour));
    series.setFillColor(Objects.requireNonNullElse(series.getFillColor(), colour));
    series.setLineStyle(Objects.requireNonNullElse(series.getLineStyle(), SOLID));
    var style =
        Objects.requireNonNullElse(
            series.getXYSeriesRenderStyle(), getStyler().getDefaultSeriesRenderStyle());
    series.setXYSeriesRenderStyle(style);
    series.setMarker(
        Objects.requireNonNullElse(
            series.getMarker(),
            style == XYSeriesRenderStyle.Scatter ? SeriesMarkers.CIRCLE : SeriesMarkers.NONE));
  }
}
