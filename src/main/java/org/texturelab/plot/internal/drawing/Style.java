package org.texturelab.plot.internal.drawing;

/**
 * How a figure is set.
 *
 * @param forPrint whether titles and labels have the size of tick labels, and plots may be smaller
 */
record Style(boolean forPrint, Fit fit) {
  /** What has been given up to find room. */
  enum Fit {
    ROOMY,
    /** Margins are thin, and a column of panels labels a shared x axis once. */
    COMPACT,
    /** Text that has no room is shortened: the last resort on a screen. */
    ABRIDGED
  }

  boolean compact() {
    return fit == Fit.COMPACT;
  }

  boolean abridged() {
    return fit == Fit.ABRIDGED;
  }

  /** The margin at each side of a panel. */
  int pad() {
    return compact() ? 2 : 6;
  }

  int barGap() {
    return compact() ? 4 : 8;
  }

  int barWidth() {
    return compact() ? 7 : 10;
  }

  int leastPlot() {
    return forPrint ? 24 : 30;
  }

  FontSize size(FontSize onScreen) {
    return forPrint ? FontSize.TICK : onScreen;
  }

  FontSize letter() {
    return forPrint ? FontSize.SMALL_LETTER : FontSize.LETTER;
  }

  /** The text in lines no longer than this. */
  TextBlock block(String text, FontSize onScreen, double room) {
    FontSize size = size(onScreen);
    return TextBlock.wrapped(abridged() ? size.shorten(text, room) : text, size, room);
  }
}
