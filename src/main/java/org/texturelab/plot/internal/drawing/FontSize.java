package org.texturelab.plot.internal.drawing;

import java.awt.Font;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** The font sizes of a figure, and the width of text in each, in pixels. */
public enum FontSize {
  TICK(11, BundledFont.REGULAR),
  LABEL(12, BundledFont.REGULAR),
  TITLE(13, BundledFont.REGULAR),
  HEADING(15, BundledFont.REGULAR),
  LETTER(13, BundledFont.BOLD),
  SMALL_LETTER(11, BundledFont.BOLD);

  // DejaVu Sans's ascent, and the distance between its lines, as shares of its size.
  private static final double ASCENT = 0.93;
  private static final double LINE = 1.17;
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}]");
  private static final FontRenderContext UNHINTED = new FontRenderContext(null, true, true);

  // A search for a layout measures the same few labels many times.
  private static final Map<Map.Entry<FontSize, String>, Float> WIDTHS = new ConcurrentHashMap<>();
  private static final int MOST_WIDTHS = 5000;

  public final int size;
  public final BundledFont face;

  FontSize(int size, BundledFont face) {
    this.size = size;
    this.face = face;
  }

  Font font() {
    return face.get().deriveFont((float) size);
  }

  int ascent() {
    return (int) Math.round(ASCENT * size);
  }

  int lineHeight() {
    return (int) Math.ceil(LINE * size);
  }

  /** Whether the bundled font has a glyph for every character. */
  public boolean canSet(String text) {
    // Java claims to display invisible formatting characters that the font may lack.
    return font().canDisplayUpTo(text) < 0
        && text.codePoints().noneMatch(c -> Character.getType(c) == Character.FORMAT);
  }

  /** Whether any font here has a glyph for every character. */
  boolean canDraw(String text) {
    return fontFor(text).canDisplayUpTo(text) < 0;
  }

  static String oneLine(String text) {
    return CONTROL.matcher(text).replaceAll(" ");
  }

  public double width(String text) {
    if (WIDTHS.size() > MOST_WIDTHS) {
      WIDTHS.clear();
    }
    return text.isEmpty()
        ? 0
        : WIDTHS.computeIfAbsent(Map.entry(this, text), unused -> layout(text).getAdvance());
  }

  /** The letters as a shape, with the start of their baseline at the origin. */
  Shape outline(String text) {
    return layout(text).getOutline(null);
  }

  /** The text on one line, ending in an ellipsis if it would be wider than this. */
  String shorten(String text, double room) {
    String line = oneLine(text);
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
    return new TextLayout(text, fontFor(text), UNHINTED);
  }

  /** The system's, for scripts that DejaVu lacks. */
  private Font fontFor(String text) {
    return font().canDisplayUpTo(text) >= 0 && BundledFont.systemHasFonts()
        ? new Font(Font.SANS_SERIF, Font.PLAIN, size)
        : font();
  }
}
