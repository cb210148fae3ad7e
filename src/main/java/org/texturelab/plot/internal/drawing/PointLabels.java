package org.texturelab.plot.internal.drawing;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.texturelab.plot.internal.panel.Panel;
import org.texturelab.plot.internal.panel.PanelSeries;

/**
 * The names of points, each beside its point where it covers least of the others. One that has no
 * room there stands further off, on a line.
 */
final class PointLabels {
  private static final Color BACKING = new Color(0xD0FFFFFF, true);
  private static final double WIDEST = 130;
  private static final double GAP = 5;
  private static final int RINGS = 5;
  private static final int[][] SIDES = {
    {1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}
  };

  private record Label(TextBlock text, Point2D at) {}

  private record Placed(Label label, Rectangle2D box, int ring) {}

  private final List<Placed> placed = new ArrayList<>();
  private final List<Rectangle2D> taken = new ArrayList<>();
  private final Rectangle plot;

  PointLabels(Panel panel, Rectangle plot, Style style) {
    this.plot = plot;
    List<Label> labels = visible(panel, plot, style);
    for (Label label : labels) {
      taken.add(
          new Rectangle2D.Double(label.at.getX() - GAP, label.at.getY() - GAP, 2 * GAP, 2 * GAP));
    }
    for (Label label : labels) {
      Placed best = place(label);
      placed.add(best);
      taken.add(best.box);
    }
  }

  private Placed place(Label label) {
    Placed best = beside(label, SIDES[0], 0);
    double least = hidden(best.box, taken);
    for (int i = 1; i < RINGS * SIDES.length && least > 0; i++) {
      Placed next = beside(label, SIDES[i % SIDES.length], i / SIDES.length);
      double area = hidden(next.box, taken);
      if (area < least) {
        best = next;
        least = area;
      }
    }
    return best;
  }

  /** Whether all names are inside the plot, and clear of each other. */
  boolean fit() {
    var boxes = placed.stream().map(Placed::box).toList();
    return IntStream.range(0, boxes.size())
        .allMatch(i -> hidden(boxes.get(i), boxes.subList(0, i)) == 0);
  }

  void paint(Canvas canvas) {
    for (Placed one : placed) {
      if (one.ring > 0) {
        Point2D at = one.label.at;
        double x = Math.max(one.box.getMinX(), Math.min(one.box.getMaxX(), at.getX()));
        double y = Math.max(one.box.getMinY(), Math.min(one.box.getMaxY(), at.getY()));
        canvas.line(Color.GRAY, at.getX(), at.getY(), x, y);
      }
    }
    for (Placed one : placed) {
      canvas.graphics.setColor(BACKING);
      canvas.graphics.fill(one.box);
      one.label.text.paint(canvas, one.box.getCenterX(), one.box.getY(), Canvas.Anchor.MIDDLE);
    }
  }

  private static List<Label> visible(Panel panel, Rectangle plot, Style style) {
    var labels = new ArrayList<Label>();
    for (PanelSeries series : panel.series()) {
      for (int i = 0; i < series.labels().size(); i++) {
        var at =
            new Point2D.Double(
                plot.x + plot.width * panel.x().placing().applyAsDouble(series.x()[i]),
                plot.getMaxY() - plot.height * panel.y().placing().applyAsDouble(series.y()[i]));
        if (new Rectangle(plot.x, plot.y, plot.width + 1, plot.height + 1).contains(at)) {
          labels.add(new Label(style.block(series.labels().get(i), FontSize.TICK, WIDEST), at));
        }
      }
    }
    return labels;
  }

  private static Placed beside(Label label, int[] side, int ring) {
    double width = label.text.width() + 2;
    double height = label.text.height();
    double gap = GAP + ring * FontSize.TICK.lineHeight();
    var box =
        new Rectangle2D.Double(
            label.at.getX() - width / 2 + side[0] * (width / 2 + gap),
            label.at.getY() - height / 2 + side[1] * (height / 2 + gap),
            width,
            height);
    return new Placed(label, box, ring);
  }

  /**
   * The area that is covered already or outside the plot, in whole pixels so that ties are ties.
   */
  private double hidden(Rectangle2D box, List<Rectangle2D> others) {
    double outside = box.getWidth() * box.getHeight() - overlap(box, plot);
    return Math.rint(outside + others.stream().mapToDouble(other -> overlap(box, other)).sum());
  }

  private static double overlap(Rectangle2D a, Rectangle2D b) {
    if (!a.intersects(b)) {
      return 0;
    }
    Rectangle2D both = a.createIntersection(b);
    return both.getWidth() * both.getHeight();
  }
}
