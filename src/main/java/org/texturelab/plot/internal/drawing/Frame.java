package org.texturelab.plot.internal.drawing;

import java.awt.Color;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.texturelab.plot.internal.drawing.AxisMarks.Side;
import org.texturelab.plot.internal.drawing.Canvas.Anchor;
import org.texturelab.plot.internal.drawing.Ticks.Tick;
import org.texturelab.plot.internal.panel.Panel;
import org.texturelab.plot.internal.panel.PanelAxis;
import org.texturelab.plot.internal.panel.PanelHeatMap;

/**
 * Everything around a panel's series: title, axes, heat map and colour bar. XChart's own axes can
 * neither take chosen ticks nor line up across charts.
 *
 * <p>The header spans the top of the cell. Under it, the labels of the y axis and of the colour bar
 * each have a strip at the side, and everything else stays between those strips.
 */
final class Frame {
  private static final Color GRID = new Color(0xE8E8E8);
  private static final int GAP = 2;
  private static final int HALF_A_LINE = 7;
  private static final int CRAMPED_PLOT = 50;
  private static final int AMPLE_PLOT = 70;
  private static final int LONG_LABEL = 200;

  /** A plot area, with the ticks that suit its size. */
  private record Axes(Rectangle plot, AxisMarks x, AxisMarks y, @Nullable AxisMarks bar) {}

  final Panel panel;
  final Rectangle cell;
  final PanelChart chart;
  private final @Nullable PanelAxis bar;
  private final Style style;
  private final Header header;
  private final TextBlock xLabel;
  private final TextBlock yLabel;
  private final TextBlock barLabel;
  private final Legend legend;
  private final int left;
  private final int right;
  private Insets tickRoom = new Insets(HALF_A_LINE, 0, 0, GAP);
  private Axes axes;

  /** A frame without room for a bar leaves that to a neighbour. */
  Frame(
      PanelChart chart,
      Rectangle cell,
      String letter,
      boolean labelsX,
      boolean barRoom,
      Style style) {
    this.chart = chart;
    this.panel = chart.panel;
    this.cell = cell;
    this.style = style;
    PanelHeatMap heat = panel.heat();
    bar = barRoom && heat != null ? heat.bar() : null;
    header = new Header(letter, chart.getTitle(), FontSize.TITLE, cell, style);
    int sideRoom = cell.height - header.height() - 2 * GAP;
    yLabel = style.block(chart.getYAxisTitle(), FontSize.LABEL, sideRoom);
    barLabel = style.block(bar == null ? "" : bar.label(), FontSize.LABEL, sideRoom);
    left = cell.x + style.pad() + strip(yLabel);
    right = cell.x + cell.width - style.pad() - strip(barLabel);
    xLabel = style.block(labelsX ? chart.getXAxisTitle() : "", FontSize.LABEL, right - left);
    legend = new Legend(chart, right - left, style);
    axes = axesOf(largestPlot());
  }

  private static int strip(TextBlock label) {
    return label.height() == 0 ? 0 : label.height() + GAP;
  }

  /** What is left of the cell, with the room that ticks have asked for so far. */
  Rectangle largestPlot() {
    int x = left + tickRoom.left;
    int y = cell.y + header.height() + legend.height() + tickRoom.top;
    int bottom = cell.y + cell.height - GAP - strip(xLabel) - tickRoom.bottom;
    return new Rectangle(x, y, Math.max(0, right - tickRoom.right - x), Math.max(0, bottom - y));
  }

  Rectangle plot() {
    return axes.plot;
  }

  /** Takes this plot area, and returns whether its ticks need more room than they had. */
  boolean settle(Rectangle room) {
    Rectangle plot = panel.equalUnits() ? inProportion(room) : room;
    axes = plot.equals(axes.plot) ? axes : axesOf(plot);
    Insets before = tickRoom;
    tickRoom =
        new Insets(
            Math.max(before.top, axes.y.overhang(1)),
            Math.max(before.left, Math.max(axes.y.depth(), axes.x.overhang(0))),
            Math.max(before.bottom, axes.x.depth()),
            Math.max(before.right, Math.max(barDepth(), axes.x.overhang(1))));
    return !tickRoom.equals(before);
  }

  private Rectangle inProportion(Rectangle room) {
    double ratio = panel.x().limits().span() / panel.y().limits().span();
    double width = Math.min(room.width, room.height * ratio);
    return new Rectangle(room.x, room.y, (int) Math.round(width), (int) Math.round(width / ratio));
  }

  private int barDepth() {
    return axes.bar == null ? 0 : style.barGap() + style.barWidth() + axes.bar.depth();
  }

  /** The width that its plot would gain without the colour bar. */
  int barRoom() {
    return strip(barLabel) + barDepth() - Math.max(GAP, axes.x.overhang(1));
  }

  private Axes axesOf(Rectangle plot) {
    return new Axes(
        plot,
        new AxisMarks(panel.x(), Side.BOTTOM, plot.width, cell.width, style),
        new AxisMarks(panel.y(), Side.LEFT, plot.height, cell.width, style),
        bar == null ? null : new AxisMarks(bar, Side.RIGHT, plot.height, cell.width, style));
  }

  /** Why this panel cannot be drawn as it is, if it cannot. */
  Optional<String> fault() {
    if (axes.plot.width < style.leastPlot() || axes.plot.height < style.leastPlot()) {
      return Optional.of("a panel has no room to plot in");
    }
    if (style.abridged()) {
      return Optional.empty();
    }
    if (!axes.x.fits || !axes.y.fits || (axes.bar != null && !axes.bar.fits)) {
      return Optional.of("the labels of an axis's ticks would overlap");
    }
    if (!legend.fits()
        || !Stream.of(header.title, xLabel, yLabel, barLabel).allMatch(TextBlock::fits)) {
      return Optional.of("a word in a title, label or legend would be cut");
    }
    return new PointLabels(panel, axes.plot, style).fit()
        ? Optional.empty()
        : Optional.of("the names of points would overlap");
  }

  boolean isCramped() {
    return Math.min(axes.plot.width, axes.plot.height) < CRAMPED_PLOT;
  }

  /** Whether the plot is tall enough to read well, with all but long side labels on one line. */
  boolean isAmple() {
    return axes.plot.height >= AMPLE_PLOT
        && Stream.of(yLabel, barLabel)
            .allMatch(label -> label.lines().size() <= 1 || label.width() > LONG_LABEL);
  }

  void paint(Canvas canvas, boolean withBar) {
    Rectangle plot = axes.plot;
    header.paint(canvas, plot.getCenterX());
    PanelHeatMap heat = panel.heat();
    if (heat == null) {
      paintGrid(canvas, plot);
    } else {
      paintHeat(canvas, plot, heat);
      if (withBar && axes.bar != null) {
        paintBar(canvas, plot, heat, axes.bar);
      }
    }
    chart.paintSeries(canvas.graphics, plot);
    new PointLabels(panel, plot, style).paint(canvas);
    canvas.outline(plot);
    axes.x.paint(canvas, plot);
    double centre = xLabel.centreWithin(plot.getCenterX(), left, right);
    xLabel.paint(canvas, centre, plot.getMaxY() + axes.x.depth() + GAP, Anchor.MIDDLE);
    axes.y.paint(canvas, plot);
    paintSideLabel(canvas, yLabel, cell.x + style.pad());
    legend.paint(
        canvas, Math.min(plot.x, right - legend.width()), plot.y - tickRoom.top - legend.height());
  }

  private void paintGrid(Canvas canvas, Rectangle plot) {
    for (Tick tick : axes.x.ticks) {
      if (!tick.label().isEmpty()) {
        double x = plot.x + tick.place() * plot.width;
        canvas.line(GRID, x, plot.y, x, plot.getMaxY());
      }
    }
    for (Tick tick : axes.y.ticks) {
      if (!tick.label().isEmpty()) {
        double y = plot.getMaxY() - tick.place() * plot.height;
        canvas.line(GRID, plot.x, y, plot.getMaxX(), y);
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
  }

  private void paintBar(Canvas canvas, Rectangle plot, PanelHeatMap heat, AxisMarks marks) {
    var area =
        new Rectangle(plot.x + plot.width + style.barGap(), plot.y, style.barWidth(), plot.height);
    canvas.image(heat.barRaster(), area);
    canvas.outline(area);
    marks.paint(canvas, area);
    paintSideLabel(canvas, barLabel, right + GAP);
  }

  private void paintSideLabel(Canvas canvas, TextBlock label, int x) {
    double top = cell.y + header.height() + GAP;
    label.paintUpwards(
        canvas, x, label.centreWithin(axes.plot.getCenterY(), top, cell.getMaxY() - GAP));
  }
}
