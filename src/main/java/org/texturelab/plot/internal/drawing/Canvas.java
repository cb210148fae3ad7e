package org.texturelab.plot.internal.drawing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import org.texturelab.plot.internal.panel.PanelHeatMap;
import org.texturelab.runtime.Host;

/**
 * What a figure is painted on, in its own pixels. A format may write text and rasters its own way.
 */
public class Canvas {
  protected static final Color INK = new Color(0x222222);

  /** Which point of a text's baseline is given. */
  public enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1),
    /** The middle, with the text reading upwards. */
    UPWARDS(0.5);

    public final double fraction;

    Anchor(double fraction) {
      this.fraction = fraction;
    }
  }

  // Keeps a vector file of noisy heat maps under a megabyte.
  private static final double VECTOR_RASTER_PIXELS = 400_000;
  private static final double PRINT_RASTER_SCALE = 300 / 96.0;
  private static final int FEW_CELLS = 10_000;
  private static final BasicStroke THIN =
      new BasicStroke(0.8f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_MITER);

  final Graphics2D graphics;
  private final double fineScale;
  private final double coarseScale;

  /** The scales are raster pixels per figure pixel, for heat maps of many cells and of few. */
  public Canvas(Graphics2D graphics, double fineScale, double coarseScale) {
    this.graphics = graphics;
    this.fineScale = fineScale;
    this.coarseScale = coarseScale;
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_NEAREST_NEIGHBOR);
  }

  /** For a vector format. A figure for print has its heat maps at 300 DPI. */
  public Canvas(Graphics2D graphics, Layout layout) {
    this(
        graphics,
        layout.page().isForPrint()
            ? PRINT_RASTER_SCALE * layout.zoom()
            : Math.sqrt(VECTOR_RASTER_PIXELS / layout.width() / layout.height()),
        PRINT_RASTER_SCALE * layout.zoom());
  }

  double rasterScale(PanelHeatMap heat) {
    return heat.cells().count() <= FEW_CELLS ? coarseScale : fineScale;
  }

  public void text(String text, FontSize fontSize, double x, double y, Anchor anchor) {
    if (text.isEmpty()) {
      return;
    }
    if (!fontSize.canDraw(text)) {
      Host.current()
          .note(
              "No font here has all the characters of \""
                  + text
                  + "\", so the figure shows boxes for some. Install a font for that script, such as Noto, or save the figure as SVG, whose viewer brings its own.");
    }
    var placing = AffineTransform.getTranslateInstance(x, y);
    placing.quadrantRotate(anchor == Anchor.UPWARDS ? -1 : 0);
    placing.translate(-anchor.fraction * fontSize.width(text), 0);
    graphics.setColor(INK);
    graphics.fill(placing.createTransformedShape(fontSize.outline(text)));
  }

  void line(Color colour, double x1, double y1, double x2, double y2) {
    graphics.setColor(colour);
    graphics.setStroke(THIN);
    graphics.draw(new Line2D.Double(x1, y1, x2, y2));
  }

  /** Just outside the area, so that it hides no data. */
  void outline(Rectangle area) {
    double width = THIN.getLineWidth();
    graphics.setColor(INK);
    graphics.setStroke(THIN);
    graphics.draw(
        new Rectangle2D.Double(
            area.x - width / 2, area.y - width / 2, area.width + width, area.height + width));
  }

  public void image(BufferedImage image, Rectangle area) {
    graphics.drawImage(image, area.x, area.y, area.width, area.height, null);
  }
}
