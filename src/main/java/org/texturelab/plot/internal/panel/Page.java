package org.texturelab.plot.internal.panel;

import java.util.List;

/**
 * The size of a figure in pixels, at 96 to the inch, and of its text.
 *
 * @param points the size of all text in a figure for print, or 0 in one for the screen
 */
public record Page(double width, double height, double points, Sizing sizing) {
  /** How the size was given. */
  public enum Sizing {
    PIXELS,
    /** The height is the least wanted, and grows to hold what is drawn. */
    WIDTH_IN_CM,
    CM
  }

  public static final double PIXELS_PER_CM = 96 / 2.54;
  public static final double POINTS_PER_PIXEL = 0.75;
  private static final double DEFAULT_POINTS = 8;

  public static Page pixels(int width, int height) {
    return new Page(width, height, 0, Sizing.PIXELS);
  }

  /** The page of several figures. A row in pixels is narrowed to about this much for each. */
  public static Page around(List<Page> parts, boolean sideBySide, int widthOfEach) {
    var widths = parts.stream().mapToDouble(Page::width).summaryStatistics();
    var heights = parts.stream().mapToDouble(Page::height).summaryStatistics();
    var sizings = parts.stream().map(Page::sizing).distinct().toList();
    Sizing sizing = sizings.size() == 1 ? sizings.get(0) : Sizing.WIDTH_IN_CM;
    double widest =
        sizings.contains(Sizing.PIXELS)
            ? Math.max(widths.getMax(), widthOfEach * parts.size())
            : widths.getSum();
    return new Page(
        sideBySide ? Math.min(widths.getSum(), widest) : widths.getMax(),
        sideBySide ? heights.getMax() : heights.getSum(),
        parts.stream().mapToDouble(Page::points).max().orElse(0),
        sizing);
  }

  public boolean isForPrint() {
    return points > 0;
  }

  public Page inPixels(double newWidth, double newHeight) {
    return new Page(newWidth, newHeight, points, Sizing.PIXELS);
  }

  public Page widthCm(double cm) {
    double pixels = cm * PIXELS_PER_CM;
    return sizing == Sizing.CM
        ? new Page(pixels, height, printPoints(), Sizing.CM)
        : new Page(pixels, height * pixels / width, printPoints(), Sizing.WIDTH_IN_CM);
  }

  public Page heightCm(double cm) {
    return new Page(width, cm * PIXELS_PER_CM, printPoints(), Sizing.CM);
  }

  public Page withPoints(double size) {
    return new Page(width, height, size, sizing);
  }

  private double printPoints() {
    return isForPrint() ? points : DEFAULT_POINTS;
  }
}
