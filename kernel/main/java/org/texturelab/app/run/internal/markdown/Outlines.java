package org.texturelab.app.run.internal.markdown;

import de.erichseifert.vectorgraphics2d.VectorGraphics2D;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.awt.font.TextLayout;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;

/** Keeps what is drawn on it as SVG paths of one colour, so that the reader needs no font. */
final class Outlines extends VectorGraphics2D {
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  private final StringBuilder paths = new StringBuilder();

  /** The path elements, with coordinates rounded to whole units. */
  String svg() {
    return paths.toString();
  }

  @Override
  public void drawChars(char[] text, int offset, int length, int x, int y) {
    var glyphs = getFont().createGlyphVector(UNHINTED, new String(text, offset, length));
    fill(glyphs.getOutline(x, y));
  }

  @Override
  public void drawString(String text, float x, float y) {
    fill(
        new TextLayout(text, getFont(), UNHINTED)
            .getOutline(AffineTransform.getTranslateInstance(x, y)));
  }

  @Override
  public void drawGlyphVector(GlyphVector glyphs, float x, float y) {
    fill(glyphs.getOutline(x, y));
  }

  @Override
  public void draw(Shape shape) {
    fill(getStroke().createStrokedShape(shape));
  }

  @Override
  public void fill(Shape shape) {
    paths.append("<path d=\"");
    var points = new double[6];
    for (var path = shape.getPathIterator(getTransform()); !path.isDone(); path.next()) {
      switch (path.currentSegment(points)) {
        case PathIterator.SEG_MOVETO -> segment('M', points, 1);
        case PathIterator.SEG_LINETO -> segment('L', points, 1);
        case PathIterator.SEG_QUADTO -> segment('Q', points, 2);
        case PathIterator.SEG_CUBICTO -> segment('C', points, 3);
        default -> segment('Z', points, 0);
      }
    }
    paths.append("\"/>");
  }

  private void segment(char command, double[] points, int count) {
    paths.append(command);
    for (int i = 0; i < 2 * count; i++) {
      paths.append(i == 0 ? "" : " ").append(Math.round(points[i]));
    }
  }
}
