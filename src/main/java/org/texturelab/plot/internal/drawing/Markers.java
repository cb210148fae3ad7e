package org.texturelab.plot.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import org.knowm.xchart.style.markers.Marker;

/** What XChart's markers lack: an open circle, and a size for each series. */
final class Markers {
  static final Marker RING =
      new Marker() {
        @Override
        public void paint(Graphics2D graphics, double x, double y, int size) {
          graphics.setStroke(new BasicStroke(1));
          graphics.draw(new Ellipse2D.Double(x - size / 2.0, y - size / 2.0, size, size));
        }
      };

  private Markers() {}

  static Marker sized(Marker shape, double pixels) {
    return new Marker() {
      @Override
      public void paint(Graphics2D graphics, double x, double y, int usual) {
        shape.paint(graphics, x, y, (int) Math.max(1, Math.round(pixels)));
      }
    };
  }
}
