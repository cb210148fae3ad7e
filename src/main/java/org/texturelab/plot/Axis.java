package org.texturelab.plot;

import java.util.List;
import org.texturelab.plot.internal.panel.PanelAxis;
import org.texturelab.plot.internal.panel.Range;
import org.texturelab.plot.internal.panel.Scale;

/** An immutable axis: its label, scale and range. Without a range it fits what is drawn. */
public final class Axis {
  final PanelAxis data;

  private Axis(PanelAxis data) {
    this.data = data;
  }

  /** An axis on this scale. Give the unit in the label: "Frequency (Hz)". */
  public static Axis of(String label, AxisScale scale) {
    return new Axis(new PanelAxis(label, scale.spacing, Range.EMPTY, List.of()));
  }

  /** A linear axis. */
  public static Axis linear(String label) {
    return of(label, AxisScale.LINEAR);
  }

  /** A logarithmic axis. */
  public static Axis log(String label) {
    return of(label, AxisScale.LOG);
  }

  /** "Time (s)". */
  public static Axis time() {
    return linear("Time (s)");
  }

  /** "Frequency (Hz)". */
  public static Axis frequency(AxisScale scale) {
    return of("Frequency (Hz)", scale);
  }

  /** An axis with these names at 0, 1, 2 and so on. */
  public static Axis categories(String label, List<String> names) {
    return new Axis(
        new PanelAxis(
            label, Scale.LINEAR, Range.checked(-0.5, names.size() - 0.5), List.copyOf(names)));
  }

  /** The axis from min to max, in the data's own units. */
  public Axis range(double min, double max) {
    return new Axis(data.range(min, max));
  }

  /** With a range that suits all the data, and that {@link Figure#xRange} fits anew. */
  Axis initialRange(double min, double max) {
    return new Axis(data.range(min, max).asProvisional());
  }

  @Override
  public String toString() {
    return data.toString();
  }
}
