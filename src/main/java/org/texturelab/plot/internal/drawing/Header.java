package org.texturelab.plot.internal.drawing;

import java.awt.Rectangle;
import org.texturelab.plot.internal.drawing.Canvas.Anchor;

/** The top of a panel or of a group of panels: its letter on the left, and its title. */
final class Header {
  private static final int ABOVE = 3;
  private static final int AFTER_LETTER = 6;

  final TextBlock title;
  private final TextBlock letter;
  private final Rectangle cell;
  private final int pad;
  private final double left;
  private final double right;

  Header(String letter, String title, FontSize size, Rectangle cell, Style style) {
    this.cell = cell;
    this.pad = style.pad();
    this.letter = TextBlock.wrapped(letter, style.letter(), cell.width);
    this.left = cell.x + pad + (letter.isEmpty() ? 0 : this.letter.width() + AFTER_LETTER);
    this.right = cell.getMaxX() - pad;
    this.title = style.block(title, size, right - left);
  }

  int height() {
    int text = Math.max(letter.height(), title.height());
    return text == 0 ? 0 : ABOVE + text;
  }

  /** With the title as near to this centre as it can be. */
  void paint(Canvas canvas, double centre) {
    letter.paint(canvas, cell.x + pad, cell.y + ABOVE, Anchor.START);
    title.paint(canvas, title.centreWithin(centre, left, right), cell.y + ABOVE, Anchor.MIDDLE);
  }
}
