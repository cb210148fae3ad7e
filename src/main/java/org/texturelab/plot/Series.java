package org.texturelab.plot;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.texturelab.plot.internal.drawing.PanelChart;
import org.texturelab.plot.internal.panel.PanelSeries;
import org.texturelab.plot.internal.panel.PanelSeries.Kind;
import org.texturelab.plot.internal.panel.PanelSeries.Look;
import org.texturelab.runtime.Require;
import org.texturelab.runtime.TextureLabException;

/**
 * Immutable data to draw, in the axes' own units. A series with a name is in the legend. A value
 * that is not finite leaves a gap. Series take colour-blind-safe colours in turn.
 */
public final class Series {
  final PanelSeries data;

  private Series(PanelSeries data) {
    this.data = data;
  }

  static Series of(String name, Kind kind, double[] x, double[] y) {
    requireEqualLengths(x, y);
    return new Series(PanelSeries.of(name, kind, x.clone(), y.clone()));
  }

  private static void requireEqualLengths(double[] x, double[] y) {
    if (x.length != y.length) {
      throw new TextureLabException(
          "A series needs one y for each x, but has "
              + x.length
              + " x and "
              + y.length
              + " y values.");
    }
  }

  /** Points joined in order. A long line is thinned when drawn, keeping every peak. */
  public static Series line(String name, double[] x, double[] y) {
    return of(name, Kind.LINE, x, y);
  }

  /** Points alone. */
  public static Series markers(String name, double[] x, double[] y) {
    return of(name, Kind.MARKERS, x, y);
  }

  /** Points, marked and joined. */
  public static Series markedLine(String name, double[] x, double[] y) {
    return of(name, Kind.LINE_AND_MARKERS, x, y);
  }

  /** Bars up from zero. Several series of bars stand side by side. */
  public static Series bars(String name, double[] x, double[] heights) {
    return of(name, Kind.BARS, x, heights);
  }

  /** A translucent area between two curves. */
  public static Series band(String name, double[] x, double[] low, double[] high) {
    requireEqualLengths(x, low);
    requireEqualLengths(x, high);
    int[] known =
        IntStream.range(0, x.length)
            .filter(i -> Double.isFinite(x[i] + low[i] + high[i]))
            .toArray();
    double[] aroundX = new double[2 * known.length];
    double[] aroundY = new double[2 * known.length];
    for (int i = 0; i < known.length; i++) {
      int back = aroundX.length - 1 - i;
      aroundX[i] = x[known[i]];
      aroundX[back] = x[known[i]];
      aroundY[i] = high[known[i]];
      aroundY[back] = low[known[i]];
    }
    return of(name, Kind.BAND, aroundX, aroundY);
  }

  /** A dashed grey line across the plot, such as a target. */
  public static Series horizontal(String name, double y) {
    return of(name, Kind.HORIZONTAL, new double[] {Double.NaN}, new double[] {y}).reference();
  }

  /** A dashed grey line up the plot, such as a chosen value. */
  public static Series vertical(String name, double x) {
    return of(name, Kind.VERTICAL, new double[] {x}, new double[] {Double.NaN}).reference();
  }

  /** Points, each on an upright bar from a low to a high value. */
  public static Series errorBars(String name, double[] x, double[] y, double[] low, double[] high) {
    Stream.of(y, low, high).forEach(values -> requireEqualLengths(x, values));
    return new Series(PanelSeries.errorBars(name, x, y, low, high));
  }

  /** Words to the right of a point, or on another side where that has more room. */
  public static Series text(String text, double x, double y) {
    return of("", Kind.TEXT, new double[] {x}, new double[] {y})
        .reference()
        .labelled(List.of(text));
  }

  /** A black arrow from one point, with its tip at another. */
  public static Series arrow(double fromX, double fromY, double toX, double toY) {
    return of("", Kind.ARROW, new double[] {fromX, toX}, new double[] {fromY, toY})
        .colour(ArFigures.BLACK);
  }

  /** A grey shade over a range of x, from the bottom of the plot to its top. */
  public static Series span(String name, double fromX, double toX) {
    return of(name, Kind.SPAN, new double[] {fromX, toX}, new double[] {Double.NaN, Double.NaN})
        .reference();
  }

  /** In the palette's colour of this number, from 0, so that related series can match. */
  public Series colour(int index) {
    return styled(
        Require.between("A colour's number", index, 0, Integer.MAX_VALUE), data.look().dashed());
  }

  private Series styled(int colour, boolean dashed) {
    return new Series(
        data.with(new Look(colour, dashed, data.look().width(), data.look().opacity())));
  }

  /** With a line this many pixels wide (usually 1.4), or markers alone of this size (usually 6). */
  public Series width(double pixels) {
    Look look = data.look();
    Require.between("A width in pixels", pixels, 0.1, 100);
    return new Series(data.with(new Look(look.colour(), look.dashed(), pixels, look.opacity())));
  }

  /** With an opacity from 0 (transparent) to 1 (solid). */
  public Series opacity(double share) {
    Look look = data.look();
    Require.between("An opacity", share, 0, 1);
    return new Series(data.with(new Look(look.colour(), look.dashed(), look.width(), share)));
  }

  /** In the colour of this index, and dashed once the palette has run out. */
  Series inTurn(int index) {
    return index < PanelChart.COLOURS ? colour(index) : colour(index).dashed();
  }

  /** With a name for each point, written beside it. */
  Series labelled(List<String> names) {
    return new Series(data.labelled(names));
  }

  /** With the vertical axis fitted to the points of these indices, while any of them is in view. */
  Series scaledTo(IntPredicate hasSignal) {
    double[] signal = new double[data.y().length];
    Arrays.setAll(signal, i -> hasSignal.test(i) ? data.y()[i] : Double.NaN);
    return new Series(data.withSignal(signal));
  }

  /** With a dashed line. */
  public Series dashed() {
    return styled(data.look().colour(), true);
  }

  /** Grey and dashed, as something to compare with. */
  public Series reference() {
    return styled(PanelSeries.GREY, true);
  }

  @Override
  public String toString() {
    return (data.name().isEmpty() ? "Series" : data.name()) + ": " + data.x().length + " points";
  }
}
