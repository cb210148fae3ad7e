package org.texturelab.plot;

import org.texturelab.plot.internal.panel.Scale;

/** How values are spaced along an axis. */
public enum AxisScale {
  /** Equal steps for equal differences. */
  LINEAR(Scale.LINEAR),
  /** Equal steps for equal ratios. Values of zero and below are left out. */
  LOG(Scale.LOG),
  /** Frequencies in hertz, spaced as along the cochlea. */
  ERB(Scale.ERB);

  final Scale spacing;

  AxisScale(Scale spacing) {
    this.spacing = spacing;
  }
}
