package org.texturelab.plot.internal.drawing;

import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import org.knowm.xchart.XYSeries;
import org.knowm.xchart.XYSeries.XYSeriesRenderStyle;

/** The names of a chart's series, in lines above the plot, where they can hide no data. */
final class Legend {
  private static final int KEY = 20;
  private static final int KEY_GAP = 5;
  private static final int ENTRY_GAP = 12;
  private static final int LINE_GAP = 2;

  private record Entry(XYSeries series, TextBlock text, double x, int top) {}

  private final List<Entry> entries = new ArrayList<>();
  private double width;
  private int height;

  Legend(PanelChart chart, int room, Style style) {
    double x = 0;
    int top = LINE_GAP;
    for (XYSeries series : chart.getSeriesMap().values()) {
      if (series.isShowInLegend() && series.isEnabled() && chart.getStyler().isLegendVisible()) {
        var text = style.block(series.getLabel(), FontSize.TICK, room - KEY - KEY_GAP);
        double length = KEY + KEY_GAP + text.width();
        if (x > 0 && x + length > room) {
          x = 0;
          top = height + LINE_GAP;
        }
        entries.add(new Entry(series, text, x, top));
        width = Math.max(width, x + length);
        height = Math.max(height, top + Math.max(text.height(), FontSize.TICK.lineHeight()));
        x += length + ENTRY_GAP;
      }
    }
  }

  double width() {
    return width;
  }

  int height() {
    return height;
  }

  boolean fits() {
    return entries.stream().allMatch(entry -> entry.text.fits());
  }

  /** Call after the series are painted, when XChart has styled any that a user added. */
  void paint(Canvas canvas, double left, int top) {
    var graphics = canvas.graphics;
    for (Entry entry : entries) {
      XYSeries series = entry.series;
      double x = left + entry.x;
      double y = top + entry.top + FontSize.TICK.lineHeight() / 2.0;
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
      entry.text.paint(canvas, x + KEY + KEY_GAP, top + entry.top, Canvas.Anchor.START);
    }
  }
}
