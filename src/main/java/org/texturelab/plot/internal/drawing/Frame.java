package org.texturelab.plot.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.texturelab.plot.internal.drawing.Canvas.Anchor;
import org.texturelab.plot.internal.drawing.Ticks.Tick;
import org.texturelab.plot.internal.panel.Panel;
import org.texturelab.plot.internal.panel.PanelAxis;
import org.texturelab.plot.internal.panel.PanelHeatMap;
import org.texturelab.runtime.TextureLabException;

/**
 * Everything around a panel's series: title, axes, heat map and colour bar. XChart's own axes can
 * neither take chosen ticks nor line up across charts.
 */
final class Frame {
  private static final BasicStroke THIN =
      new BasicStroke(0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);
  private static final Color GRID = new Color(0xE8E8E8);
  private static final int PAD = 8;
  private static final int LINE = 18;
  private static final int TICK = 4;
  private static final int BAR_GAP = 10;
  private static final int BAR_WIDTH = 12;
  private static final int MIN_PLOT = 30;

  final Panel panel;
  final Rectangle cell;
  final Rectangle largestPlot;
  private final PanelChart chart;
  private final Legend legend;

  Frame(PanelChart chart, Rectangle cell) {
    this.chart = chart;
    this.panel = chart.panel;
    this.cell = cell;
    PanelHeatMap heat = panel.heat();
    int left = PAD + lineFor(chart.getYAxisTitle()) + labelWidth(panel.y(), cell.height) + TICK + 3;
    int right =
        heat == null
            ? 2 * PAD + 2
            : BAR_GAP + BAR_WIDTH + TICK + 3 + labelWidth(heat.bar(), cell.height) + LINE + PAD;
    this.legend = new Legend(chart, cell.width - left - right);
    int top = PAD + lineFor(chart.getTitle()) + legend.height();
    int bottom = TICK + LINE + lineFor(chart.getXAxisTitle()) + 2;
    this.largestPlot =
        new Rectangle(
            cell.x + left, cell.y + top, cell.width - left - right, cell.height - top - bottom);
  }

  private static int lineFor(String text) {
    return text.isEmpty() ? 0 : LINE;
  }

  /**
   * Ticks depend on the plot's height, which is not yet known, so this allows for the likely ones.
   */
  private static int labelWidth(PanelAxis axis, int cellHeight) {
    return Math.max(
        widest(Ticks.of(axis, cellHeight - 40, false)),
        widest(Ticks.of(axis, cellHeight - 90, false)));
  }

  private static int widest(List<Tick> ticks) {
    return (int)
        Math.ceil(
            ticks.stream().mapToDouble(tick -> FontSize.TICK.width(tick.label())).max().orElse(0));
  }

  void paint(Canvas canvas, Rectangle plot) {
    if (plot.width < MIN_PLOT || plot.height < MIN_PLOT) {
      throw new TextureLabException(
          "A panel of "
              + cell.width
              + " × "
              + cell.height
              + " pixels leaves no room to plot in. Enlarge the figure with size(width, height).");
    }
    var across = Ticks.of(panel.x(), plot.width, true);
    var up = Ticks.of(panel.y(), plot.height, false);
    PanelHeatMap heat = panel.heat();
    if (heat == null) {
      paintGrid(canvas, plot, across, up);
    } else {
      paintHeat(canvas, plot, heat);
    }
    chart.paintSeries(canvas.graphics, plot);
    PointLabels.paint(canvas, panel, plot);
    outline(canvas, plot);
    paintBottomAxis(canvas, plot, across);
    paintSideTicks(canvas, plot, up, -1);
    sideLabel(canvas, plot, chart.getYAxisTitle(), plot.x - TICK - 3 - widest(up) - 8);
    legend.paint(canvas, plot.x, plot.y - legend.height());
    centred(canvas, plot, chart.getTitle(), FontSize.TITLE, cell.y + LINE);
  }

  private static void paintGrid(Canvas canvas, Rectangle plot, List<Tick> across, List<Tick> up) {
    for (Tick tick : across) {
      if (!tick.label().isEmpty()) {
        double x = plot.x + tick.place() * plot.width;
        line(canvas, GRID, x, plot.y, x, plot.getMaxY());
      }
    }
    for (Tick tick : up) {
      if (!tick.label().isEmpty()) {
        double y = plot.getMaxY() - tick.place() * plot.height;
        line(canvas, GRID, plot.x, y, plot.getMaxX(), y);
      }
    }
  }

  private void paintHeat(Canvas canvas, Rectangle plot, PanelHeatMap heat) {
    double scale = canvas.rasterScale(heat);
    canvas.image(
        heat.raster(
            panel.x(),
            panel.y(),
            (int) Math.ceil(plot.width * scale),
            (int) Math.ceil(plot.height * scale)),
        plot);
    var bar = new Rectangle(plot.x + plot.width + BAR_GAP, plot.y, BAR_WIDTH, plot.height);
    var ticks = Ticks.of(heat.bar(), bar.height, false);
    canvas.image(heat.barRaster(), bar);
    outline(canvas, bar);
    paintSideTicks(canvas, bar, ticks, 1);
    sideLabel(canvas, bar, heat.bar().label(), bar.getMaxX() + TICK + 3 + widest(ticks) + 15);
  }

  private void paintBottomAxis(Canvas canvas, Rectangle plot, List<Tick> ticks) {
    double y = plot.getMaxY();
    double room =
        panel.x().categories().isEmpty()
            ? cell.width
            : (double) plot.width / Math.max(1, ticks.size()) - 4;
    for (Tick tick : ticks) {
      double x = plot.x + tick.place() * plot.width;
      line(canvas, Canvas.INK, x, y, x, y + length(tick));
      double half = Math.min(room, FontSize.TICK.width(tick.label())) / 2;
      canvas.text(
          FontSize.TICK.shorten(tick.label(), room),
          FontSize.TICK,
          Math.min(x, cell.getMaxX() - half - 1),
          y + TICK + 12,
          Anchor.MIDDLE);
    }
    centred(canvas, plot, chart.getXAxisTitle(), FontSize.LABEL, y + TICK + 12 + LINE);
  }

  /** On the left for a side of −1, and on the right for 1. */
  private static void paintSideTicks(Canvas canvas, Rectangle area, List<Tick> ticks, int side) {
    double x = side < 0 ? area.x : area.getMaxX();
    for (Tick tick : ticks) {
      double y = area.getMaxY() - tick.place() * area.height;
      line(canvas, Canvas.INK, x, y, x + side * length(tick), y);
      canvas.text(
          tick.label(),
          FontSize.TICK,
          x + side * (TICK + 3),
          y + 4,
          side < 0 ? Anchor.END : Anchor.START);
    }
  }

  private static double length(Tick tick) {
    return tick.label().isEmpty() ? TICK * 0.6 : TICK;
  }

  private void centred(Canvas canvas, Rectangle plot, String text, FontSize fontSize, double y) {
    String shown = fontSize.shorten(text, cell.width - PAD);
    double x = keepInside(plot.getCenterX(), fontSize.width(shown), cell.x, cell.getMaxX());
    canvas.text(shown, fontSize, x, y, Anchor.MIDDLE);
  }

  private void sideLabel(Canvas canvas, Rectangle area, String text, double x) {
    String shown = FontSize.LABEL.shorten(text, cell.height - PAD);
    double y = keepInside(area.getCenterY(), FontSize.LABEL.width(shown), cell.y, cell.getMaxY());
    canvas.text(shown, FontSize.LABEL, x, y, Anchor.UPWARDS);
  }

  private static double keepInside(double centre, double length, double from, double to) {
    double half = (length + PAD) / 2;
    return Math.max(from + half, Math.min(to - half, centre));
  }

  /** Just outside the area, so that it hides no data. */
  private static void outline(Canvas canvas, Rectangle area) {
    double width = THIN.getLineWidth();
    canvas.graphics.setColor(Canvas.INK);
    canvas.graphics.setStroke(THIN);
    canvas.graphics.draw(
        new Rectangle2D.Double(
            area.x - width / 2, area.y - width / 2, area.width + width, area.height + width));
  }

  private static void line(
      Canvas canvas, Color colour, double x1, double y1, double x2, double y2) {
    canvas.graphics.setColor(colour);
    canvas.graphics.setStroke(THIN);
    canvas.graphics.draw(new Line2D.Double(x1, y1, x2, y2));
  }
}
