package org.texturelab.plot.internal.drawing;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;

/** The names of a chart's series, in lines above the plot, where they can hide no data. */
final class Legend {
  private static final int LINE = 16;
  private static final int KEY = 20;

  private record Entry(XYSeries series, String text, double x, int line) {}

  private final List<Entry> entries = new ArrayList<>();

  Legend(PanelChart chart, int width) {
    double x = 0;
    int line = 0;
    for (XYSeries series : chart.getSeriesMap().values()) {
      if (series.isShowInLegend() && series.isEnabled() && chart.getStyler().isLegendVisible()) {
        String text = FontSize.TICK.shorten(series.getLabel(), width - KEY - 5);
        double length = KEY + 5 + FontSize.TICK.width(text);
        if (x > 0 && x + length > width) {
          x = 0;
          line++;
        }
        entries.add(new Entry(series, text, x, line));
        x += length + 14;
      }
    }
  }

  int height() {
    return entries.isEmpty() ? 0 : LINE * (entries.get(entries.size() - 1).line + 1) + 3;
  }

  /** Call after the series are painted, when XChart has styled any that a user added. */
  void paint(Canvas canvas, int left, int top) {
    var graphics = canvas.graphics;
    for (Entry entry : entries) {
      XYSeries series = entry.series;
      double x = left + entry.x;
      double y = top + LINE * (entry.line + 0.5);
      if (series.getXYSeriesRenderStyle() == XYSeriesRenderStyle.PolygonArea) {
        graphics.setColor(series.getFillColor());
        graphics.fill(new Rectangle2D.Double(x, y - 4, KEY, 8));
      } else if (series.getXYSeriesRenderStyle() != XYSeriesRenderStyle.Scatter) {
        graphics.setColor(series.getLineColor());
        graphics.setStroke(series.getLineStyle());
        graphics.draw(new Line2D.Double(x, y, x + KEY, y));
      }
      graphics.setColor(series.getMarkerColor());
      series.getMarker().paint(graphics, x + KEY / 2.0, y, PanelChart.MARKER_SIZE);
      canvas.text(entry.text, FontSize.TICK, x + KEY + 5, y + 4, Canvas.Anchor.START);
    }
  }
}
