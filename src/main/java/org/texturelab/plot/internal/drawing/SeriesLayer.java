package org.texturelab.plot.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;
import org.knowm.xchart.style.lines.SeriesLines;
import org.knowm.xchart.style.markers.SeriesMarkers;
import org.texturelab.dsp.Vectors;
import org.texturelab.plot.internal.panel.Panel;
import org.texturelab.plot.internal.panel.PanelSeries;
import org.texturelab.plot.internal.panel.PanelSeries.Kind;

/** A bare, transparent XChart chart that paints series whose units are the plot's pixels. */
final class SeriesLayer {
  private final Panel panel;
  private final Rectangle plot;
  private final XYChart chart;

  SeriesLayer(Panel panel, Rectangle plot) {
    this.panel = panel;
    this.plot = plot;
    this.chart = new XYChart(plot.width, plot.height);
    var clear = new Color(0, true);
    var styler = chart.getStyler();
    styler.setChartBackgroundColor(clear).setPlotBackgroundColor(clear).setPlotBorderVisible(false);
    styler
        .setChartTitleVisible(false)
        .setLegendVisible(false)
        .setChartPadding(0)
        .setPlotContentSize(1);
    styler.setAxisTicksVisible(false).setAxisTitlesVisible(false).setPlotGridLinesVisible(false);
    styler.setPlotTicksMarksVisible(false).setPlotMargin(0).setMarkerSize(PanelChart.MARKER_SIZE);
    styler
        .setXAxisMin(0.0)
        .setXAxisMax((double) plot.width)
        .setYAxisMin(0.0)
        .setYAxisMax((double) plot.height);
    styler.setChartTitleFont(FontSize.TICK.font()).setLegendFont(FontSize.TICK.font());
    styler.setAxisTitleFont(FontSize.TICK.font()).setAxisTickLabelsFont(FontSize.TICK.font());
  }

  void add(XYSeries source, Kind kind) {
    if (kind == Kind.ERROR_BARS) {
      var bars = new Points(source.getXData(), source.getYData());
      addBars(source, bars);
      copy(source, bars.values().placed(panel, plot.width, plot.height, false))
          .setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
      return;
    }
    if (source.getExtraValues() != null) { // XChart's own error bars
      double[] low = source.getYData().clone();
      double[] high = low.clone();
      Vectors.addScaled(low, -1, source.getExtraValues());
      Vectors.addScaled(high, 1, source.getExtraValues());
      var bars = PanelSeries.errorBars("", source.getXData(), source.getYData(), low, high);
      addBars(source, new Points(bars.x(), bars.y()));
    }
    var style = source.getXYSeriesRenderStyle();
    boolean filled = style == XYSeriesRenderStyle.PolygonArea;
    var points =
        new Points(source.getXData(), source.getYData())
            .placed(panel, plot.width, plot.height, filled);
    BasicStroke stroke = source.getLineStyle();
    if (filled) {
      copy(source, points).setLineStyle(SeriesLines.NONE);
    } else if (style != XYSeriesRenderStyle.Line) {
      copy(source, points);
    } else {
      Points line = points.thinned(plot.width);
      float[] dashes = stroke.getDashArray();
      if (dashes != null && dashes.length > 1) {
        // XChart restarts the pattern at every point, which would make a dense line solid.
        line = line.dashed(dashes[0], dashes[1]);
        stroke =
            new BasicStroke(stroke.getLineWidth(), BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND);
      }
      copy(source, line).setMarker(SeriesMarkers.NONE).setLineStyle(stroke);
      if (!SeriesMarkers.NONE.equals(source.getMarker())) {
        copy(source, points).setXYSeriesRenderStyle(XYSeriesRenderStyle.Scatter);
      }
      if (kind == Kind.ARROW) {
        addLines(source, points.arrowHead());
      }
    }
  }

  /** An end that a log axis has no place for lies far below the plot. */
  private void addBars(XYSeries source, Points bars) {
    addLines(source, bars.placed(panel, plot.width, plot.height, true).capped(bars));
  }

  private void addLines(XYSeries source, Points lines) {
    if (lines.size() > 0) {
      XYSeries copy = copy(source, lines).setXYSeriesRenderStyle(XYSeriesRenderStyle.Line);
      copy.setMarker(SeriesMarkers.NONE);
    }
  }

  private XYSeries copy(XYSeries source, Points points) {
    XYSeries copy =
        chart.addSeries("series " + chart.getSeriesMap().size(), points.x(), points.y());
    copy.setXYSeriesRenderStyle(source.getXYSeriesRenderStyle());
    copy.setLineStyle(source.getLineStyle()).setLineColor(source.getLineColor());
    copy.setMarker(source.getMarker()).setMarkerColor(source.getMarkerColor());
    copy.setFillColor(source.getFillColor());
    return copy;
  }

  void paint(Graphics2D graphics) {
    if (!chart.getSeriesMap().isEmpty()) {
      var inside = (Graphics2D) graphics.create();
      inside.translate(plot.x, plot.y);
      chart.paint(inside, plot.width, plot.height);
      inside.dispose();
    }
  }
}
