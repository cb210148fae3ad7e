package org.texturelab.plot.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
import org.texturelab.plot.internal.panel.PanelSeries.Kind;
import org.texturelab.plot.internal.panel.PanelSeries.Look;
import org.texturelab.plot.internal.panel.Sheet;
import org.texturelab.runtime.Host;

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
  private final Map<String, Kind> kinds = new HashMap<>();

  public PanelChart(Panel unfitted, String title, int width, int height) {
    super(width, height);
    panel = unfitted.fitted();
    setTitle(title);
    setXAxisTitle(panel.x().label());
    setYAxisTitle(panel.y().label());
    getStyler().setSeriesColors(PALETTE.toArray(Color[]::new));
    int next = 0;
    for (int i = 0; i < panel.series().size(); i++) {
      int colour = panel.series().get(i).look().colour();
      add(i, colour == PanelSeries.NEXT_COLOUR ? next++ : colour);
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
    Look look = series.look();
    Color solid =
        colourNumber == PanelSeries.GREY ? GREY : PALETTE.get(colourNumber % PALETTE.size());
    var colour =
        new Color(
            solid.getRed(),
            solid.getGreen(),
            solid.getBlue(),
            (int) Math.round(255 * look.opacity()));
    XYSeries added = addSeries(key, points.x(), points.y());
    kinds.put(key, series.kind());
    added.setLabel(series.name());
    added.setShowInLegend(!series.name().isEmpty());
    added.setMarkerColor(colour).setLineColor(colour).setFillColor(colour);
    BasicStroke usual = look.dashed() ? DASHED : points.size() > MANY_POINTS ? FINE : SOLID;
    float width = look.width() > 0 ? (float) look.width() : usual.getLineWidth();
    added.setLineStyle(
        new BasicStroke(
            width, usual.getEndCap(), BasicStroke.JOIN_ROUND, 1, usual.getDashArray(), 0));
    Marker shape = MARKERS.get(Math.floorMod(colourNumber, MARKERS.size()));
    added.setMarker(
        switch (series.kind()) {
          case MARKERS -> look.width() > 0 ? Markers.sized(shape, look.width()) : shape;
          case LINE_AND_MARKERS, ERROR_BARS -> shape;
          case CROSSES -> SeriesMarkers.CROSS;
          case RINGS -> Markers.RING;
          default -> SeriesMarkers.NONE;
        });
    added.setXYSeriesRenderStyle(
        switch (series.kind()) {
          case MARKERS, CROSSES, RINGS -> XYSeriesRenderStyle.Scatter;
          case BARS, BAND, SPAN -> XYSeriesRenderStyle.PolygonArea;
          default -> XYSeriesRenderStyle.Line;
        });
  }

  @Override
  public void paint(Graphics2D graphics, int width, int height) {
    noteWhatIsLeftOut();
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
        layer.add(series, kinds.getOrDefault(series.getName(), Kind.LINE));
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

  private void noteWhatIsLeftOut() {
    if (!annotations.isEmpty()) {
      Host.current()
          .note(
              "XChart's annotations cannot be drawn on a figure's chart. Use figure.with(…) and Series.text, arrow, span, horizontal or vertical.");
    }
    if (Stream.of(
                styler.getXAxisMin(),
                styler.getXAxisMax(),
                styler.getYAxisMin(),
                styler.getYAxisMax())
            .anyMatch(Objects::nonNull)
        || styler.isXAxisLogarithmic()
        || styler.isYAxisLogarithmic()
        || getSeriesMap().values().stream().anyMatch(series -> series.getYAxisGroup() != 0)) {
      Host.current()
          .note(
              "A figure's chart keeps the figure's two axes. Change them before chart(), with xRange, yRange, xScale or yScale.");
    }
  }
}
