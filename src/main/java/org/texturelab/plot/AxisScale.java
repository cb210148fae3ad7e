package org.texturelab.plot;

import org.texturelab.dsp.Erb;

/** How values are spaced along an axis. */
public enum AxisScale {
  /** Equal steps for equal differences. */
  LINEAR,
  /** Equal steps for equal ratios. Values of zero and below are left out. */
  LOG,
  /** Frequencies in hertz, spaced as along the cochlea. */
  ERB;

  /** The value in evenly spaced units. It is not finite if the scale has no place for it. */
  double warp(double value) {
    return switch (this) {
      case LINEAR -> value;
      case LOG -> StrictMath.log10(value);
      case ERB -> Erb.number(value);
    };
  }

  double unwarp(double position) {
    return switch (this) {
      case LINEAR -> position;
      case LOG -> StrictMath.pow(10, position);
      case ERB -> Erb.hertz(position);
    };
  }
}
