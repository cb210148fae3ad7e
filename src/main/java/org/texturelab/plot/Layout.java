package org.texturelab.plot;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Places a figure's panels, so that the plots of neighbours line up. */
final class Layout {
  private static final int HEADING_HEIGHT = 26;

  private record Heading(String text, Rectangle cell) {}

  private final List<Heading> headings = new ArrayList<>();
  private final List<Frame> frames = new ArrayList<>();

  Layout(Figure figure) {
    place(figure, new Rectangle(figure.width(), figure.height()));
  }

  void paint(Canvas canvas) {
    for (Heading heading : headings) {
      canvas.text(
          Type.HEADING.shorten(heading.text, heading.cell.width - 16),
          Type.HEADING,
          heading.cell.getCenterX(),
          heading.cell.y + 19,
          Canvas.Anchor.MIDDLE);
    }
    frames.forEach(frame -> frame.paint(canvas, aligned(frame)));
  }

  Rectangle2D locate(double fromX, double toX) {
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

  private void place(Figure figure, Rectangle cell) {
    if (!(figure.content instanceof Figure.Stack stack)) {
      frames.add(new Frame((PanelChart) figure.chart(), cell));
      return;
    }
    int top = figure.title().isEmpty() ? 0 : HEADING_HEIGHT;
    headings.add(new Heading(figure.title(), cell));
    ToDoubleFunction<Figure> share = stack.sideBySide() ? Figure::width : Figure::height;
    double total = stack.parts().stream().mapToDouble(share).sum();
    int length = stack.sideBySide() ? cell.width : cell.height - top;
    double used = 0;
    for (Figure part : stack.parts()) {
      int from = (int) Math.round(length * used / total);
      used += share.applyAsDouble(part);
      int size = (int) Math.round(length * used / total) - from;
      place(
          part,
          stack.sideBySide()
              ? new Rectangle(cell.x + from, cell.y + top, size, cell.height - top)
              : new Rectangle(cell.x, cell.y + top + from, cell.width, size));
    }
  }

  /** The frame's plot, drawn in as far as that of any frame whose cell shares an edge line. */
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
