package org.texturelab.plot.internal.drawing;

import java.awt.Color;
import java.awt.Rectangle;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.texturelab.plot.internal.panel.Panel;
import org.texturelab.plot.internal.panel.PanelSeries;

/** Writes the names of points beside them, each where it covers least of the others. */
final class PointLabels {
  private static final Color BACKING = new Color(0xD0FFFFFF, true);
  private static final double WIDEST = 130;
  private static final double HEIGHT = FontSize.TICK.size + 2;
  private static final double GAP = 5;
  private static final int[][] SIDES = {
    {1, 0}, {-1, 0}, {0, -1}, {0, 1}, {1, -1}, {-1, -1}, {1, 1}, {-1, 1}
  };

  private record Label(String text, Point2D at) {}

  private PointLabels() {}

  static void paint(Canvas canvas, Panel panel, Rectangle plot) {
    List<Label> labels = visible(panel, plot);
    var taken = new ArrayList<Rectangle2D>();
    for (Label label : labels) {
      taken.add(
          new Rectangle2D.Double(label.at.getX() - GAP, label.at.getY() - GAP, 2 * GAP, 2 * GAP));
    }
    for (Label label : labels) {
      Rectangle2D box =
          Arrays.stream(SIDES)
              .map(side -> beside(label, side[0], side[1]))
              .min(Comparator.comparingDouble(place -> hidden(place, taken, plot)))
              .orElseThrow();
      taken.add(box);
      canvas.graphics.setColor(BACKING);
      canvas.graphics.fill(box);
      canvas.text(
          label.text, FontSize.TICK, box.getCenterX(), box.getMaxY() - 2.5, Canvas.Anchor.MIDDLE);
    }
  }

  private static List<Label> visible(Panel panel, Rectangle plot) {
    var labels = new ArrayList<Label>();
    for (PanelSeries series : panel.series()) {
      for (int i = 0; i < series.labels().size(); i++) {
        var at =
            new Point2D.Double(
                plot.x + plot.width * panel.x().placing().applyAsDouble(series.x()[i]),
                plot.getMaxY() - plot.height * panel.y().placing().applyAsDouble(series.y()[i]));
        if (plot.contains(at)) {
          labels.add(new Label(FontSize.TICK.shorten(series.labels().get(i), WIDEST), at));
        }
      }
    }
    return labels;
  }

  private static Rectangle2D beside(Label label, int right, int down) {
    double width = FontSize.TICK.width(label.text) + 2;
    return new Rectangle2D.Double(
        label.at.getX() - width / 2 + right * (width / 2 + GAP),
        label.at.getY() - HEIGHT / 2 + down * (HEIGHT / 2 + GAP),
        width,
        HEIGHT);
  }

  /**
   * The area that is covered already or outside the plot, in whole pixels so that ties are ties.
   */
  private static double hidden(Rectangle2D box, List<Rectangle2D> taken, Rectangle plot) {
    double outside = box.getWidth() * box.getHeight() - overlap(box, plot);
    return Math.rint(outside + taken.stream().mapToDouble(other -> overlap(box, other)).sum());
  }

  private static double overlap(Rectangle2D a, Rectangle2D b) {
    Rectangle2D both = a.createIntersection(b);
    return both.isEmpty() ? 0 : both.getWidth() * both.getHeight();
  }
}
