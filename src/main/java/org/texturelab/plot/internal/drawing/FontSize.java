package org.texturelab.plot.internal.drawing;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;

/** The font sizes of a figure, and the width of text in each, in pixels. */
public enum FontSize {
  TICK(11),
  LABEL(12),
  TITLE(13),
  HEADING(15);

  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  public final int size;

  FontSize(int size) {
    this.size = size;
  }

  Font font() {
    return BundledFont.get().deriveFont((float) size);
  }

  double width(String text) {
    return text.isEmpty() ? 0 : layout(text).getAdvance();
  }

  /** The letters as a shape, with the start of their baseline at the origin. */
  Shape outline(String text) {
    return layout(text).getOutline(null);
  }

  /** The text on one line, ending in an ellipsis if it would be wider than this. */
  String shorten(String text, double room) {
    String line = text.replaceAll("\\p{Cntrl}", " ");
    if (width(line) <= room) {
      return line;
    }
    int[] letters = line.codePoints().toArray();
    int count = (int) Math.max(0, letters.length * room / width(line));
    while (count > 0 && width(new String(letters, 0, count) + "…") > room) {
      count--;
    }
    return new String(letters, 0, count) + "…";
  }

  private TextLayout layout(String text) {
    Font font = font();
    if (font.canDisplayUpTo(text) >= 0 && BundledFont.systemHasFonts()) {
      font = new Font(Font.SANS_SERIF, Font.PLAIN, size); // for scripts that DejaVu lacks
    }
    return new TextLayout(text, font, UNHINTED);
  }
}
