package org.texturelab.plot.internal.panel;

import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;

/**
 * An axis of a panel. Its limits are empty until they are given, or fitted to the data.
 *
 * @param provisional whether the limits only suit the data now in view, and were not asked for
 */
public record PanelAxis(
    String label, Scale scale, Range limits, List<String> categories, boolean provisional) {
  public PanelAxis {
    Objects.requireNonNull(label);
  }

  public PanelAxis(String label, Scale scale, Range limits, List<String> categories) {
    this(label, scale, limits, categories, false);
  }

  /** With limits that hold until another part of the data is in view. */
  public PanelAxis asProvisional() {
    return new PanelAxis(label, scale, limits, categories, true);
  }

  /** Without provisional limits. */
  PanelAxis released() {
    return provisional ? new PanelAxis(label, scale, Range.EMPTY, categories) : this;
  }

  /** The axis from min to max, in the data's own units. */
  public PanelAxis range(double min, double max) {
    var checked = Range.checked(min, max);
    if (!Double.isFinite(scale.warp(min))) {
      throw new TextureLabException(
          "An axis on the "
              + scale
              + " scale cannot start at "
              + Numbers.brief(min)
              + ". Start it above 0.");
    }
    return new PanelAxis(label, scale, checked, categories);
  }

  public PanelAxis labelled(String text) {
    return new PanelAxis(text, scale, limits, categories, provisional);
  }

  /** On another scale. A start that has no place there is left to the data. */
  public PanelAxis scaled(Scale other) {
    double min = Double.isFinite(other.warp(limits.min())) ? limits.min() : Range.EMPTY.min();
    return new PanelAxis(label, other, new Range(min, limits.max()), categories, provisional);
  }

  /**
   * With both ends set: open ones are the data's, moved out by a fraction of the span. An axis that
   * is from zero gets no margin below it.
   */
  public PanelAxis fitted(Range data, double margin, boolean fromZero) {
    if (!limits.isEmpty()) {
      return this;
    }
    double low = data.isEmpty() ? 0 : scale.warp(data.min());
    double high = data.isEmpty() ? 1 : scale.warp(data.max());
    if (high - low <= 1e-9 * Math.abs(high)) {
      double half = scale == Scale.LINEAR && high != 0 ? Math.abs(high) / 2 : 1;
      return range(scale.unwarp(low - half), scale.unwarp(high + half));
    }
    double room = margin * (high - low);
    double min = fromZero && data.min() == 0 ? 0 : scale.unwarp(low - room);
    return range(min, limits.max() > min ? limits.max() : scale.unwarp(high + room));
  }

  /** Maps a value to its place on a fitted axis, from 0 to 1. */
  public DoubleUnaryOperator placing() {
    double low = scale.warp(limits.min());
    double span = scale.warp(limits.max()) - low;
    return value -> (scale.warp(value) - low) / span;
  }

  /** The inverse of {@link #placing}. */
  public double valueAt(double place) {
    double low = scale.warp(limits.min());
    return scale.unwarp(low + place * (scale.warp(limits.max()) - low));
  }

  @Override
  public String toString() {
    return limits.isEmpty()
        ? label
        : label + " from " + Numbers.brief(limits.min()) + " to " + Numbers.brief(limits.max());
  }
}
