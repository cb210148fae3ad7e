package org.texturelab.spectrum;

import org.texturelab.dsp.Noise;

/** The residual model that needs no numbers. */
enum PinkResidual implements ResidualModel {
  INSTANCE;

  @Override
  public double densityAt(double hertz) {
    return Noise.pinkDensity(hertz);
  }

  @Override
  public String toString() {
    return "pink noise";
  }
}
