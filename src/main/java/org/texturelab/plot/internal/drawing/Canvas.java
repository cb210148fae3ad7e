package org.texturelab.plot.internal.drawing;

import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import org.texturelab.plot.internal.panel.PanelHeatMap;
import org.texturelab.plot.internal.panel.Sheet;

/**
 * What a figure is painted on, in its own pixels. A format may write text and rasters its own way.
 */
public class Canvas {
  static final Color INK = new Color(0x222222);

  /** Which point of a text's baseline is given. */
  public enum Anchor {
    START(0),
    MIDDLE(0.5),
    END(1),
    /** The middle, with the text reading upwards. */
    UPWARDS(0.5);

    final double fraction;

    Anchor(double fraction) {
      this.fraction = fraction;
    }
  }

  // Keeps a vector file of noisy heat maps under a megabyte.
  private static final double VECTOR_RASTER_PIXELS = 400_000;
  private static final int FEW_CELLS = 10_000;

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

  /** For a vector format. */
  public Canvas(Graphics2D graphics, Sheet figure) {
    this(graphics, Math.sqrt(VECTOR_RASTER_PIXELS / figure.width() / figure.height()), 3);
  }

  double rasterScale(PanelHeatMap heat) {
    return heat.cells().count() <= FEW_CELLS ? coarseScale : fineScale;
  }

  public void text(String text, FontSize fontSize, double x, double y, Anchor anchor) {
    if (text.isEmpty()) {
      return;
    }
    var placing = AffineTransform.getTranslateInstance(x, y);
    placing.quadrantRotate(anchor == Anchor.UPWARDS ? -1 : 0);
    placing.translate(-anchor.fraction * fontSize.width(text), 0);
    graphics.setColor(INK);
    graphics.fill(placing.createTransformedShape(fontSize.outline(text)));
  }

  public void image(BufferedImage image, Rectangle area) {
    graphics.drawImage(image, area.x, area.y, area.width, area.height, null);
  }
}
