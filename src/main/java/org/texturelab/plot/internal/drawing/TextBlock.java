package org.texturelab.plot.internal.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.texturelab.plot.internal.drawing.Canvas.Anchor;

/**
 * A label, broken into lines between words.
 *
 * @param width that of the longest line
 * @param fits false if one word is longer than the room
 */
record TextBlock(List<String> lines, FontSize size, double width, boolean fits) {
  private static final String UNSPACED = "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]";
  private static final Pattern BREAKS =
      Pattern.compile("(?<= )(?! )|(?<=" + UNSPACED + ")(?=" + UNSPACED + ")");

  static TextBlock wrapped(String text, FontSize size, double room) {
    String plain = FontSize.oneLine(text);
    var lines = new ArrayList<String>();
    var line = new StringBuilder();
    for (String word : size.width(plain) <= room ? new String[] {plain} : BREAKS.split(plain, -1)) {
      if (!line.isEmpty() && size.width((line + word).stripTrailing()) > room) {
        lines.add(line.toString().stripTrailing());
        line.setLength(0);
      }
      line.append(word);
    }
    if (!line.isEmpty()) {
      lines.add(line.toString().stripTrailing());
    }
    double width = lines.stream().mapToDouble(size::width).max().orElse(0);
    return new TextBlock(List.copyOf(lines), size, width, lines.isEmpty() || width <= room);
  }

  int height() {
    return lines.size() * size.lineHeight();
  }

  /** The centre nearest to the one wanted that keeps the block between two bounds. */
  double centreWithin(double wanted, double from, double to) {
    return Math.max(from + width / 2, Math.min(to - width / 2, wanted));
  }

  void paint(Canvas canvas, double x, double top, Anchor anchor) {
    for (int i = 0; i < lines.size(); i++) {
      canvas.text(lines.get(i), size, x, top + baseline(i), anchor);
    }
  }

  void paintUpwards(Canvas canvas, double left, double middle) {
    for (int i = 0; i < lines.size(); i++) {
      canvas.text(lines.get(i), size, left + baseline(i), middle, Anchor.UPWARDS);
    }
  }

  private int baseline(int line) {
    return line * size.lineHeight() + size.ascent();
  }
}
