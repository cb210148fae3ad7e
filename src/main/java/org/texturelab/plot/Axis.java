package org.texturelab.plot;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;

/** An immutable axis: its label, scale and range. Without a range it fits what is drawn. */
public final class Axis {
  final String label;
  final AxisScale scale;
  final List<String> categories;
  private final Range range;

  private Axis(String label, AxisScale scale, Range range, List<String> categories) {
    this.label = Objects.requireNonNull(label);
    this.scale = scale;
    this.range = range;
    this.categories = categories;
  }

  /** An axis on this scale. Give the unit in the label: "Frequency (Hz)". */
  public static Axis of(String label, AxisScale scale) {
    return new Axis(label, scale, Range.EMPTY, List.of());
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
        label, AxisScale.LINEAR, Range.checked(-0.5, names.size() - 0.5), List.copyOf(names));
  }

  /** The axis from min to max, in the data's own units. */
  public Axis range(double min, double max) {
    var checked = Range.checked(min, max);
    if (!Double.isFinite(scale.warp(min))) {
      throw new TextureLabException(
          "An axis on the "
              + scale
              + " scale cannot start at "
              + Numbers.brief(min)
              + ". Start it above 0.");
    }
    return new Axis(label, scale, checked, categories);
  }

  Axis labelled(String text) {
    return new Axis(text, scale, range, categories);
  }

  /** On another scale. A start that has no place there is left to the data. */
  Axis scaled(AxisScale other) {
    double min = Double.isFinite(other.warp(range.min())) ? range.min() : Range.EMPTY.min();
    return new Axis(label, other, new Range(min, range.max()), categories);
  }

  /**
   * With both ends set: open ones are the data's, moved out by a fraction of the span. An axis that
   * is from zero gets no margin below it.
   */
  Axis fitted(Range data, double margin, boolean fromZero) {
    if (!range.isEmpty()) {
      return this;
    }
    double low = data.isEmpty() ? 0 : scale.warp(data.min());
    double high = data.isEmpty() ? 1 : scale.warp(data.max());
    if (high - low <= 1e-9 * Math.abs(high)) {
      double half = scale == AxisScale.LINEAR && high != 0 ? Math.abs(high) / 2 : 1;
      return range(scale.unwarp(low - half), scale.unwarp(high + half));
    }
    double room = margin * (high - low);
    double min = fromZero && data.min() == 0 ? 0 : scale.unwarp(low - room);
    return range(min, range.max() > min ? range.max() : scale.unwarp(high + room));
  }

  Range limits() {
    return range;
  }

  /** Maps a value to its place on a fitted axis, from 0 to 1. */
  DoubleUnaryOperator placing() {
    double low = scale.warp(range.min());
    double span = scale.warp(range.max()) - low;
    return value -> (scale.warp(value) - low) / span;
  }

  /** The inverse of {@link #placing}. */
  double valueAt(double place) {
    double low = scale.warp(range.min());
    return scale.unwarp(low + place * (scale.warp(range.max()) - low));
  }

  @Override
  public String toString() {
    return range.isEmpty()
        ? label
        : label + " from " + Numbers.brief(range.min()) + " to " + Numbers.brief(range.max());
  }
}
