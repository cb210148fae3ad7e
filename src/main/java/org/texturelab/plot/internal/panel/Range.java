package org.texturelab.plot.internal.panel;

import org.texturelab.runtime.Numbers;
import org.texturelab.runtime.TextureLabException;

/** A closed interval. It is empty when min is above max. */
public record Range(double min, double max) {
  public static final Range EMPTY = new Range(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);

  /** A range that a user gave. */
  public static Range checked(double min, double max) {
    if (!(min < max && Double.isFinite(max - min))) {
      throw new TextureLabException(
          "A range must run from a lower to a higher finite value, but is "
              + Numbers.brief(min)
              + " to "
              + Numbers.brief(max)
              + ".");
    }
    return new Range(min, max);
  }

  /** The extent of the values that have a place on the scale. */
  public static Range of(double[] values, Scale scale) {
    double min = EMPTY.min;
    double max = EMPTY.max;
    for (double value : values) {
      if ((value < min || value > max) && Double.isFinite(scale.warp(value))) {
        min = Math.min(min, value);
        max = Math.max(max, value);
      }
    }
    return new Range(min, max);
  }

  public Range union(Range other) {
    return new Range(Math.min(min, other.min), Math.max(max, other.max));
  }

  public boolean isEmpty() {
    return min > max;
  }

  /** Whether a value lies outside. NaN does not. */
  boolean excludes(double value) {
    return value < min || value > max;
  }

  public double span() {
    return max - min;
  }
}
