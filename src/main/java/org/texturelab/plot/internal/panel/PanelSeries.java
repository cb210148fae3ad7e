package org.texturelab.plot.internal.panel;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A series of a panel. The arrays are shared, and never written.
 *
 * @param labels a name to write beside each point, or none
 * @param signal y, with NaN where a value is not to decide the range of the axis
 */
@SuppressWarnings("ArrayRecordComponent") // series are never compared
public record PanelSeries(
    String name,
    Kind kind,
    double[] x,
    double[] y,
    Look look,
    List<String> labels,
    double[] signal) {
  /** How the points are drawn. */
  public enum Kind {
    LINE,
    MARKERS,
    LINE_AND_MARKERS,
    CROSSES,
    RINGS,
    BARS,
    BAND,
    HORIZONTAL,
    VERTICAL,
    SPAN,
    ARROW,
    /** The labels alone. */
    TEXT,
    /** Four points for each bar: its low end, its value, its high end, and a gap. */
    ERROR_BARS;

    /** Whether something is drawn around each point, which then needs a margin. */
    public boolean marksPoints() {
      return !Set.of(LINE, BARS, BAND, HORIZONTAL, VERTICAL, SPAN).contains(this);
    }
  }

  /**
   * The style of a series.
   *
   * @param colour a number in the palette, {@link #NEXT_COLOUR} or {@link #GREY}
   * @param width of the line, or of markers that have no line, in pixels; 0 for the usual one
   */
  public record Look(int colour, boolean dashed, double width, double opacity) {}

  public static final int NEXT_COLOUR = -1;
  public static final int GREY = -2;

  public PanelSeries {
    Objects.requireNonNull(name);
  }

  /** In the next colour. Areas are translucent. */
  public static PanelSeries of(String name, Kind kind, double[] x, double[] y) {
    var look = new Look(NEXT_COLOUR, false, 0, kind == Kind.BAND || kind == Kind.SPAN ? 0.282 : 1);
    return new PanelSeries(name, kind, x, y, look, List.of(), y);
  }

  public static PanelSeries errorBars(
      String name, double[] x, double[] y, double[] low, double[] high) {
    double[] gaps = new double[x.length];
    Arrays.fill(gaps, Double.NaN);
    double[][] parts = {low, y, high, gaps};
    return of(
        name,
        Kind.ERROR_BARS,
        IntStream.range(0, 4 * x.length).mapToDouble(i -> x[i / 4]).toArray(),
        IntStream.range(0, 4 * x.length).mapToDouble(i -> parts[i % 4][i / 4]).toArray());
  }

  public PanelSeries with(Look other) {
    return new PanelSeries(name, kind, x, y, other, labels, signal);
  }

  public PanelSeries unnamed() {
    return new PanelSeries("", kind, x, y, look, labels, signal);
  }

  public PanelSeries labelled(List<String> names) {
    return new PanelSeries(name, kind, x, y, look, List.copyOf(names), signal);
  }

  public PanelSeries withSignal(double[] values) {
    return new PanelSeries(name, kind, x, y, look, labels, values);
  }
}
