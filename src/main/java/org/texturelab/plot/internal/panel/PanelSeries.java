package org.texturelab.plot.internal.panel;

import java.util.List;
import java.util.Objects;

/**
 * A series of a panel. The arrays are shared, and never written.
 *
 * @param colour a number in the palette, {@link #NEXT_COLOUR} or {@link #GREY}
 * @param labels a name to write beside each point, or none
 * @param signal y, with NaN where a value is not to decide the range of the axis
 */
@SuppressWarnings("ArrayRecordComponent") // series are never compared
public record PanelSeries(
    String name,
    Kind kind,
    double[] x,
    double[] y,
    int colour,
    boolean dashed,
    List<String> labels,
    double[] signal) {
  /** How the points are drawn. */
  public enum Kind {
    LINE,
    MARKERS,
    LINE_AND_MARKERS,
    BARS,
    BAND,
    HORIZONTAL,
    VERTICAL
  }

  public static final int NEXT_COLOUR = -1;
  public static final int GREY = -2;

  public PanelSeries {
    Objects.requireNonNull(name);
  }

  public PanelSeries styled(int newColour, boolean withDashes) {
    return new PanelSeries(name, kind, x, y, newColour, withDashes, labels, signal);
  }

  public PanelSeries labelled(List<String> names) {
    return new PanelSeries(name, kind, x, y, colour, dashed, List.copyOf(names), signal);
  }

  public PanelSeries withSignal(double[] values) {
    return new PanelSeries(name, kind, x, y, colour, dashed, labels, values);
  }
}
