package org.texturelab.plot.internal.drawing;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.texturelab.plot.internal.panel.Panel;
import org.texturelab.plot.internal.panel.Sheet;

/** Places a figure's panels, so that the plots of neighbours line up. */
public final class Layout {
  private static final int HEADING_HEIGHT = 26;

  private record Heading(String text, Rectangle cell) {}

  private final List<Heading> headings = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();

  public Layout(Sheet figure) {
    place(figure, new Rectangle(figure.width(), figure.height()));
  }

  public void paint(Canvas canvas) {
    for (Heading heading : headings) {
      canvas.text(
          FontSize.HEADING.shorten(heading.text, heading.cell.width - 16),
          FontSize.HEADING,
          heading.cell.getCenterX(),
          heading.cell.y + 19,
          Canvas.Anchor.MIDDLE);
    }
    frames.forEach(frame -> frame.paint(canvas, aligned(frame)));
  }

  public Rectangle2D locate(double fromX, double toX) {
    Frame first = frames.get(0);
    Rectangle plot = aligned(first);
    var placing = first.panel.x().placing();
    double from = placing.applyAsDouble(fromX);
    return new Rectangle2D.Double(
        plot.x + from * plot.width,
        plot.y,
        (placing.applyAsDouble(toX) - from) * plot.width,
        plot.height);
  }

  private void place(Sheet figure, Rectangle cell) {
    Panel panel = figure.panel();
    if (panel != null) {
      var chart = new PanelChart(panel, figure.title(), figure.width(), figure.height());
      frames.add(new Frame(chart, cell));
      return;
    }
    int top = figure.title().isEmpty() ? 0 : HEADING_HEIGHT;
    headings.add(new Heading(figure.title(), cell));
    ToDoubleFunction<Sheet> share = figure.sideBySide() ? Sheet::width : Sheet::height;
    double total = figure.parts().stream().mapToDouble(share).sum();
    int length = figure.sideBySide() ? cell.width : cell.height - top;
    double used = 0;
    for (Sheet part : figure.parts()) {
      int from = (int) Math.round(length * used / total);
      used += share.applyAsDouble(part);
      int size = (int) Math.round(length * used / total) - from;
      place(
          part,
          figure.sideBySide()
              ? new Rectangle(cell.x + from, cell.y + top, size, cell.height - top)
              : new Rectangle(cell.x, cell.y + top + from, cell.width, size));
    }
  }

  /** The frame's plot area, shrunk to line up with those of the frames in its row and column. */
  private Rectangle aligned(Frame frame) {
    Rectangle plot = frame.largestPlot;
    for (Frame other : frames) {
      Rectangle a = frame.cell;
      Rectangle b = other.cell;
      Rectangle limit = other.largestPlot;
      if (a.x == b.x && a.width == b.width) {
        plot = plot.intersection(new Rectangle(limit.x, a.y, limit.width, a.height));
      }
      if (a.y == b.y && a.height == b.height) {
        plot = plot.intersection(new Rectangle(a.x, limit.y, a.width, limit.height));
      }
    }
    return plot;
  }
}
