package org.texturelab.plot.internal.panel;

import org.texturelab.dsp.Erb;

/** The spacing of values along an axis: the arithmetic behind each {@code AxisScale}. */
public enum Scale {
  LINEAR,
  LOG,
  ERB;

  /** The value in evenly spaced units. It is not finite if the scale has no place for it. */
  public double warp(double value) {
    return switch (this) {
      case LINEAR -> value;
      case LOG -> StrictMath.log10(value);
      case ERB -> Erb.number(value);
    };
  }

  public double unwarp(double position) {
    return switch (this) {
      case LINEAR -> position;
      case LOG -> StrictMath.pow(10, position);
      case ERB -> Erb.hertz(position);
    };
  }
}
